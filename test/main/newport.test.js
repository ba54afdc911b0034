// Each job through `gaps plan`, checked against the input files by code that the planner does not share.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { dataFile, HAS_DATA } from '../support/data-folder.js';
import { highwayCode, LORRY, stoppingCode, stopsOf, VAN } from '../support/highway-code.js';
import { gaps } from '../support/programs.js';
import { readRawOsm } from '../support/raw-osm.js';

const MAP = dataFile('maps/newport.osm.pbf');
const ORDERS = dataFile('user-files/orders/newport-120.csv');
const DEPOT = [-2.945594, 51.569803];
const HOUR = 3600;

const sum = (values) => values.reduce((total, value) => total + value, 0);
const metres = ([lonA, latA], [lonB, latB]) =>
  111_195 * Math.hypot(latB - latA, (lonB - lonA) * Math.cos((latA * Math.PI) / 180));
const lengthOf = (line) => sum(line.slice(1).map((point, at) => metres(line[at], point)));

describe.skipIf(!HAS_DATA)('Newport', { timeout: 300_000 }, () => {
  let osm, faultsOf, banAt;
  beforeAll(async () => {
    osm = await readRawOsm(MAP);
    [faultsOf, banAt] = [highwayCode(osm), stoppingCode(osm)];
  });

  async function plan(work, { vehicles, capacity, from, to }, iterations = 30_000) {
    const { status, stdout, stderr } = await gaps(
      ...['plan', '--map', MAP, ...work, '--depot', DEPOT.toReversed().join(), '--json'],
      ...[
        '--vehicles',
        `${vehicles}`,
        '--capacity',
        `${capacity}`,
        '--shift',
        `${from}:00-${to}:00`,
      ],
      ...['--iterations', `${iterations}`],
    );
    expect(status, stderr).toBe(0);
    const result = JSON.parse(stdout);
    expect(result.breaches).toEqual([]);
    expect(result.routes.length).toBeLessThanOrEqual(vehicles);
    for (const { visits, path, distanceM, startS, durationS } of result.routes) {
      let loadKg = 0;
      for (const { kind, quantityKg } of visits) {
        loadKg = kind === 'renewal' ? 0 : loadKg + quantityKg;
        expect(loadKg).toBeLessThanOrEqual(capacity + 0.1);
      }
      expect(startS).toBeGreaterThanOrEqual(from * HOUR);
      expect(startS + durationS).toBeLessThanOrEqual(to * HOUR);
      expect(Math.max(metres(path[0], DEPOT), metres(path.at(-1), DEPOT))).toBeLessThan(1);
      expect(lengthOf(path) / distanceM).toBeCloseTo(1, 3);
      const stops = stopsOf({ visits, path });
      expect(faultsOf(path, capacity > 1500 ? LORRY : VAN, stops)).toEqual([]);
      expect(stops.flatMap(({ at }) => banAt(at) ?? [])).toEqual([]);
    }
    return result;
  }

  test('every order is served within its window', async () => {
    const { routes, unserved } = await plan(['--orders', ORDERS], {
      vehicles: 6,
      capacity: 1200,
      from: 7,
      to: 17,
    });
    const rows = Papa.parse(readFileSync(ORDERS, 'utf8'), {
      header: true,
      skipEmptyLines: true,
    }).data;
    const visits = routes.flatMap((route) => route.visits);
    expect([unserved.length, visits.length]).toEqual([0, 120]);
    const seconds = (clock) => clock.slice(0, 2) * HOUR + clock.slice(3) * 60;
    for (const row of rows) {
      const visit = visits.find(({ ref }) => ref === row['Order ref']);
      expect(visit.quantityKg).toBe(Number(row['Weight (kg)']));
      expect(visit.startS).toBeGreaterThanOrEqual(seconds(row.From || '07:00'));
      expect(visit.startS).toBeLessThanOrEqual(seconds(row.To || '17:00'));
    }
  });

  test('every main road is gritted or listed as unreachable', async () => {
    const work = ['--service', 'gritting', '--roads', 'primary,secondary,tertiary'];
    const { routes, unserved, servedM, ...rest } = await plan(work, {
      vehicles: 8,
      capacity: 9000,
      from: 19,
      to: 22,
    });
    expect(new Set(unserved.map(({ reason }) => reason))).toEqual(new Set(['unreachable']));

    const wayOf = ({ ref }) => Number(/\d+/.exec(ref)[0]);
    const listed = new Set(unserved.map(wayOf));
    const treated = new Set(routes.flatMap(({ visits }) => visits.map(wayOf)));
    const driven = new Set(routes.flatMap(({ path }) => path.map(String)));
    const mainRoads = osm.roads.filter(({ tags }) =>
      /^(primary|secondary|tertiary)/.test(tags.highway),
    );
    const lineOf = ({ refs }) =>
      refs.map((ref) => osm.nodes.get(ref).map((degrees) => Number(degrees.toFixed(7))));
    const whollyTreated = mainRoads.filter(({ id }) => !listed.has(id));
    expect(whollyTreated.filter(({ id }) => !treated.has(id))).toEqual([]);
    expect(whollyTreated.flatMap(lineOf).filter((point) => !driven.has(String(point)))).toEqual([]);
    expect(servedM).toBeGreaterThan(0.999 * sum(whollyTreated.map(lineOf).map(lengthOf)));
    expect(servedM).toBeGreaterThan(0.9 * sum(mainRoads.map(lineOf).map(lengthOf)));
    expect(rest.deadRunningM).toBeGreaterThan(rest.deadRunningBoundM);
    expect(rest.deadRunningM).toBeLessThan(rest.pathScanning.deadRunningM);
  });

  test('residential streets make even, compact rounds that end with a tip', async () => {
    const TIP = [-3.026343, 51.56047];
    const work = [
      '--service',
      'refuse',
      '--roads',
      'residential',
      '--tip',
      TIP.toReversed().join(),
    ];
    const { routes, unserved } = await plan(
      work,
      { vehicles: 60, capacity: 11_000, from: 7, to: 15 },
      60_000,
    );
    expect(new Set(unserved.map(({ reason }) => reason))).toEqual(new Set(['unreachable']));
    const placeOf = ({ lon, lat }) => [lon, lat];
    for (const { visits } of routes) {
      expect(visits.at(-1).kind).toBe('renewal');
      expect(metres(placeOf(visits.at(-1)), TIP)).toBeLessThan(1);
    }
    const days = routes.map(({ durationS }) => durationS);
    // This search is a fraction of the usual one, which `npm run bench:councils` holds to 10%.
    expect(Math.max(...days)).toBeLessThan((1.15 * sum(days)) / days.length);
    expect(new Set(routes.map(({ day }) => day))).toEqual(new Set([1, 2, 3, 4, 5]));

    const streets = routes.flatMap(({ visits }, round) =>
      visits
        .filter(({ kind }) => kind === 'street')
        .map((visit) => ({ round, at: placeOf(visit) })),
    );
    const isAmongItsOwn = ({ round, at }) => {
      const near = streets.filter((other) => metres(at, other.at) < 200);
      return 2 * near.filter((other) => other.round === round).length > near.length;
    };
    expect(streets.filter(isAmongItsOwn).length).toBeGreaterThan(0.85 * streets.length);
  });
});
