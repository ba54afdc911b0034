import { zipSync } from 'fflate';
import { afterAll, describe, expect, test } from 'vitest';
import { readLayerFile } from '../../../main/cli/layer-source';
import { sumBy } from '../../../shared/base/collections';
import { distanceM } from '../../../shared/geometry/geo';
import { projectionOf } from '../../../shared/io/gis/crs/crs';
import { readLayer } from '../../../shared/io/gis/read-layer';
import { featureLengthM } from '../../../shared/streets/layers/layer';
import { dataFile, HAS_DATA } from '../../support/data-folder.js';
import { BRITISH_PRJ, dbfBytes, geoJsonText, layerFiles, shpBytes } from '../../support/layers.js';
import { gaps, scratchFolder } from '../../support/programs.js';

const scratch = scratchFolder(afterAll);
const read = (contents, system = null) => readLayer(layerFiles(contents), system);
const zip = (contents) =>
  zipSync(Object.fromEntries(layerFiles(contents).map(({ name, bytes }) => [name, bytes])), {
    level: 0,
  });
const pairs = (...numbers) => numbers.flatMap((x, at) => (at % 2 ? [] : [[x, numbers[at + 1]]]));

const LINE = pairs(-2.3, 53.4, -2.29, 53.41);
/** The same on the British National Grid, by gdaltransform. */
const ON_GRID = pairs(380150.3, 389283.6, 380819.7, 390393.4);
const SHAPEFILE = { 'a.shp': shpBytes([[LINE]]), 'a.dbf': dbfBytes('Name', ['Rue d’Été']) };
const kml = (inner) =>
  `<kml><Document><Placemark>${inner}<LineString><coordinates>-2.3, 53.4,0\n-2.29,53.41</coordinates></LineString></Placemark></Document></kml>`;
const gpx = (outer, inner, point) =>
  `<gpx><${outer}><name>Rue d’Été</name>${inner(LINE.map(([lon, lat]) => `<${point} lat="${lat}" lon="${lon}"/>`).join(''))}</${outer}></gpx>`;
const NAMED = { Name: 'Rue d’Été' };

const FORMS = {
  'loose shapefile': SHAPEFILE,
  'measured shapefile': { ...SHAPEFILE, 'a.shp': shpBytes([[LINE]], 23) },
  'shapefile on a grid, in mixed case': {
    'A.SHP': shpBytes([[ON_GRID]], 13),
    'a.DBF': SHAPEFILE['a.dbf'],
    'a.Prj': BRITISH_PRJ,
  },
  'zip from a Mac': {
    'a.ZIP': zip({
      'in/a.shp': SHAPEFILE['a.shp'],
      'in/a.dbf': SHAPEFILE['a.dbf'],
      '__MACOSX/in/._a.shp': 'x',
    }),
  },
  GeoJSON: { 'a.geojson': geoJsonText([[LINE, NAMED]]) },
  'GeoJSON edited by hand': {
    'a.json': `// Streets\n${geoJsonText([[LINE, NAMED]]).replace(/}$/, ', "bbox": NaN, }')}`,
  },
  'GeoJSON with a crs': {
    'a.json': geoJsonText([[ON_GRID, NAMED]], {
      crs: { properties: { name: 'urn:ogc:def:crs:EPSG::27700' } },
    }),
  },
  'KML with data': {
    'a.kml': kml('<ExtendedData><Data name="Name"><value>Rue d’Été</value></Data></ExtendedData>'),
  },
  'KMZ with a table': {
    'a.kmz': zip({
      'doc.kml': kml(
        '<description><![CDATA[<TR><TH>Name</TH><TD><b>Rue</b> d&#8217;Été</TD></TR>]]></description>',
      ),
    }),
  },
  'KMZ that links to its own layer, in a zip': {
    'a.zip': zip({
      'a.kmz': zip({
        'doc.kml': '<kml><NetworkLink><Link><href>a.kml</href></Link></NetworkLink></kml>',
        'a.kml': kml('<name>Rue d’Été</name>'),
      }),
    }),
  },
  'GPX track': { 'a.gpx': gpx('trk', (points) => `<trkseg>${points}</trkseg>`, 'trkpt') },
  'GPX route': { 'a.GPX': gpx('rte', (points) => points, 'rtept') },
};

test.each(Object.keys(FORMS))('%s gives the same street', async (form) => {
  const { features } = await read(FORMS[form]);
  expect(features.map(({ values }) => Object.fromEntries(values))).toEqual([NAMED]);
  const gapsM = features[0].lines.flat().map((point, at) => distanceM(point, LINE[at]));
  expect(gapsM.map(Math.round)).toEqual([0, 0]);
});

test.each([
  ['no word of it', [0x43, 0x61, 0x66, 0xe9, 0x92, 0x73], 0, '', 'Café’s'],
  ['a .cpg', [0xa3, 0xf3, 0x64, 0x9f], 0, 'ANSI 1250', 'Łódź'],
  ['an ISO .cpg', [0xa3, 0xf3, 0x64, 0xbc], 0, '88592', 'Łódź'],
  ['a language byte', [0xcc, 0xe8, 0xf0], 0xc9, '', 'Мир'],
  ['a DOS language byte', [0x4b, 0x94, 0x6c, 0x6e], 0x02, '', 'Köln'],
])('a table’s encoding is found from %s', async (_, cell, language, cpg, name) => {
  const dbf = dbfBytes('Name', [cell], language);
  const { features } = await read({ ...SHAPEFILE, 'a.dbf': dbf, 'a.cpg': cpg });
  expect(features[0].values.get('Name')).toBe(name);
});

test('parts, empty shapes and points are kept', async () => {
  const { features, warnings } = await read({ 'a.shp': shpBytes([[LINE, LINE], null]) });
  expect(features.map(({ lines }) => lines)).toEqual([[LINE, LINE], []]);
  expect(warnings).toContain('1 feature has no geometry.');
  const bins = await read({ 'a.gpx': '<gpx><wpt lat="53" lon="-2"/></gpx>' });
  expect(bins.features[0].points).toEqual([[-2, 53]]);
});

test.each([
  [2157, [713315.5, 729093.3], [-6.3, 53.3]],
  [29903, [313389.0, 229065.8], [-6.3, 53.3]],
  [2154, [648583.3, 6855774.7], [2.3, 48.8]],
  [28992, [128588.1, 479184.3], [5, 52.3]],
  [27200, [2660719.7, 5988088.9], [174.8, -41.3]],
  [2056, [2680120.2, 1250450.3], [8.5, 47.4]],
  [25832, [464166.5, 5538750.5], [8.5, 50]],
  [31467, [3464227.2, 5540526.8], [8.5, 50]],
  [2246, [1568573.9, 255010.2], [-84.5, 38.2]],
  [3844, [564954.2, 484257.9], [25.835, 45.855]],
  [7791, [497091.6, 4625906.1], [8.965, 41.785]],
  [9794, [489353.6, 6587552.2], [0.26, 46.355]],
  [31252, [181.4, 272918.6], [13.335, 47.595]],
  [7855, [323920.6, 5814491.0], [145, -37.8]],
])('EPSG:%i is within 3 m of gdaltransform', async (code, position, place) => {
  const projection = await projectionOf(`EPSG:${code}`);
  expect(distanceM(projection.toLonLat(position), place)).toBeLessThan(3);
});

test('the command line asks for a grid that a file does not name, and takes the answer', async () => {
  scratch('Bare.DBF', SHAPEFILE['a.dbf']);
  const path = scratch('bare.shp', shpBytes([[ON_GRID]]));
  const asked = await gaps('inspect', path);
  expect([asked.status, asked.stderr]).toEqual([1, expect.stringMatching(/not degrees.*--crs/)]);
  const { stdout } = await gaps('inspect', path, '--crs', 'EPSG:27700', '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    ...{ kind: 'lines', count: 1 },
    items: [{ name: NAMED.Name, lat: expect.closeTo(53.4, 4), lon: expect.closeTo(-2.3, 4) }],
  });
});

test('files past a limit, or with a part missing, are refused with the cause', async () => {
  const swollen = Buffer.from(zip(SHAPEFILE));
  swollen.writeUInt32LE(2 ** 30, swollen.indexOf('PK\x01\x02') + 24);
  await expect(read({ 'a.zip': swollen })).rejects.toThrow('a.zip: it unpacks to over 500 MB');
  await expect(read({ 'a.kml': `<kml>${'<a>'.repeat(200)}` })).rejects.toThrow('nested too deeply');
  await expect(read({ 'a.dbf': SHAPEFILE['a.dbf'] })).rejects.toThrow('the .shp file is missing');
  await expect(read({ ...SHAPEFILE, 'a.dbf': dbfBytes('Name', []) })).rejects.toThrow('has 0 rows');
});

describe.skipIf(!HAS_DATA)('published layers', () => {
  test.each([
    ['manchester/Carriageway.shp', 7942, '627.8', [-2.27241, 53.37178]],
    ['trafford/traffordgritting.zip', 163, '270.0', [-2.3733, 53.38202]],
    ['trafford/Gritting_routes_2014_2_26_11_10.KML', 163, '270.0', [-2.3733, 53.38203]],
    ['georgetown-ky/SnowRemovalPrioritization.zip', 3609, '1289.4', [-84.55267, 38.19507]],
    ['cambridge-ma/DPW_SnowEmergencyTowRoutes.geojson', 97, '50.2', [-71.11855, 42.37332]],
  ])('%s reads as GDAL reads it', async (path, count, km, first) => {
    const { features } = await readLayerFile(dataFile(`user-files/published/${path}`), null);
    expect(features).toHaveLength(count);
    expect((sumBy(features, featureLengthM) / 1000).toFixed(1)).toBe(km);
    expect(distanceM(features[0].lines[0][0], first)).toBeLessThan(1);
  });
});

test('a row that a .dbf marks as deleted takes its shape with it', async () => {
  const dbf = dbfBytes('Name', ['Gone', 'Kept']);
  dbf.write('*', dbf.indexOf('Gone') - 1);
  const { features } = await read({ 'a.shp': shpBytes([[LINE], [LINE]]), 'a.dbf': dbf });
  expect(features.map(({ values }) => values.get('Name'))).toEqual(['Kept']);
});
