import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readPairs } from '../../../shared/io/tables/pairs';
import { readTable } from '../../../shared/io/tables/table';
import { cutExtract, settlementsIn } from '../../../shared/roads/osm/cut';
import { readPbf } from '../../../shared/roads/osm/pbf';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { packRoadMap } from '../../../shared/roads/road-map';
import { carTrips } from '../../../shared/roads/routing/car-distances';
import { dataFile, HAS_DATA } from '../../support/data-folder.js';
import { bytes } from '../../support/instances.js';
import { readRawOsm } from '../../support/raw-osm.js';
import { osmXml, SQUARE, town } from '../../support/towns.js';

const XML = osmXml(SQUARE, [['ABCDA']]);

test.each([
  ['', 'town.osm: the file is empty.'],
  ['Order ref,Customer\n', 'this is not an OpenStreetMap extract'],
  ['<kml></kml>', 'line 1: this is XML, but not an OpenStreetMap extract'],
  [XML.slice(0, -30), 'line 6: the XML is broken or cut short'],
  [XML.replace('lat="0"', 'lat="north"'), 'line 2: "north" is not a valid lat'],
  [XML.replace('residential', 'footway'), 'the map has no roads that vehicles may use'],
])('a wrong map %# is refused with its cause', (text, message) => {
  expect(() => readRoadMap('town.osm', bytes(text))).toThrow(message);
});

test('a way is cut where it leaves the extract, whatever the order of the nodes', () => {
  const { D, C, B, A } = SQUARE;
  const { segments } = town({ D, C, B, A }, [['ABXCD']]);
  expect([...segments.lengthM].map(Math.round)).toEqual([1000, 1000]);
});

test('a cut map keeps what lies in the area, and an area with nothing is refused', () => {
  const nodes = { ...SQUARE, E: [9000, 0, { place: 'town', name: 'Far' }], F: [9000, 500] };
  const source = bytes(
    osmXml(
      nodes,
      [['AB', { maxheight: '3' }], ['BC'], ['BE'], ['EF']],
      [['no_left_turn', 1, 'B', 2]],
    ),
  );
  const map = readRoadMap('cut', cutExtract('town.osm', source, { centre: [0, 0], reachM: 2000 }));
  expect([...map.segments.road].map((road) => map.roads[road])).toMatchObject([
    { name: 'AB', tags: { maxheight: '3' } },
    { name: 'BC' },
  ]);
  expect(map.restrictions).toEqual([
    { path: [0], exits: [2], tags: { restriction: 'no_left_turn' } },
  ]);
  expect(settlementsIn('town.osm', source).map(({ name }) => name)).toEqual(['Far']);
  expect(() => cutExtract('town.osm', source, { centre: [5, 5], reachM: 2000 })).toThrow(
    'town.osm: the map has nothing in the area around 5, 5.',
  );
});

describe.skipIf(!HAS_DATA)('real extracts', () => {
  const path = dataFile('maps/newport.osm.pbf');

  test('the PBF reader agrees with an independent one on every node and way', async () => {
    const raw = await readRawOsm(path);
    const nodes = [];
    const ways = [];
    readPbf(readFileSync(path), {
      node: (id, lon, lat) => nodes.push([id, lon, lat].join()),
      way: (id, refs, tags) => ways.push(JSON.stringify([id, refs, Object.fromEntries(tags)])),
      relation: () => undefined,
    });
    const rawNodes = [...raw.nodes].map(([id, place]) =>
      [id, ...place.map((d) => Math.round(d * 1e7))].join(),
    );
    const rawWays = raw.ways.map(({ id, refs, tags }) => JSON.stringify([id, refs, tags]));
    expect([nodes.length, ways.length]).toEqual([rawNodes.length, rawWays.length]);
    expect(nodes.find((node, at) => node !== rawNodes[at])).toBeUndefined();
    expect(ways.find((way, at) => way !== rawWays[at])).toBeUndefined();
  });

  test('a PBF file that is cut short or has a wrong byte is refused', () => {
    const whole = readFileSync(path);
    expect(() => readRoadMap('a.pbf', whole.subarray(0, 1e6))).toThrow(
      'the map is cut short at byte 1000000',
    );
    whole[500_000] ^= 1;
    expect(() => readRoadMap('a.pbf', whole)).toThrow('the map is damaged in the block at byte');
  });

  test('a map cut to an area that holds all of it is the same map', () => {
    const whole = readFileSync(path);
    const cut = cutExtract('a.pbf', whole, { centre: [-3, 51.5], reachM: 400_000 });
    const [before, after] = [whole, cut].map((file) =>
      Buffer.from(packRoadMap(readRoadMap('a.pbf', file))),
    );
    expect(after.equals(before)).toBe(true);
  });

  test.each([
    ['newport.osm.pbf', 'left'],
    ['stretford.osm', 'left'],
    ['aachen.osm.pbf', 'right'],
    ['andorra.osm.pbf', 'right'],
  ])('traffic in %s keeps %s', (name, side) => {
    expect(readRoadMap(name, readFileSync(dataFile(`maps/${name}`))).drivingSide).toBe(side);
  });

  test('an XML extract gives its roads', () => {
    const { roads } = readRoadMap('stretford.osm', readFileSync(dataFile('maps/stretford.osm')));
    expect(roads.map((road) => road.name)).toContain('Chester Road');
  });

  test.each([
    ['newport', 95],
    ['aachen', 95],
  ])('shortest routes in %s match Routino’s for %i pairs or more', (name, least) => {
    const map = readRoadMap(name, readFileSync(dataFile(`maps/${name}.osm.pbf`)));
    const file = readFileSync(dataFile(`maps/${name}.distances.csv`));
    const [header, ...rows] = readTable(file).rows.map(({ cells }) => cells);
    const ratios = carTrips(map, readPairs(name, file), true).map(
      (trip, at) => trip.distanceM / rows[at][header.indexOf('distance_m')],
    );
    expect(ratios.filter((ratio) => Math.abs(ratio - 1) <= 0.01).length).toBeGreaterThanOrEqual(
      least,
    );
  });
});
