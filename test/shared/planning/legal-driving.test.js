import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { readOrders } from '../../../shared/io/orders/read-orders';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { streetsOfClasses } from '../../../shared/streets/map-streets';
import { dataFile, HAS_DATA } from '../../support/data-folder.js';
import { highwayCode, LORRY, stoppingCode, stopsOf, VAN } from '../../support/highway-code.js';
import { readRawOsm } from '../../support/raw-osm.js';
import { at, order, planOf, projectOf, roadsDriven, SQUARE, town } from '../../support/towns.js';

describe('each kind of vehicle keeps to its own roads', () => {
  const map = town({ ...SQUARE, E: [1000, -400], F: [-100, 0] }, [
    ['FA'],
    ['AB', { maxheight: '3' }],
    ['BC'],
    ['CD'],
    ['DA'],
    ['BE', { maxweight: '7.5' }],
  ]);
  const van = { name: 'Van' };
  const lorry = { ...van, id: 'lorry', name: 'Lorry', capacityKg: 9000 };
  const deliver = (vehicles, orders) =>
    planOf(projectOf('deliveries', { depot: at(-50, 0), vehicles, orders }), map);

  test('a lorry goes round a low bridge, unless it is said to be low itself', () => {
    const driven = [lorry, { ...lorry, heightM: 2.9 }].map((type) =>
      roadsDriven(deliver([type], [order('a', at(1000, 100))])),
    );
    expect(driven.map((roads) => roads.includes('AB'))).toEqual([false, true]);
  });

  test('an order beyond a weak bridge goes by van, or is too heavy for what can get there', () => {
    const plan = deliver(
      [lorry, van],
      [
        order('light', at(1000, -300)),
        order('bulky', at(1000, 500), { weightKg: 5000 }),
        order('stuck', at(1000, -300), { weightKg: 5000 }),
      ],
    );
    expect(
      plan.routes.map(({ vehicle, visits }) => [vehicle, ...visits.map(({ ref }) => ref)]),
    ).toEqual([
      ['Lorry 1', 'bulky'],
      ['Van 1', 'light'],
    ]);
    expect(plan.unserved).toMatchObject([
      { ref: 'stuck', message: expect.stringContaining('largest vehicle that can get to it') },
    ]);
    expect(plan.breaches).toEqual([]);
  });

  test('streets that only the small gritter can reach are left to it', () => {
    const vehicles = [lorry, { ...van, count: 1, capacityKg: 250 }];
    const plan = planOf(
      projectOf('gritting', {
        depot: at(-50, 0),
        vehicles,
        streets: streetsOfClasses(map, ['residential']),
      }),
      map,
    );
    const byVan = plan.routes
      .find(({ vehicle }) => vehicle === 'Van 1')
      .visits.map(({ name }) => name);
    expect([byVan, plan.unserved, plan.breaches]).toEqual([
      expect.arrayContaining(['AB', 'BE']),
      [],
      [],
    ]);
  });
});

describe.runIf(HAS_DATA).each([
  ['newport', { lat: 51.569803, lon: -2.945594 }],
  ['aachen', { lat: 50.768288, lon: 6.130101 }],
])('whole plans in %s, replayed against the raw map', (name, depot) => {
  const path = dataFile(`maps/${name}.osm.pbf`);
  let map, faultsOf, banAt, orders;
  beforeAll(async () => {
    map = readRoadMap(name, readFileSync(path));
    const osm = await readRawOsm(path);
    [faultsOf, banAt] = [highwayCode(osm), stoppingCode(osm)];
    ({ orders } = readOrders(name, readFileSync(dataFile(`user-files/orders/${name}-120.csv`))));
  });

  const deliveries = (vehicles, settings) =>
    projectOf('deliveries', { depot, orders, vehicles: { count: 8, ...vehicles }, settings });
  const gritting = (own) =>
    projectOf('gritting', {
      depot,
      streets: streetsOfClasses(own, ['primary', 'secondary', 'tertiary', 'unclassified']),
      vehicles: { count: 40 },
    });
  const replay = (plan, vehicle) =>
    plan.routes.flatMap((route) => {
      const stops = stopsOf(route);
      const banned = stops.flatMap(({ at: place }) => banAt(place) ?? []);
      return [...faultsOf(route.path, vehicle, stops), ...banned];
    });
  const quickly = { method: 'savings' };

  test.each([
    ['vans', () => deliveries({}), VAN],
    [
      'lorries that stop kerbside and make no U-turns',
      () => deliveries({ capacityKg: 9000 }, { uTurns: 'ban', kerbside: 'always' }),
      LORRY,
    ],
    ['gritters', () => gritting(map), LORRY],
  ])(
    'break no rule with %s',
    (_, project, vehicle) => {
      const plan = planOf(project(), map, quickly);
      expect(plan.routes.flatMap(({ visits }) => visits).length).toBeGreaterThan(100);
      expect([...plan.breaches, ...replay(plan, vehicle)]).toEqual([]);
    },
    60_000,
  );

  test('are caught stopping where the planner does not know that it may not', () => {
    const roads = map.roads.map((road) => ({
      ...road,
      isLink: false,
      isRoundabout: false,
      roadClass: 'service',
    }));
    const { routes } = planOf(deliveries({}), map, quickly);
    const onTheWay = routes.flatMap((route) => route.path).filter((_, point) => point % 40 === 0);
    const doors = onTheWay
      .slice(0, 150)
      .map(([lon, lat], index) => order(`d${index}`, { lat, lon }));
    const bansOn = (own) =>
      planOf({ ...deliveries({}), orders: doors }, own, quickly)
        .routes.flatMap(stopsOf)
        .flatMap(({ at: place }) => banAt(place)?.split(',')[0] ?? []);
    expect(bansOn({ ...map, roads })).toContain('dual carriageway');
    expect(bansOn(map)).toEqual([]);
  }, 60_000);

  test('are caught when the planner is kept in the dark', () => {
    const blind = {
      ...map,
      restrictions: [],
      barriers: [],
      roads: map.roads.map((road) => ({ ...road, tags: {} })),
    };
    const faults = replay(planOf(gritting(blind), blind, quickly), { ...LORRY, height: 5 });
    const kinds = new Set(faults.map((fault) => fault.split(' ')[0]));
    expect([...kinds]).toEqual(expect.arrayContaining(['one-way', 'turn', 'maxheight', 'access']));
  }, 60_000);
});
