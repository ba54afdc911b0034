import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readInstance } from '../../shared/benchmarks/formats/read-instance';
import { readLayer } from '../../shared/io/gis/read-layer';
import { readOrderFile, readOrders } from '../../shared/io/orders/read-orders';
import { readProjectFile, writeProjectFile } from '../../shared/io/projects/project-file';
import { DELIVERIES } from '../../shared/jobs/deliveries/definition';
import { JOBS } from '../../shared/jobs/jobs';
import { newProject } from '../../shared/model/defaults';
import { cutExtract } from '../../shared/roads/osm/cut';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { bytes, vrplibText } from '../support/instances.js';
import { geoJsonText, shpBytes } from '../support/layers.js';
import { xlsxParts, zipOf } from '../support/workbooks.js';

const WIDTH = 1000;
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const placeOf = (at) =>
  [(at % WIDTH) / 5000, 51 + Math.floor(at / WIDTH) / 5000].map((own) => Number(own.toFixed(6)));
const lineOf = (at) => times(5, (step) => placeOf(at + step * WIDTH));

function table(count, coordinatesOf) {
  const headings = [
    'Order',
    'Customer',
    'Address',
    'Longitude',
    'Latitude',
    'Weight',
    'From',
    'To',
  ];
  const rowOf = (at) => [
    `SO-${at}`,
    `Shop ${at}`,
    `${at} Mill Lane`,
    ...coordinatesOf(at),
    at % 50,
    '09:00',
    '12:00',
  ];
  return [headings, ...times(count, rowOf)];
}
const csv = (count, coordinatesOf = placeOf) => `${table(count, coordinatesOf).join('\n')}\n`;

/** Rows of streets, with a street across them at every tenth node. */
function osm(count) {
  const way = (id, ids) =>
    `<way id="${id}">${ids.map((own) => `<nd ref="${own}"/>`).join('')}<tag k="highway" v="residential"/></way>`;
  const nodes = times(
    count,
    (at) => `<node id="${at}" lon="${placeOf(at)[0]}" lat="${placeOf(at)[1]}"/>`,
  );
  const rows = times(count / WIDTH, (row) =>
    way(
      row,
      times(WIDTH, (at) => row * WIDTH + at),
    ),
  );
  const across = times(WIDTH / 10, (at) =>
    way(
      count + at,
      times(count / WIDTH, (row) => row * WIDTH + 10 * at),
    ),
  );
  return `<osm>${[...nodes, ...rows, ...across].join('\n')}</osm>`;
}

const layer = (name, content) => readLayer([{ name, bytes: content }], null);
const tagged = (tag, parts) => `<${tag}>${parts.join('')}</${tag}>`;
const KINDS = {
  csv: [csv, readOrderFile],
  'csv-grid': [
    (count) => csv(count, (at) => [400_000 + (at % WIDTH), 250_000 + at / 10]),
    readOrderFile,
  ],
  xlsx: [(count) => zipOf(xlsxParts([{ rows: table(count, placeOf) }]), 6), readOrderFile],
  shp: [(count) => shpBytes(times(count, (at) => [lineOf(at)])), layer],
  geojson: [
    (count) => geoJsonText(times(count, (at) => [lineOf(at), { Name: `Road ${at}` }])),
    layer,
  ],
  kml: [
    (count) =>
      tagged(
        'kml',
        times(
          count,
          (at) =>
            `<Placemark><LineString><coordinates>${lineOf(at).join(' ')}</coordinates></LineString></Placemark>`,
        ),
      ),
    layer,
  ],
  gpx: [
    (count) =>
      tagged(
        'gpx',
        times(count, (at) =>
          tagged(
            'rte',
            lineOf(at).map(([lon, lat]) => `<rtept lat="${lat}" lon="${lon}"/>`),
          ),
        ),
      ),
    layer,
  ],
  osm: [osm, readRoadMap],
  pbf: [
    (count) => cutExtract('', bytes(osm(count)), { centre: [0, 51], reachM: 1e5 }),
    readRoadMap,
  ],
  vrp: [
    (count) =>
      vrplibText(
        times(count, (at) => [at % WIDTH, at, 1]),
        9,
      ),
    readInstance,
  ],
  gaps: [
    (count) => {
      const project = {
        ...newProject('', DELIVERIES),
        orders: readOrders('', bytes(csv(count))).orders,
      };
      return writeProjectFile({ project, plans: [], days: [], mapSource: null });
    },
    (name, file) => readProjectFile(name, file, JOBS),
  ],
};

const [action, kind, folder, size] = process.argv.slice(2);
const [make, read] = KINDS[kind];
const [path, smallest] = ['a', 'b'].map((name) => join(folder, `${name}.${kind}`));
if (action === 'write') {
  writeFileSync(path, make(Number(size)));
  writeFileSync(smallest, make(2 * WIDTH));
  console.log('null');
} else {
  // Loading and compiling the reader is paid for first, and is not counted.
  await read(smallest, readFileSync(smallest));
  const [cpu, beforeKb] = [process.cpuUsage(), process.resourceUsage().maxRSS];
  const content = readFileSync(path);
  await read(path, content);
  const { user, system } = process.cpuUsage(cpu);
  const peakMb = (process.resourceUsage().maxRSS - beforeKb) / 1024;
  console.log(
    JSON.stringify({ fileMb: content.length / 2 ** 20, cpuS: (user + system) / 1e6, peakMb }),
  );
}
