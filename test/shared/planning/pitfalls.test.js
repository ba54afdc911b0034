import { expect, test } from 'vitest';
import { formatClock } from '../../../shared/base/units';
import { DELIVERIES } from '../../../shared/jobs/deliveries/definition';
import { withNewType } from '../../../shared/model/fleet';
import { costOfPlan } from '../../../shared/model/plan-figures';
import { withPins, withRouteLock } from '../../../shared/planning/editing/lock-edits';
import { solveWith } from '../../support/problems.js';
import { costOfAim } from '../../../shared/sheets/figures/comparisons';
import { Day, HOUR, scattered, tablesOf } from '../../support/dispatch.js';
import { at, order, SQUARE, town } from '../../support/towns.js';

// Faults that users of other planners have reported.

test('a stop an hour away whose window shuts after half an hour is unserved for its window', () => {
  const day = Day.of([order('far', at(22_000, 0), { toS: 7.5 * HOUR })], {}, {}, null).planned();
  expect(day.plan.unserved).toMatchObject([
    {
      reason: 'window',
      message: 'Its window closes at 07:30, and no vehicle can be there before 07:59.',
    },
  ]);
  expect(day.remedies('far').map(({ label }) => label)).toEqual(['Open until 08:00 on this day']);
});

test('with the vans nearly full, a stop that needs a skill that none has is unserved for the skill', () => {
  const orders = [...scattered(10), order('fridge', at(500, 0), { skills: ['chilled'] })];
  const day = Day.of(orders, { count: 2, capacityKg: 50 }).planned();
  expect(day.plan.unserved).toMatchObject([
    { reason: 'skill', message: expect.stringContaining('chilled') },
  ]);
});

test('on a tight day, a stop that fits only the idle spare van is served', () => {
  const day = Day.of([...scattered(10), order('big', at(500, 0), { weightKg: 80 })], {
    count: 2,
    capacityKg: 50,
  });
  const spare = {
    ...day.project.vehicleTypes[0],
    id: 'spare',
    name: 'Spare',
    capacity: [80],
    costPerDay: 5000,
  };
  const { refs, plan } = day.edited(withNewType(day.project, spare, 1)).planned();
  expect([refs['Spare 1'], plan.unserved]).toEqual([['big'], []]);
});

test('a stop on an island and one at sea are named, and the ten good ones are planned', () => {
  const map = town({ ...SQUARE, E: [6000, 0], F: [6500, 0] }, [['ABCDA'], ['EF']]);
  const good = Array.from({ length: 10 }, (_, index) => order(`o${index}`, at(90 * index, 5)));
  const day = Day.of(
    [...good, order('island', at(6200, 5)), order('sea', at(3000, 4000))],
    {},
    {},
    map,
  ).planned();
  expect(day.reasons).toEqual({ island: 'unreachable', sea: 'unreachable' });
  expect(Object.values(day.refs).flat()).toHaveLength(10);
});

test('three orders at one door are one stop, with parking counted once and a line each', () => {
  const door = ['a', 'b', 'c'].map((ref) => order(ref, at(1500, 1010)));
  const { project, plan } = Day.of(
    [...scattered(6), ...door],
    {},
    { settings: { parkingS: 240 } },
  ).planned();
  const [route] = plan.routes;
  const visits = route.visits.filter(({ ref }) => ref.length === 1);
  expect(new Set(visits.map(({ stop }) => stop)).size).toBe(1);
  expect(visits[2].endS - visits[0].arrivalS).toBeCloseTo(240 + 3 * 60);
  const [list] = tablesOf({ project, plan }, 0);
  expect(JSON.stringify(list).match(/Customer [abc]"/g)).toHaveLength(3);
});

test('orders at one door with addresses on two streets stay one stop when a route is changed by hand', () => {
  const map = town({ ...SQUARE, E: [0, 50], F: [1000, 50] }, [
    ['AB', { name: 'Ash Road' }],
    ['EF', { name: 'Beech Road' }],
    ['AE'],
  ]);
  const orders = ['1 Ash Road', '2 Beech Road'].map((address) =>
    order(address, at(500, 25), { address }),
  );
  const day = Day.of(orders, {}, {}, map).planned();
  expect(day.auditedAfresh().distanceM).toBeCloseTo(day.plan.distanceM);
});

test('the usual time at a stop counts once for orders that give none', () => {
  const door = ['a', 'b', 'c'].map((ref) => order(ref, at(1500, 1010), { serviceS: null }));
  const [{ visits }] = Day.of(door).planned().plan.routes;
  expect(visits[2].endS - visits[0].arrivalS).toBeCloseTo(300);
});

test('5,000 kg for vans of 2,000 is named, splitting it is offered, and the rest are planned', () => {
  const day = Day.of([...scattered(5), order('pallets', at(500, 0), { weightKg: 5000 })], {
    capacityKg: 2000,
  }).planned();
  expect(day.reasons).toEqual({ pallets: 'capacity' });
  const [remedy] = day.remedies('pallets');
  expect(remedy.label).toBe('Split it in 3');
  const { plan, refs } = day.remedied(remedy);
  expect([plan.unserved, plan.breaches, Object.values(refs).flat().length]).toEqual([[], [], 8]);
});

test('weights of 0, 0.6 and 0.6 take two loads of 1, and the weightless stop is visited', () => {
  const orders = [0, 0.6, 0.6].map((weightKg, index) =>
    order(`o${index}`, at(500, 0), { weightKg }),
  );
  const { plan } = Day.of(orders, { capacityKg: 1 }).planned();
  expect([plan.routes.map(({ peakLoad }) => peakLoad[0]), plan.unserved]).toEqual([[0.6, 0.6], []]);
});

test('a window across midnight is served on a night shift, and the next day is shown as such', () => {
  const orders = [
    order('slow', at(400, 0), { toS: 22.5 * HOUR, serviceS: 2.5 * HOUR }),
    order('late', at(500, 0), { fromS: 23 * HOUR, toS: HOUR }),
  ];
  const { plan } = Day.of(orders, {
    count: 1,
    shiftStartS: 22 * HOUR,
    shiftEndS: 6 * HOUR,
  }).planned();
  expect(plan.routes[0].visits.map(({ startS }) => formatClock(startS))).toEqual([
    '22:01',
    '00:31 +1d',
  ]);
});

test('ten stops can be shared evenly between two roomy vans, and what that costs is shown', () => {
  const dayFor = (aim) =>
    Day.of(
      scattered(10, () => ({ serviceS: 600 })),
      { count: 2 },
      { settings: { aim } },
    ).planned(20_000);
  const [cheapest, even] = [dayFor('cost'), dayFor('even')];
  const durations = even.plan.routes.map(({ durationS }) => durationS);
  expect([cheapest.plan.routes.length, durations.length]).toEqual([1, 2]);
  expect(Math.max(...durations) / Math.min(...durations)).toBeLessThan(1.15);
  const added = costOfPlan(even.plan) - costOfPlan(cheapest.plan);
  expect(costOfAim(DELIVERIES, even.plan, even.project.settings)).toContain(
    `Even work: £${added.toFixed(2)}`,
  );

  // A search that is stopped has only the plans that it passed on its way.
  const search = even.pipeline.prepare({ previous: null, start: 'afresh' });
  const solution = solveWith({ ...search.problem, findsCheapest: false }, { iterations: 20_000 });
  search.note(solveWith({ ...search.problem, aims: [], findsCheapest: false }));
  expect(costOfAim(DELIVERIES, search.finish(solution), even.project.settings)).toMatch(
    /^Even work: at least £.* km against .* km for the cheapest found\.$/,
  );
});

test('a locked route is identical after a stop is added and the day is planned again', () => {
  const before = Day.of(scattered(20), { capacityKg: 80 }).planned();
  const { orders, locks } = before.project;
  const onItsWay = order('new', before.plan.routes[1].visits[0], { weightKg: 0 });
  const after = before
    .edited({ locks: withRouteLock(locks, before.van(2), null), orders: [...orders, onItsWay] })
    .planned(3000, 2);
  expect(after.plan.routes[1]).toEqual(before.plan.routes[1]);
  expect([after.plan.unserved, after.plan.breaches]).toEqual([[], []]);
});

test('three stops pinned to a van stay on it, in whatever order is best', () => {
  const pinned = [2500, 500, 1500].map((x) => order(`x${x}`, at(x, 5), { toS: 7 * HOUR + x / 4 }));
  const day = Day.of([...pinned, ...scattered(8)]);
  const { refs } = day
    .edited({
      locks: withPins(
        day.project.locks,
        pinned.map(({ id }) => id),
        day.van(3),
      ),
    })
    .planned();
  expect(refs['Van 3'].filter((ref) => ref.startsWith('x'))).toEqual(['x500', 'x1500', 'x2500']);
});

test('no single move inside a finished route makes it cheaper, even after the shortest search', () => {
  const orders = scattered(24, (index) =>
    index % 3 === 0 ? { fromS: 7.2 * HOUR, toS: 8 * HOUR } : {},
  );
  const day = Day.of(orders, { capacityKg: 130 }, {}, null).planned(1);
  const gains = [...day.draft].flatMap(([vehicleId, stops]) =>
    stops
      .flatMap((_, from) =>
        stops.flatMap((_, to) => [
          stops.toSpliced(from, 1).toSpliced(to, 0, stops[from]),
          stops.with(from, stops[to]).with(to, stops[from]),
          stops.toSpliced(from, Math.max(to - from, 0), ...stops.slice(from, to).reverse()),
        ]),
      )
      .map((moved) => day.preview({ kind: 'routes', routes: [[vehicleId, moved]] }))
      .filter(({ breaches }) => breaches.length === 0)
      .map(({ cost }) => -cost),
  );
  expect(gains.length).toBeGreaterThan(100);
  expect(Math.max(...gains)).toBeLessThan(0.005);
});
