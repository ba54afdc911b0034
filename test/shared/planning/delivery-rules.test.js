import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keepCustomers } from '../../../shared/model/customers';
import { newDepot } from '../../../shared/model/defaults';
import { STANDARD_MEASURES } from '../../../shared/model/loads';
import { planSchema } from '../../../shared/model/plan';
import { Day, GRID, HOUR, scattered } from '../../support/dispatch.js';
import { at, order } from '../../support/towns.js';

/** With no map, a kilometre on the ground is 1,350 m and 162 s. */
const onALine = (orders, vehicles, rest) => Day.of(orders, vehicles, rest, null).planned();
const km = (x, changes) => order(`k${x}`, at(1000 * x, 0), changes);
const kinds = ({ visits }) => visits.map(({ kind }) => kind).join(' ');

test('cost, CO2 and the load along a route, by hand', () => {
  const orders = [km(1, { weightKg: 30 }), km(2, { weightKg: 50, isCollection: true })];
  const costs = { costPerDay: 40, costPerKm: 2, costPerHour: 36, co2GPerKm: 100, capacityKg: 60 };
  const [route] = onALine(orders, costs).plan.routes;
  // 5.4 km in 648 s, and two minutes at doors.
  expect(route.cost).toBeCloseTo(40 + 2 * 5.4 + (36 * 768) / 3600);
  expect(route.co2Kg).toBeCloseTo(0.54);
  expect([route.visits.map(({ onBoard }) => onBoard[0]), route.peakLoad[0]]).toEqual([[0, 50], 50]);
});

test('volume can fill a van before weight does', () => {
  const orders = [1, 2, 3].map((x) => km(x, { volumeM3: 2 }));
  expect(
    onALine(orders, { capacityM3: 4.5 })
      .plan.routes.map(({ peakLoad }) => peakLoad[1])
      .sort(),
  ).toEqual([2, 4]);
});

test('a van that reloads does the work of two', () => {
  const [route] = onALine([km(1), km(-1)], { count: 1, capacityKg: 10, reloadS: 900 }).plan.routes;
  expect(kinds(route)).toBe('order renewal order');
  expect(route.durationS).toBeCloseTo(4 * 162 + 2 * 60 + 900);
});

test('a break is taken between its times, and only by a route that is out then', () => {
  const rest = {
    count: 1,
    shiftEndS: 12 * HOUR,
    break: { fromS: 9 * HOUR, toS: 10 * HOUR, durationS: 1800 },
  };
  const [long] = onALine(
    [1, 2, 3, 4].map((x) => km(x, { serviceS: HOUR })),
    rest,
  ).plan.routes;
  expect(kinds(long)).toBe('order order break order order');
  expect(long.durationS).toBeCloseTo(8 * 162 + 4 * HOUR + 1800);
  expect(long.cost).toBeCloseTo((0.5 * long.distanceM) / 1000 + 14.4 * (4 + (8 * 162) / HOUR));
  expect(kinds(onALine([km(1)], rest).plan.routes[0])).toBe('order');
});

test('a break is taken on arrival where nowhere else will do, and stays there once the day is under way', () => {
  const far = km(10, { windows: [{ fromS: 13 * HOUR, toS: 13.25 * HOUR }] });
  const due = { fromS: 12.5 * HOUR, toS: 12.75 * HOUR, durationS: 1800 };
  const day = onALine([far], { count: 1, shiftEndS: 18 * HOUR, break: due });
  const [route] = day.plan.routes;
  const [rest, visit] = route.visits;
  expect([kinds(route), day.plan.breaches]).toEqual(['break order', []]);
  expect(rest).toMatchObject({ ...far.location, stop: 0, onBoard: visit.load });
  expect(rest.startS - route.startS).toBeCloseTo(10 * 162);
  expect([rest.endS, visit.startS]).toEqual([13 * HOUR, 13 * HOUR].map((s) => expect.closeTo(s)));
  for (const hour of [12.25, 12.75, 13.5]) {
    const later = day.at(hour * HOUR);
    const [fixed] = later.project.progress.routes[0].visits;
    expect([fixed.breaksBefore.length, fixed.breaks]).toEqual([1, []]);
    expect([later.plan.routes[0].visits, later.plan.breaches]).toEqual([route.visits, []]);
  }
});

test('a route may end at another depot, or at its last stop', () => {
  const depots = [newDepot(at(0, 0)), newDepot(at(5000, 0))];
  const lengthOf = (vehicles) =>
    onALine([km(1), km(3)], vehicles, { depots }).plan.distanceM / 1350;
  expect(
    [{}, { endDepotId: depots[1].id }, { endsAtLastStop: true }, { startDepotId: depots[1].id }]
      .map(lengthOf)
      .map(Math.round),
  ).toEqual([6, 5, 3, 8]);
});

test('a limit on distance or on hours splits a route', () => {
  const routeCount = (vehicles) =>
    onALine([km(2), km(-2)], { costPerDay: 10, ...vehicles }).plan.routes.length;
  expect([{}, { maxDistanceM: 6000 }, { maxDurationS: 800 }].map(routeCount)).toEqual([1, 2, 2]);
});

test('priority decides who is left out, and an optional order is served only if it pays', () => {
  expect(
    onALine([km(1), km(9, { priority: 'high' })], { count: 1, capacityKg: 10 }).reasons,
  ).toEqual({ k1: 'fleet' });
  // The far one adds 24.3 km and 49 minutes, or £24.
  const reasonsAt = (worth) => onALine([km(1), km(10, { worth })]).reasons;
  expect([reasonsAt(20), reasonsAt(28)]).toEqual([{ k10: 'fleet' }, {}]);
});

test('a trip waits for its goods', () => {
  expect(onALine([km(1, { readyS: 11 * HOUR })]).plan.routes[0].startS).toBe(11 * HOUR);
});

test('a van that is off the road gets no route', () => {
  const day = Day.of(scattered(6), { count: 3, capacityKg: 30 });
  expect(Object.keys(day.edited({ offRoad: [day.van(2)] }).planned().refs)).toEqual([
    'Van 1',
    'Van 3',
  ]);
});

test('the customer book narrows a window, sets the service time and adds its note', () => {
  const orders = [km(1, { fromS: 8 * HOUR, toS: 12 * HOUR, notes: 'Fragile' })];
  const customers = keepCustomers([], orders, {
    hours: [{ fromS: 10 * HOUR, toS: null }],
    serviceS: 1200,
    notes: 'Back door',
  });
  expect(onALine(orders, {}, { customers }).plan.routes[0].visits).toMatchObject([
    {
      startS: 10 * HOUR,
      endS: 10 * HOUR + 1200,
      windows: [{ fromS: 10 * HOUR, toS: 12 * HOUR }],
      notes: 'Fragile · Back door',
    },
  ]);
});

const maybe = (arbitrary) => fc.option(arbitrary, { freq: 2 });
const hours = (min, max) =>
  fc.integer({ min: 4 * min, max: 4 * max }).map((quarters) => 900 * quarters);
const DEPOTS = [newDepot(at(0, 0)), newDepot(at(2500, 3000))];
const anyOrder = fc.record({
  location: fc.tuple(fc.nat(9), fc.nat(3)).map(([x, y]) => at(100 + 300 * x, 1000 * y + 10)),
  ...{ weightKg: fc.nat(40), volumeM3: maybe(fc.nat(3)), serviceS: maybe(fc.nat(1800)) },
  ...{ fromS: maybe(hours(7, 9)), toS: maybe(hours(9, 12)), isCollection: fc.boolean() },
  ...{
    readyS: fc.constantFrom(null, null, null, 8 * HOUR),
    worth: fc.constantFrom(null, null, null, 4),
  },
  ...{
    skills: fc.constantFrom([], [], ['lift']),
    priority: fc.constantFrom('low', 'normal', 'high'),
  },
});
const anyType = fc.record({
  ...{
    count: fc.integer({ min: 1, max: 2 }),
    capacityKg: fc.integer({ min: 30, max: 150 }),
    shiftEndS: hours(10, 13),
  },
  ...{
    capacityM3: maybe(fc.constant(5)),
    reloadS: maybe(fc.constant(600)),
    costPerKm: maybe(fc.constant(1.1)),
  },
  ...{
    maxDurationS: maybe(hours(1, 3)),
    maxDistanceM: maybe(fc.constant(14_000)),
    costPerDay: maybe(fc.nat(50)),
  },
  break: maybe(fc.constant({ fromS: 8 * HOUR, toS: 8.5 * HOUR, durationS: 1200 })),
  ...{ skills: fc.constantFrom([], ['Lift']), endsAtLastStop: fc.boolean() },
  ...{
    startDepotId: maybe(fc.constant(DEPOTS[1].id)),
    endDepotId: maybe(fc.constant(DEPOTS[0].id)),
  },
});
const anyDay = fc
  .tuple(
    fc.array(anyOrder, { minLength: 4, maxLength: 14 }),
    fc.array(anyType, { minLength: 1, maxLength: 2 }),
    fc.record({
      parkingS: fc.nat(200),
      collectsLast: fc.boolean(),
      aim: fc.constantFrom('cost', 'cost', 'even', 'compact', 'vehicles', 'finish'),
    }),
    fc.boolean(),
  )
  .map(([orders, types, settings, hasMap]) => {
    const own = orders.map((changes, index) => order(`o${index}`, null, changes));
    const vehicles = types.map((type, index) => ({ id: `t${index}`, ...type }));
    return Day.of(own, vehicles, { depots: DEPOTS, settings }, hasMap ? GRID : null);
  });

test('under any mixture of rules the audit passes the plan, it can be read back, and each remedy works', () => {
  let remedyCount = 0;
  const holds = (given) => {
    const day = given.planned(400);
    expect(day.plan.breaches).toEqual([]);
    expect(planSchema.parse(day.plan)).toEqual(day.plan);
    expect(day.auditedAfresh().routes).toEqual(day.plan.routes);
    for (const { id } of day.plan.unserved.slice(0, 2)) {
      for (const remedy of day.remedies(id)) {
        const { plan } = day.remedied(remedy);
        expect([plan.breaches, plan.unserved.length], remedy.label).toEqual([
          [],
          day.plan.unserved.length - 1,
        ]);
        remedyCount++;
      }
    }
  };
  const numRuns = 120;
  fc.assert(fc.property(anyDay, holds), { seed: 6, numRuns, endOnFailure: true });
  expect(remedyCount).toBeGreaterThan((50 * numRuns) / 120);
});

test('a fleet that is far too small serves the many light orders, and leaves none that would fit', () => {
  const orders = scattered(60, (index) => ({ weightKg: index % 4 ? 10 : 90, serviceS: 300 }));
  const van = { count: 1, capacityKg: 100, reloadS: 1200, shiftEndS: 11 * HOUR };
  const { plan } = Day.of(orders, van).planned(3000);
  // Three trips of ten light orders take under four hours.
  expect(60 - plan.unserved.length).toBeGreaterThanOrEqual(27);
});

test('a measure of the firm’s own fills vans as weight does', () => {
  const measures = [...STANDARD_MEASURES, { id: 'cages', name: 'Cages', unit: 'cages' }];
  const orders = [2, 2, 5].map((cages, index) => km(index + 1, { load: [1, null, cages] }));
  const { plan } = onALine(orders, { count: 3, capacity: [1200, null, 3] }, { measures });
  expect(plan.routes.map(({ peakLoad }) => peakLoad[2])).toEqual([2, 2]);
  expect(plan.unserved).toMatchObject([
    { message: 'It takes 5 cages, and the largest vehicle carries 3 cages.' },
  ]);
});

test('the audit accepts any of an order’s windows, and each of two breaks is taken', () => {
  const windows = [
    { fromS: 6 * HOUR, toS: 6.5 * HOUR },
    { fromS: 9 * HOUR, toS: 10 * HOUR },
  ];
  const breaks = [10, 13].map((hour) => ({
    fromS: hour * HOUR,
    toS: (hour + 1) * HOUR,
    durationS: 900,
  }));
  const orders = [
    km(1, { windows }),
    km(2, { fromS: 12 * HOUR, toS: 13 * HOUR }),
    km(3, { fromS: 15 * HOUR }),
  ];
  const { plan } = onALine(orders, { count: 1, breaks });
  expect([plan.breaches, plan.unserved]).toEqual([[], []]);
  expect(plan.routes[0].visits.map(({ kind }) => kind[0]).join('')).toBe('obobo');
  expect(plan.routes[0].visits[0].startS).toBeGreaterThanOrEqual(9 * HOUR);
});
