import { describe, expect, test } from 'vitest';
import { groupBy, sumBy } from '../../../shared/base/collections';
import { vehiclesOf } from '../../../shared/model/fleet';
import { runOnLengthM, spreadCount, totalWeightKg } from '../../../shared/model/plan-figures';
import { withoutDrivingPast } from '../../../shared/planning/routes/passed-streets';
import { costOfAim } from '../../../shared/sheets/figures/comparisons';
import { councilDay, streetVisits } from '../../support/council.js';
import { town } from '../../support/towns.js';

const withSettings = (day, settings) =>
  day.edited({ jobSettings: { ...day.project.jobSettings, ...settings } });
const withAim = (day, aim) => day.edited({ settings: { ...day.project.settings, aim } });
const except =
  (...names) =>
  ({ name }) =>
    names.includes(name) ? null : {};

/** The lengths of a route's spreads, to the metre. */
function spreadsOf({ stretches }) {
  const spreads = [];
  stretches.forEach(({ isServed, lengthM }, at) => {
    if (isServed) spreads.push(lengthM + (stretches[at - 1]?.isServed ? spreads.pop() : 0));
  });
  return spreads.map(Math.round);
}

describe('a one-way ring of 2,100 m, with a gap of 100 m that needs no salt', () => {
  const ring = town(
    { A: [0, 0], B: [500, 0], C: [600, 0], D: [600, 450], E: [0, 450] },
    ['AB', 'BC', 'CDEA'].map((letters) => [letters, { oneway: 'yes' }]),
  );
  const planned = (runOnM, capacityKg = 9000) =>
    withSettings(
      councilDay('gritting', ring, except('BC'), { vehicles: { count: 1, capacityKg } }),
      { runOnM },
    ).planned(100).plan;

  test('is one spread, and the salt in the gap is counted, though not its length', () => {
    const plan = planned(101);
    expect(spreadsOf(plan.routes[0])).toEqual([2100]);
    expect([spreadCount(plan), Math.round(runOnLengthM(plan))]).toEqual([1, 100]);
    expect(plan.servedM).toBeCloseTo(2000, 0);
    // 7 m wide, at 20 g/m².
    expect(totalWeightKg(plan)).toBeCloseTo(294, 0);
    expect(plan.routes[0].peakLoad[0]).toBeCloseTo(294, 0);
    expect(streetVisits(plan).at(-1).onBoard[0]).toBeCloseTo(0, 6);
  });

  test.each([
    ['the gap is longer than the setting', 99, 9000],
    ['the lorry has no salt to spare', 101, 290],
  ])('is two if %s', (_, runOnM, capacityKg) => {
    const plan = planned(runOnM, capacityKg);
    expect([spreadsOf(plan.routes[0]), plan.breaches, plan.unserved]).toEqual([
      [500, 1500],
      [],
      [],
    ]);
  });
});

test('a spread too short to switch on for goes on to the next junction', () => {
  const nodes = { A: [0, 0], B: [500, 0], C: [520, 0], D: [700, 0], E: [700, 500], S: [700, -50] };
  const ways = ['AB', 'BC', 'CD', 'DEA', 'DS'].map((letters) => [letters, { oneway: 'yes' }]);
  const day = councilDay('gritting', town(nodes, ways), ({ name }) => (name === 'BC' ? {} : null));
  expect(spreadsOf(day.planned(100).plan.routes[0])).toEqual([200]);
});

test('a roundabout is salted in one lap, and the plan says what that costs', () => {
  // Out by one half and back by the other would salt it for nothing, with the long road between.
  const nodes = { A: [0, 0], B: [500, 0], C: [550, 50], D: [600, 0], E: [550, -50], F: [2500, 0] };
  const map = town(nodes, [['AB'], ['BCDEB', { junction: 'roundabout' }], ['DF']]);
  const day = councilDay('gritting', map, undefined, { vehicles: { count: 1 } });
  const order = ({ plan }) =>
    streetVisits(plan)
      .map(({ name }) => name)
      .join(' ');
  const [workable, bare] = [day, withAim(day, 'cost')].map((own) => own.planned(500));
  expect(order(workable)).toContain('BCDEB BCDEB');
  expect(order(bare)).toBe('AB BCDEB DF BCDEB');
  expect(workable.plan.cheapest.distanceM).toBeCloseTo(bare.plan.distanceM, 3);
  expect(costOfAim(day.pipeline.job, workable.plan, day.project.settings)).toMatch(
    /^Routes for drivers: £0\.\d\d \(\d\.\d%\) more than the cheapest plan found,/,
  );
  const routes = [{ vehicleId: workable.van(1), visitCount: 1 }];
  const { plan } = workable.edited({ locks: { routes, pins: [] } }).planned(100);
  expect(costOfAim(day.pipeline.job, plan, day.project.settings)).toContain('with the same locks');
});

describe('closes off a ring', () => {
  const nodes = {
    ...{ A: [0, 0], B: [200, 0], C: [400, 0], D: [600, 0], E: [800, 0], F: [400, 500] },
    ...{ W: [200, -20], R: [400, -50], L: [600, -100], N: [800, -100] },
  };
  const map = town(nodes, [['ABCDEFA'], ['BW'], ['CR'], ['DL'], ['EN']]);
  const day = councilDay('refuse', map, ({ name }) => ({ properties: name === 'EN' ? 0 : 6 }));
  const planned = day.planned(300);
  const { plan } = planned;
  const visitTo = (name, own = plan) => streetVisits(own).find((visit) => visit.name === name);
  const secondsAt = (name, own) => visitTo(name, own).endS - visitTo(name, own).startS;

  test('are walked out, reversed into, driven into or skipped, by their length and their bins', () => {
    expect(['BW', 'CR', 'DL', 'EN'].map((name) => visitTo(name).close?.method)).toEqual([
      ...['walk', 'reverse', undefined, 'skip'],
    ]);
    const ringM = 800 + 2 * Math.hypot(400, 500);
    expect(plan.distanceM).toBeCloseTo(ringM + 2 * (50 + 100), 0);
    expect(plan.servedM).toBeCloseTo(ringM + 20 + 50 + 100 + 100, 0);
    expect([plan.routes[0].deadEndCount, plan.breaches, plan.unserved]).toEqual([2, [], []]);
  });

  test('take the time of the walk or the reverse', () => {
    const liftsS = 6 * 0.88 * 12;
    expect(secondsAt('BW')).toBeCloseTo(liftsS + (6 * 10) / 1.2, 0);
    expect(secondsAt('CR')).toBeCloseTo(liftsS + 50 / (4 / 3.6), 0);
    expect(secondsAt('EN')).toBeCloseTo(0, 0);
  });

  test('are all driven into if the planner says so', () => {
    const driven = withSettings(day, { walkedM: 0, reversedM: 0, skipsEmptyCloses: false }).planned(
      300,
    ).plan;
    expect(streetVisits(driven).filter(({ close }) => close)).toEqual([]);
    expect(driven.distanceM - plan.distanceM).toBeCloseTo(2 * (20 + 100), 0);
  });

  test('stay so when the round is reversed by hand, and audited afresh', () => {
    const after = planned.changed({ kind: 'reverse', vehicleId: planned.van(1) });
    expect([visitTo('BW', after.plan).close.method, after.plan.breaches]).toEqual(['walk', []]);
    expect(after.auditedAfresh().routes).toEqual(after.plan.routes);
  });
});

describe('a grid of streets that needs several rounds', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXY'];
  const nodes = Object.fromEntries(
    letters.map((letter, at) => [letter, [100 * (at % 5), 100 * Math.floor(at / 5)]]),
  );
  const lineOf = (isOn) => [letters.filter((_, at) => isOn(at)).join('')];
  const ways = [0, 1, 2, 3, 4].flatMap((line) => [
    lineOf((at) => at % 5 === line),
    lineOf((at) => Math.floor(at / 5) === line),
  ]);
  const day = withSettings(
    councilDay('refuse', town(nodes, ways), () => ({ properties: 110 })),
    { splitM: 50_000 },
  );
  const sharedCount = ({ plan }) => {
    const pairs = plan.routes.flatMap((route) =>
      streetVisits({ routes: [route] }).map(({ name }) => [name, route]),
    );
    const streets = [...groupBy(pairs, ([name]) => name).values()];
    return sumBy(streets, (own) => Number(new Set(own.map(([, route]) => route)).size > 1));
  };

  test('keeps each street on one round, which the cheapest plan does not', () => {
    const [workable, bare] = [withAim(day, 'compact'), withAim(day, 'cost')].map((own) =>
      own.planned(6000),
    );
    expect([workable.plan.routes.length, sharedCount(workable)]).toEqual([3, 0]);
    expect(sharedCount(bare)).toBeGreaterThan(0);
    expect(
      workable.plan.routes.some(({ visits }) => visits.some(({ kind }) => kind === 'break')),
    ).toBe(true);
  });
});

test('fitting in keeps a new estate on one round, though two have nearly the room for half each', () => {
  const nodes = {
    ...{ A: [0, 0], B: [300, 0], C: [600, 0], D: [600, 300], E: [0, 300], F: [300, 300] },
    ...{ G: [300, 60], H: [300, 120], I: [300, 180], J: [300, 240] },
  };
  const estate = ['BG', 'GH', 'HI', 'IJ', 'JF'];
  const map = town(nodes, [
    ['AB'],
    ['BC'],
    ['CD'],
    ['DF'],
    ['FE'],
    ['EA'],
    ...estate.map((own) => [own]),
  ]);
  const all = councilDay('refuse', map, ({ name }) => ({
    properties: estate.includes(name) ? 120 : 500,
  }));
  const old = all
    .edited({ streets: all.project.streets.filter(({ name }) => !estate.includes(name)) })
    .planned(1000);
  const { plan } = old.edited({ streets: all.project.streets }).planned(3000, 1, 'fit-in');
  const serving = plan.routes.filter(({ visits }) =>
    visits.some(({ name }) => estate.includes(name)),
  );
  expect([old.plan.routes.length, serving.length, plan.unserved]).toEqual([2, 1, []]);
});

test('an estate that needs a round of its own gets a day with a spare lorry, and the plan says so', () => {
  const nodes = { A: [0, 0], B: [300, 0], C: [600, 0], D: [600, 300], E: [0, 300] };
  const map = town(nodes, [['AB'], ['BC'], ['CD'], ['DE'], ['EA']]);
  const all = councilDay('refuse', map, () => ({ properties: 1500 }), {
    settings: { collectionDays: 2 },
  });
  const [three, four, five] = [3, 4, 5].map((count) => ({
    streets: all.project.streets.slice(0, count),
  }));
  const grown = all.edited(three).planned(500).edited(four).planned(500, 1, 'fit-in');
  expect(grown.plan.routes.map(({ day }) => day).sort()).toEqual([1, 1, 2, 2]);
  expect(grown.plan.warnings.at(-1)).toBe('The new streets needed 1 further round: Round 4.');
  expect(grown.edited(five).planned(500, 1, 'fit-in').plan.warnings).toContain(
    'The new streets needed 1 further round: Round 5. That takes 3 lorries a day, where it took 2.',
  );
});

test('a street that would be driven past before the tip is collected first', () => {
  const map = town({ A: [0, 0], B: [300, 0], C: [600, 0], T: [300, 100] }, [
    ['AB'],
    ['BC'],
    ['BT'],
  ]);
  const { router } = councilDay('refuse', map, ({ name }) =>
    name === 'BT' ? null : { properties: 500 },
  ).pipeline;
  const [near, far] = [...router.context.passes.keys()].map((id) => ({ id, side: null }));
  const tip = { id: 'tip', side: null, depotId: router.context.project.depots[0].id };
  const [vehicle] = vehiclesOf(router.context.project);
  const visits = withoutDrivingPast(router, vehicle, [far, tip, near, tip], (id) => id);
  expect(visits.map(({ id }) => id)).toEqual([near.id, 'tip', far.id, 'tip']);
});
