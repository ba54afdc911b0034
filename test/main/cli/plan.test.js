import { existsSync, readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { sampleMapXml, sampleOrdersCsv } from '../../../assets/sample-town/files';
import { DEPOT_SPOT, placeOf } from '../../../assets/sample-town/layout';
import { readProjectFile } from '../../../shared/io/projects/project-file';
import { rateSetsOf } from '../../../shared/jobs/gritting/rate-sets';
import { JOBS } from '../../../shared/jobs/jobs';
import { gaps, scratchFolder } from '../../support/programs.js';
import { osmXml, SQUARE } from '../../support/towns.js';
import { json, QUICK } from './run.js';

const file = scratchFolder(afterAll);
const map = file('town.osm', sampleMapXml());
const orders = file('orders.csv', sampleOrdersCsv());
const depot = Object.values(placeOf(DEPOT_SPOT)).join();

describe('gaps plan', () => {
  test('a saved project gives the same plan again', async () => {
    const options = ['--map', map, '--orders', orders, '--depot', depot, '--vehicles', '5'];
    const plan = await json(
      'plan',
      ...options,
      ...QUICK,
      '--save',
      file('day.gaps'),
      '--pdf',
      file('day.pdf'),
    );
    expect(plan.routes.flatMap(({ visits }) => visits)).toHaveLength(54);
    expect(await json('plan', file('day.gaps'), ...QUICK)).toEqual(plan);
    expect(readFileSync(file('day.pdf'), 'latin1')).toMatch(/^%PDF/);
  });

  test('--rates plans a set of routes for each, and a project keeps those that are not asked for', async () => {
    const square = file('rates.osm', osmXml(SQUARE, [['AB'], ['BC'], ['CD'], ['DA']]));
    const streets = ['--service', 'gritting', '--map', square, '--roads', 'residential'];
    const quick = ['--iterations', '200', '--workers', '1', '--save', file('rates.gaps')];
    const first = await json(
      ...['plan', ...streets, '--depot', '0,0', '--capacity', '600', '--rates', '10,40'],
      ...[...quick, '--export', file('totals.csv')],
    );
    const sets = [first, ...first.otherRates];
    expect(sets.map(({ rateGm2, routes }) => [rateGm2, routes.length > 1])).toEqual([
      [10, false],
      [40, true],
    ]);
    expect(existsSync(file('totals-40gm2.csv'))).toBe(true);
    await json('plan', file('rates.gaps'), '--rates', '20', ...quick);
    const { project, plans } = readProjectFile('', readFileSync(file('rates.gaps')), JOBS);
    const rateOf = ({ planId }) => plans.find(({ id }) => id === planId).spreadRateGm2;
    expect(rateSetsOf(project).map(rateOf)).toEqual([10, 20, 40]);
  });

  test('exports are chosen by their names, and one comes back as present routes', async () => {
    const options = ['--map', map, '--depot', depot, '--vehicles', '5', ...QUICK];
    const names = ['day.xlsx', 'day-totals.csv', 'day.html'];
    const exports = names.flatMap((name) => ['--export', file(name)]);
    const plan = await json('plan', '--orders', orders, ...options, ...exports, '--units', 'miles');
    expect(readFileSync(file('day-totals.csv'), 'utf8')).toContain('Distance (miles)');
    expect(existsSync(file('day.html.zip'))).toBe(true);
    const { present } = await json('plan', '--orders', file('day.xlsx'), ...options);
    expect(present).toMatchObject({ routeCount: plan.routes.length, breachCount: 0 });
    expect(present.distanceM / plan.distanceM).toBeCloseTo(1, 2);

    const refused = await gaps('plan', '--orders', orders, ...options, '--export', file('day.doc'));
    expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('.geojson')]);
  });

  test('works south of the equator and without a map, with warnings on standard error', async () => {
    const sydney = file('sydney.csv', 'Lat,Lon,Weight\n-33.87,151.21,5\n');
    const { stdout, stderr } = await gaps(
      'plan',
      '--orders',
      sydney,
      '--depot',
      '-33.9,151.2',
      ...QUICK,
    );
    expect(stdout).toContain('Orders: 1 of 1');
    expect(stderr).toContain('estimates');
  });
});

describe('a day of deliveries', () => {
  const list = file(
    'day.csv',
    'Order,Lat,Lon,Weight,Service,Skills,Route,Seq\nA,51.51,-3,90,200,,1,1\nB,51.52,-3,90,200,,2,1\nC,51.53,-3,5,5,crane,,\n',
  );
  const day = ['plan', '--orders', list, '--depot', '51.5,-3', '--capacity', '100', ...QUICK];

  test('has reloads, a break, checked remedies and the cost of the file’s routes', async () => {
    const plan = await json(
      ...day,
      '--vehicles',
      '1',
      '--reload',
      '15',
      '--break',
      '10:00-12:00,30',
      '--shift',
      '07:00-16:00',
    );
    expect(plan.routes[0].visits.map(({ kind }) => kind).sort()).toEqual([
      'break',
      'order',
      'order',
      'renewal',
    ]);
    expect(plan).toMatchObject({
      breaches: [],
      unserved: [{ ref: 'C', reason: 'skill', remedies: ['Give each Van crane'] }],
      present: { routeCount: 2, breachCount: 1 },
    });
  });

  test('says when latitude and longitude seem swapped, and swaps them when told', async () => {
    const swapped = [
      'plan',
      '--orders',
      file('swapped.csv', 'Lat,Lon,Weight\n-3,51.51,1\n'),
      '--depot',
      '51.5,-3',
      ...QUICK,
    ];
    expect((await json(...swapped)).warnings).toContainEqual(
      expect.stringContaining('--swap-lat-lon'),
    );
    expect((await json(...swapped, '--swap-lat-lon')).routes[0].visits).toMatchObject([
      { lat: 51.51, lon: -3 },
    ]);
  });
});

describe('roads and addresses', () => {
  const house = [990, 500, { 'addr:housenumber': '7', 'addr:street': 'Mill Road' }];
  const square = file(
    'square.osm',
    osmXml({ ...SQUARE, E: house, F: [-99, 0] }, [
      ['AB', { maxheight: '3' }],
      ['BC', { name: 'Mill Road' }],
      ['CDA'],
      ['AF'],
    ]),
  );
  const addresses = file(
    'addresses.csv',
    'Order ref,Address,Weight\nA,7 mill rd,5\nB,1 Other Street,5\n',
  );
  const plan = (...options) =>
    json(
      'plan',
      '--map',
      square,
      '--orders',
      addresses,
      '--depot',
      '0,-0.0005',
      ...QUICK,
      ...options,
    );

  test('inspect --map looks addresses up, and leaves what it cannot find as null', async () => {
    const { items, warnings } = await json('inspect', addresses, '--map', square);
    expect(items).toMatchObject([
      { lat: expect.closeTo(0.0045, 4), confidence: 1 },
      { lat: null, confidence: 0 },
    ]);
    expect(warnings).toEqual([
      expect.stringContaining('1 order has no latitude and longitude, nor an address'),
    ]);
  });

  test('plan takes the vehicle’s height and the speed factor', async () => {
    const [usual, slow] = [await plan(), await plan('--speed-factor', '0.5')];
    expect(usual.unserved).toMatchObject([{ ref: 'B', reason: 'no-location' }]);
    expect((slow.durationS - 300) / (usual.durationS - 300)).toBeCloseTo(2, 1);
    const passesBridge = ({ routes }) =>
      routes[0].path.some(
        ([lon, lat], at, path) =>
          lat === 0 && lon === 0 && [path[at - 1], path[at + 1]].some((next) => next?.[0] > 0),
      );
    expect([usual, await plan('--height', '3.2')].map(passesBridge)).toEqual([true, false]);
  });

  test('--area cuts the map', async () => {
    const lengths = [
      await json('inspect', square),
      await json('inspect', square, '--area', '0,0,0.5'),
    ].map(({ lengthM }) => Math.round(lengthM));
    expect(lengths).toEqual([4099, 99]);
  });
});
