import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lonLatOf } from '../../../shared/geometry/geo';
import { packRoadMap, unpackRoadMap } from '../../../shared/roads/road-map';
import { carTrips } from '../../../shared/roads/routing/car-distances';
import { LegTable } from '../../../shared/roads/routing/leg-table';
import { Prices } from '../../../shared/roads/routing/prices';
import { RoadGraph } from '../../../shared/roads/routing/road-graph';
import { Router } from '../../../shared/roads/routing/router';
import { CAR, U_TURN_POLICIES, USUAL_RULES } from '../../../shared/roads/vehicle';
import { drive, LORRY, VAN_TARIFF } from '../../support/driving.js';
import { at, SQUARE, town } from '../../support/towns.js';

function metres(map, from, to) {
  const [trip] = carTrips(map, [[lonLatOf(at(...from)), lonLatOf(at(...to))]], true);
  return trip && Math.round(trip.distanceM);
}

const { A, B, C } = SQUARE;
const squareWith = (tags) => town(SQUARE, [['AB', tags], ['BCDA']]);

test.each([
  [{}, 1000, 1000],
  [{ oneway: 'yes' }, 1000, 3000],
  [{ oneway: '-1' }, 3000, 1000],
  [{ junction: 'roundabout' }, 1000, 3000],
  [{ highway: 'motorway' }, 1000, 3000],
  [{ highway: 'motorway_link' }, 1000, 3000],
  [{ highway: 'motorway', oneway: 'no' }, 1000, 1000],
  [{ access: 'private' }, 3000, 3000],
  [{ highway: 'footway' }, 3000, 3000],
  [{ highway: 'pedestrian' }, 3000, 3000],
])('a side tagged %o is %i m one way and %i m the other', (tags, there, back) => {
  const map = squareWith(tags);
  expect([metres(map, A, B), metres(map, B, A)]).toEqual([there, back]);
});

test.each([
  [{ barrier: 'bollard' }, 3000],
  [{ barrier: 'bollard', motor_vehicle: 'yes' }, 1000],
  [{ barrier: 'gate' }, 1000],
  [{ barrier: 'gate', access: 'private' }, 3000],
  [{ barrier: 'gate', access: 'destination' }, 3000],
  [{ barrier: 'gate', locked: 'yes' }, 3000],
  [{ barrier: 'height_restrictor' }, 1000],
  [{ maxheight: '1.5' }, 3000],
  [{ highway: 'crossing', motor_vehicle: 'no' }, 1000],
])('past %o the way is %i m', (tags, expected) => {
  expect(metres(town({ ...SQUARE, E: [500, 0, tags] }, [['AEB'], ['BCDA']]), A, B)).toBe(expected);
});

test.each([{ access: 'destination' }, { highway: 'pedestrian', motor_vehicle: 'delivery' }])(
  'a road tagged %o leads to work on it, and is no short cut however long the way round',
  (tags) => {
    const nodes = { A: [0, 0], B: [50, 0], C: [50, 9000], D: [0, 9000] };
    const map = town(nodes, [['AB', tags], ['BC'], ['CD'], ['DA']]);
    expect(drive(map, [0, 20], [50, 20]).roads).toBe('DA CD BC');
    expect(drive(map, [0, 20], [25, 0]).roads).toBe('DA AB');
  },
);

test('a vehicle that is on roads for access leaves them soon, and does not cut through', () => {
  const nodes = {
    P: [0, 0],
    Q: [100, 0],
    R: [1100, 0],
    S: [100, 300],
    T: [1100, 300],
    U: [1200, 0],
  };
  const local = { access: 'destination' };
  const map = town(nodes, [['PQ', local], ['QR', local], ['QSTR'], ['RU']]);
  expect(drive(map, [50, 0], [1150, 0]).roads).toBe('PQ QSTR RU');
});

test('where the public road ends, a vehicle turns round, and does not go on through one for access', () => {
  const map = town({ ...SQUARE, E: [0, -500] }, [
    ['EA', { oneway: 'yes' }],
    ['AB'],
    ['BC', { access: 'destination' }],
    ['CDA'],
  ]);
  const router = new Router(
    new Prices(new RoadGraph(map, CAR, { ...USUAL_RULES, uTurns: 'ban' }), VAN_TARIFF),
  );
  router.startFrom([{ edge: 2, offsetM: 500 }]);
  expect(router.pathTo(router.reach([{ edge: 3, offsetM: 500 }])).map(({ edge }) => edge)).toEqual([
    2, 3,
  ]);
});

describe('turn restrictions', () => {
  const spur = (kind, toWay) =>
    town({ A, B, C, E: [1100, 0] }, [['AB'], ['BC'], ['BE']], [[kind, 1, 'B', toWay]]);

  test.each([
    ['no_left_turn', 2],
    ['only_straight_on', 3],
  ])('%s sends the car to the end of the spur and back', (kind, toWay) => {
    expect([metres(spur(kind, toWay), A, C), metres(spur(kind, toWay), C, A)]).toEqual([
      2200, 2000,
    ]);
  });

  test.each([
    [{ restriction: 'no_left_turn', except: 'psv;hgv' }, true, false],
    [{ restriction: 'no_left_turn', except: 'motorcar' }, false, true],
    [{ 'restriction:hgv': 'no_left_turn' }, false, true],
    [{ type: 'restriction:hgv', restriction: 'no_left_turn' }, false, true],
    [{ restriction: 'no_left_turn_on_red' }, false, false],
    [{ 'restriction:bicycle': 'no_left_turn' }, false, false],
    [{ 'restriction:conditional': 'no_left_turn @ (Mo-Fr 07:00-13:00)' }, true, true],
    [{ 'restriction:conditional': 'no_left_turn @ (length>6)' }, false, true],
  ])('%j binds a car: %s; a lorry: %s', (tags, ...expected) => {
    const detours = [CAR, LORRY].map((vehicle) =>
      drive(spur(tags, 2), [500, 0], [1000, 500], { vehicle }).roads.includes('BE'),
    );
    expect(detours).toEqual(expected);
  });

  // A main road runs A B C D E. Side roads join at B from F, and at D from G.
  const nodes = {
    A: [0, 0],
    B: [100, 0],
    C: [150, 0],
    D: [200, 0],
    E: [300, 0],
    F: [100, -100],
    G: [200, 100],
  };
  const ways = [['AB'], ['BC'], ['CD'], ['DE'], ['FB'], ['DG']];

  test.each([
    ['no_left_turn', 6],
    ['only_straight_on', 4],
  ])('%s through ways binds only those who come by its first way', (kind, toWay) => {
    const map = town(nodes, ways, [[kind, 5, [2, 3], toWay]]);
    expect(drive(map, [100, -50], [200, 50]).roads).toMatch(
      kind.startsWith('no') ? /^FB (AB BC CD|BC CD DE) DG$/ : /^FB BC CD DE DG$/,
    );
    expect(drive(map, [50, 0], [200, 50]).roads).toBe('AB BC CD DG');
  });

  test('a stop on the way does not free a vehicle from one', () => {
    const map = town(nodes, ways, [['no_left_turn', 5, [2, 3], 6]]);
    expect(drive(map, [175, 0], [200, 50]).roads).toBe('CD DE DG');
  });
});

describe('U-turns', () => {
  test('a vehicle cannot turn round at a stop to reach the one just behind it', () => {
    const router = new Router(
      new Prices(new RoadGraph(squareWith({}), CAR, USUAL_RULES), VAN_TARIFF),
    );
    router.startFrom([{ edge: 0, offsetM: 500 }]);
    const spans = router.pathTo(router.reach([{ edge: 0, offsetM: 490 }]));
    expect(spans.reduce((total, span) => total + span.toM - span.fromM, 0)).toBeCloseTo(3990, 0);
  });

  /** Two carriageways with a link between them, and a turning loop so far beyond it. */
  const divided = (linkM, beyondM) =>
    town(
      {
        A: [0, 0],
        B: [200, 0],
        C: [200 + beyondM, 0],
        D: [200 + beyondM, linkM],
        E: [200, linkM],
        F: [0, linkM],
      },
      [
        ['ABC', { oneway: 'yes' }],
        ['CD', { junction: 'roundabout' }],
        ['DEF', { oneway: 'yes' }],
        ['BE', { oneway: 'yes' }],
        ['FA', { junction: 'roundabout' }],
      ],
    );

  test.each([
    [10, 200, 'allow', 'BE'],
    [10, 200, 'avoid', 'CD'],
    [10, 3000, 'avoid', 'BE'],
    [10, 3000, 'ban', 'CD'],
    [60, 3000, 'ban', 'BE'],
  ])(
    'with a %i m link and a loop %i m on, the policy to %s them crosses by %s',
    (linkM, beyondM, uTurns, road) => {
      expect(drive(divided(linkM, beyondM), [100, 0], [100, linkM], { uTurns }).roads).toBe(
        `ABC ${road} DEF`,
      );
    },
  );
});

describe('times', () => {
  const cross = (tags = {}) =>
    town({ A: [0, 0], B: [500, 0, tags], C: [500, 500], D: [500, -500] }, [['AB'], ['CBD']]);
  /** 500 m at 25 km/h. */
  const DRIVING_S = 72;
  const delayS = (map, y, rules) =>
    Math.round(drive(map, [250, 0], [500, y], rules).seconds - DRIVING_S);

  test('a turn across the traffic takes longer, whichever side it keeps to', () => {
    const delays = ['left', 'right'].map((drivingSide) =>
      [250, -250].map((y) => delayS(cross(), y, { drivingSide })),
    );
    expect(delays).toEqual([
      [4, 8],
      [8, 4],
    ]);
  });

  test('lights add a wait, and the planner’s factor scales everything', () => {
    // Half of each segment is driven, and each has half of the lights' 10 s.
    expect(delayS(cross({ highway: 'traffic_signals' }), -250)).toBe(4 + 5);
    expect(delayS(cross(), -250, { speedFactor: 0.5 })).toBe(DRIVING_S + 2 * 4);
  });

  test.each([
    [{ highway: 'primary' }, 45],
    [{ highway: 'primary', maxspeed: '50 mph' }, 64],
    [{ maxspeed: '100' }, 25],
    [{ maxspeed: '20' }, 16],
  ])('a road tagged %o is driven at %i km/h', (tags, kmh) => {
    expect(Math.round((3.6 * 800) / drive(squareWith(tags), [100, 0], [900, 0]).seconds)).toBe(kmh);
  });

  test('no road is driven faster than the vehicle can go', () => {
    const vehicle = { ...CAR, topSpeedKmh: 18 };
    expect(drive(squareWith({}), [100, 0], [900, 0], { vehicle }).seconds).toBeCloseTo(800 / 5, 0);
  });
});

test('there is no route to an island', () => {
  expect(metres(town(SQUARE, [['AB'], ['CD']]), A, C)).toBeNull();
});

test('the table of legs agrees with the router, in random towns under every rule', () => {
  const letters = [...'ABCDEFGHIJKLMNOP'];
  const streets = letters
    .flatMap((from, n) => [n % 4 < 3 && from + letters[n + 1], n < 12 && from + letters[n + 4]])
    .filter(Boolean);
  const tags = fc.constantFrom(
    {},
    {},
    {},
    { oneway: 'yes' },
    { oneway: '-1' },
    { access: 'destination' },
    { highway: 'primary' },
  );
  const way = fc.integer({ min: 1, max: streets.length });
  const property = fc.property(
    fc.array(tags, { minLength: streets.length, maxLength: streets.length }),
    fc.array(fc.tuple(fc.constantFrom('no_entry', 'only_straight_on'), way, fc.tuple(way), way), {
      minLength: 150,
      maxLength: 150,
    }),
    fc.constantFrom(...U_TURN_POLICIES),
    (tagsOf, restrictions, uTurns) => {
      const nodes = Object.fromEntries(
        letters.map((letter, n) => [
          letter,
          [(n % 4) * 20 + Math.sin(n), (n >> 2) * 90 + Math.cos(3 * n)],
        ]),
      );
      const map = town(
        nodes,
        streets.map((ends, n) => [ends, tagsOf[n]]),
        restrictions,
      );
      const graph = new RoadGraph(map, CAR, { ...USUAL_RULES, uTurns });
      const edges = [...graph.access.keys()].filter((edge) => graph.isOnMainNetwork(edge));
      const network = graph.networkOf(edges[0]);
      const places = edges
        .filter((edge) => graph.networkOf(edge) === network)
        .flatMap((edge) => [3, 9].map((offsetM) => ({ edge, offsetM })));
      const prices = new Prices(graph, VAN_TARIFF);
      const router = new Router(prices);
      let worst = 0;
      for (const [source, legs] of new LegTable(prices, network).rows(places, places)) {
        router.startFrom([places[source]]);
        places.forEach((place, target) => {
          const { cost, seconds } = router.reach([place]);
          worst = Math.max(
            worst,
            Math.abs(cost - legs.cost[target]),
            Math.abs(seconds - legs.seconds[target]),
          );
        });
      }
      expect(worst).toBeLessThan(1e-3);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a packed map unpacks whole, even from an odd offset, and a damaged one is refused', () => {
  const map = squareWith({ oneway: 'yes' });
  const packed = packRoadMap(map);
  expect(unpackRoadMap(Uint8Array.of(0, ...packed).subarray(1))).toEqual(map);
  expect(() => unpackRoadMap(packed.subarray(0, packed.length - 30))).toThrow(
    'The road map data is damaged.',
  );
});
