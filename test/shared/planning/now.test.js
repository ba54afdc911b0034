import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { orUserError, UserError } from '../../../shared/base/user-error';
import { NO_LOCKS } from '../../../shared/model/defaults';
import { availableVehicles, withCount, withType } from '../../../shared/model/fleet';
import { isTransferSite } from '../../../shared/model/progress';
import { projectSchema } from '../../../shared/model/project';
import { pauseText } from '../../../shared/sheets/document/route-sheet';
import { Day, GRID, HOUR, scattered, tablesOf } from '../../support/dispatch.js';
import { at, order, withSettings } from '../../support/towns.js';

/** Departures and visits that began by then, with their times. Standing at the depot may yet count as a break. */
function pastOf({ routes }, nowS) {
  return routes.flatMap(({ vehicle, startS, visits }) => {
    const isStanding = ({ kind }, next) =>
      kind === 'break' && next?.kind === 'renewal' && next.startS >= nowS - 1;
    const begun = visits.filter(
      (visit, index) => visit.startS < nowS - 1 && !isStanding(visit, visits[index + 1]),
    );
    const times = begun.map(({ kind, ref, startS: at, endS }) => [kind, ref, at, endS]);
    return begun.length > 0 ? [[vehicle, startS, times]] : [];
  });
}

const visitsOf = ({ plan }, name) =>
  plan.routes.find(({ vehicle }) => vehicle === name)?.visits ?? [];
const added = (day, changes = {}) =>
  day.edited({ orders: [...day.project.orders, order('late', at(1500, 1010), changes)] });

describe('with three vans under way at 08:00', () => {
  const NOW = 8 * HOUR;
  const orders = scattered(18, () => ({ serviceS: 1200 }));
  const planned = Day.of(
    orders,
    { count: 3, capacityKg: 120, shiftEndS: 14 * HOUR },
    { settings: { aim: 'even' } },
  ).planned();
  const day = planned.at(NOW);
  const past = pastOf(planned.plan, NOW);

  test('saying so changes no route', () => {
    expect(past).toHaveLength(3);
    expect(day.plan.routes).toEqual(planned.plan.routes);
  });

  test('planning again moves nothing that has happened, and no goods from van to van', () => {
    const slower = day
      .edited(withSettings(day.project, { speedFactor: 0.5, aim: 'cost' }))
      .planned();
    expect(pastOf(slower.plan, NOW)).toEqual(past);
    for (const [name, refs] of Object.entries(day.refs))
      expect(slower.refs[name].toSorted()).toEqual(refs.toSorted());
  });

  test('a late delivery needs a van that can go back for it, but a collection does not', () => {
    expect(added(day).offers('late')[0].effect.breaches).toEqual([
      expect.stringContaining('left without the goods'),
    ]);
    expect(added(day).planned().reasons).toEqual({ late: 'fleet' });
    const [offer] = added(day, { isCollection: true }).offers('late');
    expect([offer.effect.breaches, offer.startS > NOW]).toEqual([[], true]);
    const reloading = added(day).edited(
      withType(day.project, day.project.vehicleTypes[0].id, { reloadS: 600 }),
    );
    const { plan } = reloading.planned();
    const { visits } = plan.routes.find((route) => route.visits.some(({ id }) => id === 'late'));
    expect(visits.findIndex(({ kind }) => kind === 'renewal')).toBeLessThan(
      visits.findIndex(({ id }) => id === 'late'),
    );
    expect([plan.unserved, plan.breaches, pastOf(plan, NOW)]).toEqual([[], [], past]);
  });

  test('a van that already lacks one order’s goods is not said to be free to take another', () => {
    const to = { vehicleId: day.van(1), before: null };
    const lacking = added(day).changed({ kind: 'move', ids: ['late'], to });
    const { plan } = lacking
      .edited({ orders: [...lacking.project.orders, order('later', at(1600, 1010))] })
      .changed({ kind: 'routes', routes: [] });
    expect(plan.unserved).toMatchObject([
      { id: 'later', message: expect.stringContaining('Add a vehicle') },
    ]);
  });

  test('a van that lacks a delivery’s goods is still offered a collection', () => {
    const to = { vehicleId: day.van(1), before: null };
    const lacking = added(day).changed({ kind: 'move', ids: ['late'], to });
    const collection = order('later', at(1500, 1010), { isCollection: true });
    const offers = lacking
      .edited({ orders: [...lacking.project.orders, collection] })
      .offers('later');
    expect(offers.map(({ vehicle }) => vehicle)).toContain('Van 1');
  });

  test('an order that comes after the shift is not said to have a window', () => {
    const { plan } = added(planned.at(15 * HOUR)).changed({ kind: 'routes', routes: [] });
    expect(plan.unserved[0].message).toContain('It is already 15:00, and the shift ends at 14:00.');
  });

  test('what is done cannot be moved by hand, and goods on one van cannot be delivered by another', () => {
    const refs = day.refs['Van 1'];
    const move = (id) => day.preview({ kind: 'move', ids: [id], to: { vehicleId: day.van(2) } });
    expect(() => move(refs[0])).toThrow('By 08:00, Van 1 has already made or set out for');
    expect(move(refs.at(-1)).breaches).toEqual([expect.stringContaining('which are on Van 1')]);
    expect(() => day.at(7 * HOUR)).toThrow('It is already 08:00');
  });

  test.each([
    ['vehicle', 'Take goods from Van 1'],
    ['depot', 'Reload at Depot'],
  ])(
    'after a breakdown, goods are fetched from the %s before they are delivered',
    (goodsFrom, fetching) => {
      const broken = planned.brokenDown(planned.van(1), NOW, goodsFrom);
      const stranded = planned.refs['Van 1'].slice(broken.refs['Van 1'].length);
      expect(stranded.length).toBeGreaterThan(1);
      for (const after of [
        broken,
        broken.planned(),
        broken.edited({ locks: NO_LOCKS }).planned(),
      ]) {
        expect([after.plan.unserved, after.plan.breaches, pastOf(after.plan, NOW)]).toEqual([
          [],
          [],
          past,
        ]);
        expect(visitsOf(after, 'Van 1').filter(({ startS }) => startS > NOW)).toEqual([]);
        for (const ref of stranded) {
          const { visits } = after.plan.routes.find((route) =>
            route.visits.some(({ id }) => id === ref),
          );
          const before = visits.slice(
            0,
            visits.findIndex(({ id }) => id === ref),
          );
          expect(before.find(({ name }) => name === fetching).startS).toBeGreaterThanOrEqual(NOW);
        }
      }
    },
  );
});

test('the sheets say which goods pass from the broken van, to whom, and which stops are done', () => {
  const planned = Day.of(
    scattered(8, () => ({ serviceS: 1200 })),
    { count: 3, capacityKg: 40 },
  ).planned();
  const { project, plan } = planned.brokenDown(
    planned.van(1),
    planned.plan.routes[0].visits[0].endS + 1,
  );
  const lists = plan.routes.map((_, index) => tablesOf({ project, plan }, index));
  const refsIn = (title, column) =>
    lists
      .flat()
      .filter((list) => list.title.startsWith(title))
      .flatMap(({ rows }) => rows.map(({ cells }) => cells[column]))
      .sort();
  const stranded = planned.refs['Van 1'].slice(plan.routes[0].visits.length).sort();
  expect(stranded).not.toEqual([]);
  expect([refsIn('Still on board', 0), refsIn('Take goods from Van 1', 2)]).toEqual([
    stranded,
    stranded,
  ]);
  expect(lists[0].map(({ title }) => title)).toEqual(['Stops', 'Still on board at the breakdown']);
  expect(JSON.stringify(lists[0])).toMatch(/"Done".*"Van [23]".*"at 0\d:\d\d"/);
});

test('goods that no van can fetch are said to be on the broken one, and can be sent again', () => {
  const orders = scattered(4, () => ({ serviceS: 1200 }));
  const one = Day.of(orders, { count: 1 }).planned();
  const broken = one.brokenDown(one.van(1), 7.25 * HOUR);
  expect(broken.plan.unserved.map(({ message }) => message)).toEqual(
    Array(3).fill('Its goods are on Van 1, which has broken down.'),
  );
  const hired = broken.edited(withCount(broken.project, broken.project.vehicleTypes[0].id, 2));
  const [remedy] = hired.remedies(broken.plan.unserved[0].id);
  expect(remedy.label).toBe('Send it again from the depot');
  const { plan } = hired.remedied(remedy);
  expect([plan.unserved.length, plan.breaches, plan.routes[1].startS >= 7.25 * HOUR]).toEqual([
    2,
    [],
    true,
  ]);
});

test('whatever follows, the past stays and no rule is broken', () => {
  const anyOrder = fc.record({
    serviceS: fc.constantFrom(300, 1500),
    weightKg: fc.constantFrom(10, 30),
    isCollection: fc.constantFrom(false, false, true),
    fromS: fc.constantFrom(null, null, 9 * HOUR),
    toS: fc.constantFrom(null, 11 * HOUR, 13 * HOUR),
  });
  const anyVans = fc.record({
    count: fc.integer({ min: 2, max: 4 }),
    capacityKg: fc.constantFrom(70, 200),
    reloadS: fc.constantFrom(null, 600),
    break: fc.constantFrom(null, { fromS: 9 * HOUR, toS: 10.5 * HOUR, durationS: 1800 }),
    maxDistanceM: fc.constantFrom(null, 25_000),
  });
  const anyEvent = fc.record({
    afterS: fc.integer({ min: 60, max: 1.5 * HOUR }),
    kind: fc.constantFrom('now', 'vehicle', 'depot', 'order'),
    van: fc.nat(3),
    late: anyOrder,
  });
  let fetchCount = 0;
  const holds = (changes, vans, events, hasMap) => {
    let day = Day.of(
      scattered(changes.length, (index) => changes[index]),
      vans,
      {},
      hasMap ? GRID : null,
    ).planned(300);
    let nowS = 7 * HOUR;
    for (const [index, { afterS, kind, van, late }] of events.entries()) {
      nowS += afterS;
      const past = pastOf(day.plan, nowS);
      const working = availableVehicles(day.project);
      const breaks = working.length > 1 && (kind === 'vehicle' || kind === 'depot');
      day = breaks ? day.brokenDown(working[van % working.length].id, nowS, kind) : day.at(nowS);
      expect([pastOf(day.plan, nowS), day.plan.breaches]).toEqual([past, []]);
      expect(day.auditedAfresh().routes).toEqual(day.plan.routes);
      if (kind === 'order')
        day = day.edited({
          orders: [...day.project.orders, order(`late${index}`, at(2500, 10), late)],
        });
      const again = orUserError(() => day.planned(300));
      if (again instanceof UserError) return;
      day = again;
      expect([pastOf(day.plan, nowS), day.plan.breaches]).toEqual([past, []]);
      expect(projectSchema.parse(day.project)).toEqual(day.project);
      fetchCount += day.plan.routes
        .flatMap(({ visits }) => visits)
        .filter(({ depotId }) => isTransferSite(depotId)).length;
    }
  };
  const events = fc.array(anyEvent, { minLength: 2, maxLength: 4 });
  const property = fc.property(
    fc.array(anyOrder, { minLength: 10, maxLength: 16 }),
    anyVans,
    events,
    fc.boolean(),
    holds,
  );
  fc.assert(property, {
    seed: 3,
    numRuns: Number(process.env.GAPS_FUZZ_RUNS ?? 40),
    endOnFailure: true,
  });
  expect(fetchCount).toBeGreaterThan(5);
});

test('no work can be given to a van that broke down before its first stop', () => {
  const two = Day.of(scattered(4), { count: 2, capacityKg: 30 }).planned();
  const broken = two.brokenDown(two.van(1), 7 * HOUR + 1);
  const change = { kind: 'merge', vehicleId: two.van(2), otherId: two.van(1) };
  expect(() => broken.preview(change)).toThrow('Van 1 has broken down.');
});

describe('a van that was home before its break was due, and is sent out again', () => {
  const rest = { fromS: 7.5 * HOUR, toS: 9 * HOUR, durationS: 1800 };
  const planned = Day.of(scattered(2), { count: 1, reloadS: 600, break: rest }).planned(100);
  const [{ startS: leftS, durationS }] = planned.plan.routes;
  const homeS = leftS + durationS;
  const timesOf = (day) =>
    visitsOf(day, 'Van 1')
      .slice(2, 4)
      .map(({ kind, startS }) => [kind, Math.round(startS)]);

  test('has had its break while it stood at the depot', () => {
    expect([visitsOf(planned, 'Van 1').length, homeS < rest.fromS]).toEqual([2, true]);
    const day = added(planned.at(10 * HOUR));
    expect(day.offers('late')[0].effect.breaches).toEqual([]);
    const again = day.planned(100);
    expect([again.plan.unserved, again.plan.breaches]).toEqual([[], []]);
    expect(timesOf(again)).toEqual([
      ['break', rest.fromS],
      ['renewal', 10 * HOUR],
    ]);
    expect(again.at(10.05 * HOUR).plan.routes).toEqual(again.plan.routes);
  });

  test('finishes a break that it can no longer start, and the reason for an order says so', () => {
    const [type] = planned.project.vehicleTypes;
    const breaks = [{ ...rest, fromS: 8.75 * HOUR }];
    const day = planned.edited(withType(planned.project, type.id, { breaks })).at(9.1 * HOUR);
    expect(timesOf(added(day).planned(100))).toEqual([
      ['break', 8.75 * HOUR],
      ['renewal', 9.25 * HOUR],
    ]);
    const { plan } = added(day, { toS: 9.4 * HOUR }).planned(100);
    expect([plan.unserved.length, plan.breaches]).toEqual([1, []]);
  });
});

describe('with two orders at one door', () => {
  const place = at(1500, 1010);
  const orders = [
    ...['a', 'b'].map((ref) =>
      order(ref, place, { name: 'Mill', address: '1 Mill Lane', serviceS: 600 }),
    ),
    order('c', at(2500, 1010), { fromS: 9 * HOUR }),
  ];
  const planned = Day.of(orders, { count: 2 }).planned(300);
  const [first, second, third] = visitsOf(planned, 'Van 1');
  const handoverOf = (day) =>
    pauseText(visitsOf(day, 'Van 2').find(({ kind }) => kind === 'renewal'));

  test('both are fixed once the van has set out for it', () => {
    const [{ visits }] = planned.at(first.startS - 10).project.progress.routes;
    expect(visits.map(({ id }) => id).sort()).toEqual(['a', 'b']);
  });

  test('a van that breaks down there delivers both, and is found by the address', () => {
    const broken = planned.brokenDown(planned.van(1), first.startS + 60);
    expect(broken.refs).toEqual({ 'Van 1': [first.ref, second.ref], 'Van 2': ['c'] });
    expect(handoverOf(broken)).toBe('Take goods from Van 1 at G (1 Mill Lane), 10 min');
  });

  test('one that breaks down on the way is found by the road', () => {
    const broken = planned.brokenDown(planned.van(1), third.arrivalS - 5);
    const { road } = planned.plan.routes[0].stretches[third.stretch - 1];
    expect(handoverOf(broken)).toContain(`at G (${road}`);
  });
});

test('goods that a van has taken home are said to be on it, with whatever else keeps them out', () => {
  const planned = Day.of(scattered(3), { count: 2 }).planned(100);
  const early = planned.at(7 * HOUR + 1);
  const id = early.refs['Van 1'].at(-1);
  const home = early.changed({ kind: 'move', ids: [id], to: null }).at(10 * HOUR);
  expect(home.plan.unserved[0].message).toBe(
    'Its goods are on Van 1, which has made its last stop.',
  );
  expect(home.remedies(id)[0].label).toBe('Send it again from the depot');
  const orders = home.project.orders.map((own) =>
    own.id === id ? { ...own, skills: ['crane'] } : own,
  );
  expect(home.edited({ orders }).auditedAfresh()).toMatchObject({
    unserved: [{ reason: 'fleet', alsoReasons: ['skill'] }],
  });
});
