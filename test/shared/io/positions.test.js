import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { distanceM, lonLatOf } from '../../../shared/geometry/geo';
import { readLayer } from '../../../shared/io/gis/read-layer';
import { readHeldRow } from '../../../shared/io/orders/held-rows';
import { openOrderFile, readOrderFile } from '../../../shared/io/orders/read-orders';
import { readSheet } from '../../../shared/io/orders/read-rows';
import { dataFile, HAS_DATA } from '../../support/data-folder.js';
import { bytes } from '../../support/instances.js';
import { layerFiles } from '../../support/layers.js';
import { gaps, scratchFolder } from '../../support/programs.js';

const scratch = scratchFolder(afterAll);
const read = (text, options, name = 'a.csv') =>
  readOrderFile(name, bytes(`${text}\n`), { home: null, swaps: false, ...options });
const missM = ({ orders }, place) => distanceM(lonLatOf(orders[0].location), place);

/** By gdaltransform, it is 380150.3, 389283.6 on the British National Grid. */
const SALE = [-2.3, 53.4];
const NEAR_SALE = { lat: 53.45, lon: -2.25 };

test.each([
  'Lat;Lon\n53°24′00″N;2°18\'0"W',
  "Lat;Lon\nN 53° 24.000';W 002° 18,000'",
  'Lat;Lon\n53 24 0;-2 18 0',
  'Lat;Lon\n53:24:00 N;2:18:00 W',
  'Lat;Lon\n2.3W;53.4N',
  'geox;geoy\n-2.30000;53.40000',
  'school_long;school_lat\n-2.30000;53.40000',
  'Lat;Lon\n(53.4, -2.3);(53.4, -2.3)',
  'Lat;Lon\n53.4\0;(2.3)',
  'Latitud;Longitud\n53,4º N;2,3º O',
  'X;Y\n−2.30000;53.40000',
  'Name;Location\nA;53.4,-2.3',
  'Name;Koordinaten\nA;53,4 -2,3',
  'Name;GPS\nA;53,4, -2,3',
  'Name;Lon/Lat\nA;-2.3 53.4',
  'Name;Position\nA;53° 24\' 0" N 2° 18\' 0" W',
  'Name;Anything\nA;POINT Z (-2.3 53.4 20)',
  'Name;Location 1\nA;"1 Mill Lane\nSale\n(53.40000, -2.30000)"',
  'Name;geom\nA;{"type":"Point","coordinates":[-2.3,53.4]}',
  'Name;Position\nA;https://maps.example/@53.4,-2.3,17z',
  'Name;geom\nA;"SRID=27700;POINT(380150.3 389283.6)"',
  'Name;Grid ref\nA;SJ 80150 89283',
  'X (EPSG:27700);Y\n380150,3;389283,6',
  'OSGB_E;OSGB_N\n380,150;389,284',
  'X;Y;SRID\n380 150;389 284;27700',
  'Postcode;Longitude;Latitude\nM33 7ZF;380150.3;389283.6',
  'Easting;Northing;Lat;Lon\n380150.3;389283.6;;',
])('finds the place in %j', async (text) => {
  expect(missM(await read(text), SALE)).toBeLessThan(2);
});

test('a grid is found from the depot, with a warning, even with its axes swapped', async () => {
  for (const text of ['X,Y\n464166.5,5538750.5', 'X,Y\n5538750.5,464166.5']) {
    const reading = await read(text, { home: { lat: 50.1, lon: 8.6 } });
    expect(missM(reading, [8.5, 50])).toBeLessThan(2);
    expect(reading.warnings[0]).toMatch(/UTM zone 32N.*--crs/);
  }
});

test.each([
  ['nothing says where it is', 'X,Y\n380150,389283', /not degrees.*Which coordinate.*--crs/],
  [
    'two grids fit',
    'Street,X,Y\nMain Street,315000,234000',
    /British National Grid.* and Irish Grid/,
  ],
  ['it is American', 'Street,Zip,X,Y\nMain Street,21201,433000,180000', /Which coordinate/],
  ['its code is not known', 'X,Y,EPSG\n380150,389283,99999', /EPSG:99999 is not a known/],
])('asks for the grid where %s', async (_, text, question) => {
  await expect(read(text)).rejects.toThrow(question);
});

test('swapped degrees are noticed without a depot too, and can always be put right', async () => {
  for (const text of [
    'Lat,Lon\n-2.3,53.4',
    'Lat,Lon\n-71.1,42.4',
    'Calle,Lat,Lon\nMayor,-3.7,40.4',
  ])
    expect((await read(text)).warnings[0]).toContain('--swap-lat-lon');
  expect((await read('Lat,Lon,Kg\n-1.28,36.82,1')).warnings).toEqual([]);
  expect(missM(await read('Lat,Lon\n8.5,50', { swaps: true }), [8.5, 50])).toBe(0);
});

test('0, 0 among real places is no position', async () => {
  const { orders } = await read('Lat,Lon\n53.4,-2.3\n0,0');
  expect(orders[1].location).toBeNull();
});

test('a held row keeps the place that its grid gave it', async () => {
  const [{ sheet, layout }] = await openOrderFile(
    'a.csv',
    bytes('X,Y,Kg\n380150.3,389283.6,heavy\n'),
  );
  const [held] = (await readSheet('a.csv', sheet, layout, { home: NEAR_SALE, swaps: false }))
    .heldRows;
  expect(missM(readHeldRow({ ...held, cells: held.cells.with(2, '5') }), SALE)).toBeLessThan(2);
});

describe('a layer of points', () => {
  const layer = (coordinates) =>
    JSON.stringify({
      ...{ type: 'Feature', geometry: { type: 'Point', coordinates } },
      properties: { BIN_ID: '007', Name: 'Library', Weight_kg: 40.5, LAT: 1, LON: 1 },
    });

  test('becomes orders, at its points rather than its own columns', async () => {
    expect((await read(layer(SALE), {}, 'a.geojson')).orders).toMatchObject([
      { ref: '007', name: 'Library', load: [40.5], location: { lat: 53.4, lon: -2.3 } },
    ]);
  });

  test('on a grid that it does not name is asked about as a table is', async () => {
    const text = layer([380150.3, 389283.6]);
    await expect(read(text, {}, 'a.geojson')).rejects.toThrow('--crs');
    expect(missM(await read(text, { code: 27700 }, 'a.geojson'), SALE)).toBeLessThan(2);
  });
});

test('a table with lines in WKT is a layer', async () => {
  const text =
    'Streets\nName,the_geom\nGap,\nMill Lane,"MULTILINESTRING M ((0 51 7, 1 52 8),(1 52 8,2 53 9))"\n';
  const { features } = await readLayer(layerFiles({ 'a.csv': text }), null);
  expect(features.map(({ lines, values }) => [values.get('Name'), lines.flat(2)])).toEqual([
    ['Gap', []],
    ['Mill Lane', [0, 51, 1, 52, 1, 52, 2, 53]],
  ]);
});

test('the command line takes its answers as options', async () => {
  const path = scratch('a.tsv', 'Across\tUp\tKg\n380150\t389284\t1,200\n');
  const answers = [
    '--column',
    'across=lon',
    '--column',
    'Up=lat',
    '--crs',
    'EPSG:27700',
    '--decimal',
    'comma',
  ];
  const { stdout } = await gaps('inspect', path, ...answers, '--json');
  expect(JSON.parse(stdout).items).toMatchObject([{ lat: expect.closeTo(53.4, 4), weightKg: 1.2 }]);
});

describe.skipIf(!HAS_DATA)('published lists', () => {
  test.each([
    ['bath/Grit_Bins.csv', 439, [-2.50705, 51.32623]],
    ['manchester/gritbins.csv', 186, [-2.24422, 53.41749]],
    ['trafford/Recycling.csv', 37, [-2.35078, 53.38388]],
    ['cambridgeshire/cambridgeshire.csv', 385, [0.18462, 52.23848]],
    ['madrid/RecogidaContenedoresAceiteUsado.csv', 122, [-3.70757, 40.40065]],
  ])('%s reads as GDAL reads it', async (path, count, place) => {
    const reading = await readOrderFile(
      path,
      readFileSync(dataFile(`user-files/published/${path}`)),
    );
    expect(reading.orders.filter(({ location }) => location !== null)).toHaveLength(count);
    expect(reading.orders).toHaveLength(count);
    expect(missM(reading, place)).toBeLessThan(1);
  });
});
