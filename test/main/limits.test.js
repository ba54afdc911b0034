import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { LIMITS } from '../../shared/base/limits';
import { CLI } from '../support/data-folder.js';
import { vrplibText } from '../support/instances.js';
import { scratchFolder } from '../support/programs.js';
import { odsCell, odsParts, odsRow, xlsxParts, zipOf } from '../support/workbooks.js';

const scratch = scratchFolder(afterAll);

/** Past either cap the process is killed, and has no status. */
function capped(...args) {
  return spawnSync(process.execPath, ['--max-old-space-size=200', CLI, ...args], {
    ...{ encoding: 'utf8', timeout: 30_000 },
  });
}

/** It takes no room on disk. */
function fileOver(name, limit) {
  truncateSync(scratch(name, ''), limit + 1);
  return scratch(name);
}

/** A zip whose first entry claims another size. */
function claiming(size, contents) {
  const zip = Buffer.from(zipOf(contents, 1));
  zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}

const farCell = () => {
  const parts = xlsxParts([{ rows: [['Address']] }]);
  return { ...parts, 'xl/sheet0.xml': parts['xl/sheet0.xml'].replace('A1', 'XFD1048576') };
};
const endlessRow = odsRow(odsCell('x', 'table:number-columns-repeated="999"')).replace(
  '>',
  ' table:number-rows-repeated="999999">',
);
const endlessFleet = vrplibText([[1, 1, 1]], 5, '\nVEHICLES : 999999999').replace(
  'DEPOT_SECTION',
  'VEHICLES_DEPOT_SECTION\n1 1\n$&',
);

test.each([
  ['is over 50 MB', () => fileOver('a.csv', LIMITS.tableBytes)],
  ['is over 200 MB', () => fileOver('a.geojson', LIMITS.layerBytes)],
  ['is over 2,000 MB', () => fileOver('a.osm.pbf', LIMITS.mapBytes)],
  ['unpacks to over 200 MB', () => scratch('a.xlsx', claiming(2 ** 30, farCell()))],
  ['unpacks to over 1,000 MB', () => scratch('a.gaps', claiming(2 ** 31, { map: 'x' }))],
  ['the zip is damaged', () => scratch('a.zip', claiming(10, { 'a.kml': new Uint8Array(4e7) }))],
  ['over 100,000 rows', () => scratch('b.csv', `Lat,Lon\n${'1,2\n'.repeat(1e6)}`)],
  ['over 1,000 columns', () => scratch('c.csv', ','.repeat(4e7))],
  ['over 1,000 columns', () => scratch('b.xlsx', zipOf(farCell()))],
  ['over 5,000,000 cells', () => scratch('a.ods', zipOf(odsParts([endlessRow])))],
  ['JSON is nested too deeply', () => scratch('b.geojson', '['.repeat(2e7))],
  ['over 2,000,000 positions', () => scratch('c.geojson', `[${'[1,2],'.repeat(3e6)}`)],
  ['XML is nested too deeply', () => scratch('a.osm', `<osm>${'<a>'.repeat(3e6)}`)],
  ['over 1,000,000 lines', () => scratch('a.vrp', `DIMENSION : 1${'\n'.repeat(2e7)}`)],
  ['VEHICLES is 999999999', () => scratch('b.vrp', endlessFleet)],
])('within caps on memory and time, a file is refused with "%s" (%#)', (cause, make) => {
  const path = make();
  const { status, stderr } = capped('inspect', path);
  expect(stderr).toContain(`${path}: `);
  expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
});

test('within the same caps, too many tasks for one plan are refused', () => {
  const rows = Array.from(
    { length: 15_500 },
    (_, at) => `${51 + (at % 125) / 1e3},${Math.floor(at / 125) / 1e3}`,
  );
  const orders = scratch('many.csv', `Lat,Lon\n${rows.join('\n')}\n`);
  const { status, stderr } = capped('plan', '--orders', orders, '--depot', '51,0');
  expect([status, stderr]).toEqual([1, expect.stringContaining('where the limit is 15,000')]);
});
