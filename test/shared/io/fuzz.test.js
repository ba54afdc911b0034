import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, unzlibSync } from 'fflate';
import { PbfReader, PbfWriter } from 'pbf';
import { expect, test } from 'vitest';
import { UserError } from '../../../shared/base/user-error';
import { readInstance } from '../../../shared/benchmarks/formats/read-instance';
import { readSolution } from '../../../shared/benchmarks/formats/solution-file';
import { readLayer } from '../../../shared/io/gis/read-layer';
import { openOrderFile } from '../../../shared/io/orders/read-orders';
import { readSheet } from '../../../shared/io/orders/read-rows';
import { readProjectFile } from '../../../shared/io/projects/project-file';
import { readPairs } from '../../../shared/io/tables/pairs';
import { JOBS } from '../../../shared/jobs/jobs';
import { heldRowSchema, orderSchema } from '../../../shared/model/order-schema';
import { cutExtract } from '../../../shared/roads/osm/cut';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { packRoadMap } from '../../../shared/roads/road-map';
import { featureLengthM } from '../../../shared/streets/layers/layer';
import { damage } from '../../support/damage.js';
import { bytes, carpText, instanceFrom, vrplibText } from '../../support/instances.js';
import { BRITISH_PRJ, dbfBytes, geoJsonText, layerFiles, shpBytes } from '../../support/layers.js';
import { osmXml } from '../../support/towns.js';
import { odsCell, odsParts, odsRow, xlsxParts, zipOf } from '../../support/workbooks.js';

const RUNS = Number(process.env.GAPS_FUZZ_RUNS ?? 100);
const SEED = Number(process.env.GAPS_FUZZ_SEED ?? 1);

const only = (files) => Object.entries(files)[0];

async function orders(name, content) {
  const [{ sheet, layout }] = await openOrderFile(name, content);
  const reading = await readSheet(name, sheet, layout, { home: null, swaps: false });
  for (const order of reading.orders) orderSchema.parse(order);
  for (const row of reading.heldRows) heldRowSchema.parse(row);
}

async function layer(files) {
  const { features } = await readLayer(layerFiles(files), null);
  expect(features.map(featureLengthM).every(Number.isFinite)).toBe(true);
}

function map(name, content) {
  const roadMap = readRoadMap(name, content);
  expect([...roadMap.bounds, ...roadMap.segments.lengthM].every(Number.isFinite)).toBe(true);
  packRoadMap(roadMap);
  cutExtract(name, content, { centre: [0, 0], reachM: 1000 });
}

/** A map's blocks, unpacked, so that damage to them gets past the checksum. */
function blocksOf(file) {
  const blocks = [];
  const field = (content, wanted, read) =>
    new PbfReader(content).readFields(
      (own, found, pbf) => own === wanted && found.push(read(pbf)),
      [],
    )[0];
  for (let at = 0; at < file.length;) {
    const start = at + 4 + Buffer.from(file).readUInt32BE(at);
    at = start + field(file.subarray(at + 4, start), 3, (pbf) => pbf.readVarint());
    blocks.push(unzlibSync(field(file.subarray(start, at), 3, (pbf) => pbf.readBytes())));
  }
  return { ...blocks };
}

function pbfOf(blocks) {
  const parts = Object.values(blocks).flatMap((block, at) => {
    const [blob, header] = [new PbfWriter(), new PbfWriter()];
    blob.writeBytesField(1, block);
    header.writeStringField(1, at === 0 ? 'OSMHeader' : 'OSMData');
    header.writeVarintField(3, blob.pos);
    return [Buffer.of(0, 0, 0, header.pos), header.finish(), blob.finish()];
  });
  return new Uint8Array(Buffer.concat(parts));
}

const LINE = [
  [380150, 389283],
  [380819, 390393],
];
const SHAPEFILE = {
  ...{ 'a.shp': shpBytes([[LINE, LINE], null], 13), 'a.dbf': dbfBytes('Name', ['Été', 'B']) },
  ...{ 'a.prj': BRITISH_PRJ, 'a.cpg': '1250' },
};
const TIME = { value: 0.375, format: 'hh:mm', formula: 'A1' };
const XLSX = xlsxParts([
  {
    rows: [
      ['Order', 'Address', 'Kg', 'From'],
      [{ value: 7, format: '000' }, 'Mill Lane', 1.234, TIME],
      ['B'],
    ],
    merges: ['B2:B3'],
  },
]);
const ODS = odsParts([
  odsRow(odsCell('Address'), odsCell('Kg'), odsCell('From')),
  odsRow(
    odsCell('Mill<text:s/>Lane', 'table:number-rows-spanned="2"'),
    odsCell('2', 'office:value="2" table:number-columns-repeated="1"'),
    odsCell('9', 'office:time-value="PT09H00M00S"'),
  ).replace('>', ' table:number-rows-repeated="2">'),
]);
const OSM = osmXml(
  {
    A: [0, 0],
    B: [100, 0, { barrier: 'gate' }],
    C: [100, 100],
    D: [0, 100, { 'addr:housenumber': '1-5', 'addr:street': 'AB', place: 'town', name: 'D' }],
  },
  [
    ['AB', { maxspeed: '30 mph', maxheight: '3.5' }],
    ['BCD', { oneway: 'yes' }],
    ['ABCA', { highway: undefined, natural: 'coastline' }],
    ['ACDA', { highway: undefined, building: 'yes' }],
  ],
  [['no_left_turn', 1, 'B', 2]],
);
const PBF = cutExtract('a.osm', bytes(OSM), { centre: [0, 0], reachM: 1000 });
const GAPS = readFileSync(new URL('../../fixtures/deliveries-v3.gaps', import.meta.url));
const CARP = carpText(
  [
    [1, 2, 3, 1],
    [2, 3, 4],
  ],
  5,
);
const VRP = vrplibText(
  [
    [1, 2, 3],
    [4, 5, 1],
  ],
  5,
  '\nVEHICLES : 1',
);

const table = (text) => [{ 'a.csv': text }, (files) => orders(...only(files))];
const benchmark = (text) => [{ 'a.txt': text }, (files) => readInstance(...only(files))];

/** A sound file, and how it is read. */
const PARSERS = {
  CSV: table(
    'Title\nRef,Customer,Lat,Lon,Weight (t),Service,From,To\n1,"A, ""B""",51.5,-3,"1,200.5 kg",0:15,9am,0.5\n2,C,51°30′N,3 W,1,5,9.30,1200\nTotal,,,,2,,,\n',
  ),
  'CSV on a grid': table(
    'sep=;\nStreet;No;X;Y;Slot\nMill Lane;1;380150,5;389283;9-12\nLow Road;2;380 819;390393;by 10am\n',
  ),
  'CSV with one column of positions': table(
    'Name\tPosition\nA\tPOINT (-3 51)\nB\t51.5, -3.1\nC\tSJ 801 892\n',
  ),
  'CSV of pairs': [
    { 'a.csv': 'from_lat,from_lon,to_lat,to_lon\n1,2,3.5,4\n' },
    (files) => readPairs(...only(files)),
  ],
  'CSV of lines': [
    { 'a.csv': 'Name,WKT\nA,"SRID=4326;MULTILINESTRING ((0 51,1 52),(1 52,2 53))"\n' },
    layer,
  ],
  xlsx: [XLSX, (parts) => orders('a.xlsx', zipOf(parts))],
  ods: [ODS, (parts) => orders('a.ods', zipOf(parts))],
  zip: [{ 'a.zip': zipOf(SHAPEFILE, 6) }, layer],
  shapefile: [SHAPEFILE, layer],
  GeoJSON: [
    {
      'a.json': geoJsonText([[LINE, { Name: 'A' }]], {
        crs: { properties: { name: 'EPSG:27700' } },
      }),
    },
    layer,
  ],
  'GeoJSON of points': [
    {
      'a.json':
        '{"type":"Feature","properties":{"Kg":1},"geometry":{"type":"MultiPoint","coordinates":[[1,2],[3,4]]}}',
    },
    (files) => orders(...only(files)),
  ],
  KML: [
    {
      'a.kml':
        '<kml><Folder><Placemark><description><![CDATA[<tr><td>A</td><td>&#233;</td></tr>]]></description><LineString><coordinates>0,51,0 1,52</coordinates></LineString></Placemark></Folder></kml>',
    },
    layer,
  ],
  GPX: [
    {
      'a.gpx':
        '<gpx><trk><name>A</name><trkseg><trkpt lat="51" lon="0"/><trkpt lat="52" lon="1"/></trkseg></trk></gpx>',
    },
    layer,
  ],
  'OSM XML': [{ 'a.osm': OSM }, (files) => map(...only(files))],
  'OSM PBF': [{ 'a.pbf': PBF }, (files) => map(...only(files))],
  'OSM PBF blocks': [blocksOf(PBF), (blocks) => map('a.pbf', pbfOf(blocks))],
  '.gaps': [
    { 'project.json': unzipSync(GAPS)['project.json'] },
    (parts) => readProjectFile('a.gaps', zipOf({ ...parts, map: OSM }), JOBS),
  ],
  VRPLIB: benchmark(
    VRP.replace(
      'DEPOT_SECTION',
      'VEHICLES_DEPOT_SECTION\n1 1\nTIME_WINDOW_SECTION\n1 0 9\n2 0 9\n3 0 9\n$&',
    ),
  ),
  TSPLIB: benchmark(
    'TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2\n3\n',
  ),
  Solomon: benchmark(
    'C1\nVEHICLE\nNUMBER CAPACITY\n2 9\nCUSTOMER\n0 0 0 0 0 99 0\n1 3 4 1 0 50 5\n',
  ),
  CARP: benchmark(CARP),
  MCGRP: benchmark(
    '#Vehicles: 1\nCapacity: 9\nDepot: 1\n#Nodes: 2\n#Edges: 1\n#Arcs: 0\n#Required-N: 1\n#Required-E: 1\n#Required-A: 0\n#Nb-Turns: 1\n---NODES---\n2 1 1 0 0\n---EDGES---\n1 2 1 1 3\n---TURNS---\n1 2 1 8 U\n',
  ),
  solutions: [
    { 'a.sol': 'Route #1: 1 -1\nCost 6\n', 'b.sol': '6\n0 1 (D 0,1,1) (S 1,1,2) (D 0,1,1)\n' },
    (files) => Object.entries(files).map((file) => readSolution(instanceFrom(CARP), ...file)),
  ],
};

test.each(Object.keys(PARSERS))(
  'damaged %s is read or gives a user error',
  async (name) => {
    const [files, read] = PARSERS[name];
    await read(Object.fromEntries(layerFiles(files).map((file) => [file.name, file.bytes])));
    const property = fc.asyncProperty(damage, async (harm) => {
      try {
        await read(harm(files));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS });
  },
  90_000 + 100 * RUNS,
);
