import { describe, expect, test } from 'vitest';
import { sampleProject } from '../../../assets/sample-town/project';
import { loadBinarySolver } from '../../../main/solving/highs';
import { JOB_IDS } from '../../../shared/jobs/jobs';
import { planSchema } from '../../../shared/model/plan';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { METHOD_NAMES } from '../../../shared/solver/model/method-names';
import { streetsOfClasses } from '../../../shared/streets/map-streets';
import { at, order, planOf, projectOf, SQUARE, town } from '../../support/towns.js';

const solveBinary = await loadBinarySolver();
const HOUR = 3600;
const square = town(SQUARE, [['AB'], ['BC'], ['CD'], ['DA']]);
const deliver = (orders, vehicles) => planOf(projectOf('deliveries', { orders, vehicles }), square);
const reasons = (plan) => Object.fromEntries(plan.unserved.map(({ ref, reason }) => [ref, reason]));

describe.each(JOB_IDS)('the sample town’s %s', (job) => {
  const { project, mapSource } = sampleProject(job);
  const map = readRoadMap('sample', mapSource);
  // Assigning every street of the town takes HiGHS a long time, and gritting covers that path.
  const leftOut = ['postman', ...(job === 'refuse' ? ['generalized-assignment'] : [])];
  // The classical methods treat every job of streets alike.
  const isLikeAnother = ['sweeping', 'ploughing'].includes(job);
  const methods = isLikeAnother ? ['auto', 'savings'] : METHOD_NAMES;
  test.each(methods.filter((name) => !leftOut.includes(name)))(
    'planned by %s passes the audit',
    (method) => {
      const plan = planOf(project, map, { method, iterations: 300 }, { solveBinary });
      expect(plan.breaches).toEqual([]);
      expect(plan.routes.length).toBeGreaterThan(1);
      expect(planSchema.parse(plan)).toEqual(plan);
      if (method === 'auto') expect(plan.unserved).toEqual([]);
    },
  );
});

describe('deliveries', () => {
  test('the figures of a round trip, by hand', () => {
    const [route] = deliver([order('a', at(1010, 500))]).routes;
    // Nowhere on the square has room to turn, so the van goes round: 4 km at 25 km/h is 576 s.
    expect(route.distanceM).toBeCloseTo(4000, 0);
    expect(route.durationS).toBeCloseTo(576 + 60, 0);
    expect([route.startS, route.peakLoad[0]]).toEqual([7 * HOUR, 10]);
  });

  test('each order that cannot be served gets its own reason, and the rest are planned', () => {
    const plan = deliver([
      order('good', at(500, 0)),
      order('heavy', at(500, 0), { weightKg: 5000 }),
      order('early', at(1000, 1000), { toS: 7 * HOUR + 60 }),
      order('evening', at(500, 0), { fromS: 18 * HOUR }),
      order('slow', at(500, 0), { serviceS: 11 * HOUR }),
      order('sea', at(9000, 9000)),
      order('lost', null),
    ]);
    expect(reasons(plan)).toEqual({
      ...{ heavy: 'capacity', early: 'window', evening: 'window' },
      ...{ slow: 'shift', sea: 'unreachable', lost: 'no-location' },
    });
    expect(plan.routes.flatMap(({ visits }) => visits.map(({ ref }) => ref))).toEqual(['good']);
    expect(plan.breaches).toEqual([]);
  });

  test('a fleet that is too small serves as many as it can', () => {
    const orders = [90, 40, 30, 30].map((weightKg, index) =>
      order(`o${index}`, at(100 * index, 0), { weightKg }),
    );
    const plan = deliver(orders, { count: 1, capacityKg: 100 });
    expect(reasons(plan)).toEqual({ o0: 'fleet' });
    expect(plan.unserved[0].message).toContain('190 kg, and the fleet carries 100 kg');
  });

  test('fractions of a kilogram count, and a weightless stop is visited', () => {
    const orders = [0, 0.6, 0.6].map((weightKg, index) =>
      order(`o${index}`, at(500, 0), { weightKg }),
    );
    const plan = deliver(orders, { capacityKg: 1 });
    expect(plan.routes.map((route) => route.peakLoad[0])).toEqual([0.6, 0.6]);
    expect(plan.unserved).toEqual([]);
  });

  test('a night shift serves windows on both sides of midnight', () => {
    const orders = [
      order('late', at(500, 0), { fromS: 23 * HOUR, toS: HOUR }),
      order('dawn', at(500, 1000), { fromS: 4 * HOUR, toS: 5 * HOUR }),
    ];
    const [{ visits }] = deliver(orders, {
      count: 1,
      shiftStartS: 22 * HOUR,
      shiftEndS: 6 * HOUR,
    }).routes;
    expect(visits.map(({ startS }) => Math.round(startS / HOUR))).toEqual([25, 28]);
  });

  test('orders at one door share a stop', () => {
    const [{ visits }] = deliver(['a', 'b', 'c'].map((ref) => order(ref, at(500, 10)))).routes;
    expect(visits.map(({ stop }) => stop)).toEqual([1, 1, 1]);
  });

  test('without a map, distances are labelled estimates', () => {
    const plan = planOf(
      projectOf('deliveries', { orders: [order('a', at(3000, 4000))], hasMap: false }),
      null,
    );
    expect(plan).toMatchObject({
      isEstimate: true,
      breaches: [],
      warnings: [expect.stringContaining('estimates')],
    });
    expect(plan.distanceM).toBeCloseTo(2 * 5000 * 1.35, 0);
  });

  test('a depot off the map is refused', () => {
    const project = projectOf('deliveries', {
      orders: [order('a', at(0, 0))],
      depot: at(50_000, 0),
    });
    expect(() => planOf(project, square)).toThrow('from the map’s road network');
  });
});

describe('gritting', () => {
  const grit = (map, vehicles) =>
    planOf(
      projectOf('gritting', { streets: streetsOfClasses(map, ['residential']), vehicles }),
      map,
    );

  test('a square with a one-way side is treated in that direction, with salt by length', () => {
    const [route] = grit(town(SQUARE, [['AB'], ['CB', { oneway: 'yes' }], ['CD'], ['DA']])).routes;
    expect(route.visits.map(({ name }) => name)).toEqual(['DA', 'CD', 'CB', 'AB']);
    expect(route.servedM).toBeCloseTo(4000, 0);
    expect(route.peakLoad[0]).toBeCloseTo((4000 * 7 * 20) / 1000, 0);
  });

  test('a dead end is treated, and streets that cannot be reached or left are listed', () => {
    const nodes = {
      ...SQUARE,
      E: [1500, 0],
      F: [0, 1500],
      G: [5000, 0],
      H: [5000, 300],
      I: [-200, 0],
    };
    const plan = grit(
      town(nodes, [['ABCDA'], ['BE'], ['DF', { oneway: 'yes' }], ['GH'], ['AI', { access: 'no' }]]),
    );
    expect(plan.unserved.map(({ name, reason }) => `${name} ${reason}`)).toEqual(
      ['DF', 'GH', 'AI'].map((name) => `${name} unreachable`),
    );
    expect([Math.round(plan.servedM), Math.round(plan.distanceM), plan.breaches]).toEqual([
      4500,
      5000,
      [],
    ]);
  });

  test('a street driven twice is treated on the way in, and the card says where to turn', () => {
    const [{ stretches }] = grit(town({ ...SQUARE, E: [1500, 0] }, [['ABCDA'], ['BE']])).routes;
    expect(stretches.filter(({ road }) => road === 'BE')).toMatchObject([
      { isServed: true, startsWithUTurn: false },
      { isServed: false, startsWithUTurn: true },
    ]);
  });

  test('the salt that a lorry holds limits its route', () => {
    expect(
      grit(square, { capacityKg: 300 }).routes.map(({ servedM }) => Math.round(servedM)),
    ).toEqual([2000, 2000]);
  });
});
