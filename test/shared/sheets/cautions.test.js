import { strFromU8, strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { exportPlan } from '../../../shared/io/export/export-plan';
import { openOrderFile, readOrderFile } from '../../../shared/io/orders/read-orders';
import { readSheet } from '../../../shared/io/orders/read-rows';
import { readSheets } from '../../../shared/io/tables/workbook';
import { jobOf } from '../../../shared/jobs/jobs';
import { panelTotals } from '../../../shared/sheets/figures/headline-figures';
import { renderSheets } from '../../../shared/sheets/render-pdf';
import { councilDay } from '../../support/council.js';
import { Day, HOUR, scattered } from '../../support/dispatch.js';
import { HAS_POPPLER, pdfPages } from '../../support/programs.js';
import { at, order, SQUARE, town } from '../../support/towns.js';

const bytesOf = async (format, { project, plan }, routes) =>
  (await exportPlan(jobOf(project), format, project, plan, routes)).bytes;
const pagesOf = async ({ project, plan, map }) =>
  pdfPages(await renderSheets(jobOf(project), project, plan, map));
const recordsOf = ({ rows: [head, ...rows] }) =>
  rows.map(({ cells }) => Object.fromEntries(head.cells.map((own, at) => [own, cells[at]])));
const tableOf = async (format, day) => recordsOf((await readSheets(await bytesOf(format, day)))[0]);

async function imported(fileName, bytes) {
  const [{ sheet, layout }] = await openOrderFile(fileName, bytes);
  return readSheet(fileName, sheet, layout, { home: null, swaps: false });
}

describe('rows that are still held', async () => {
  const lines = [
    'Order,Customer,Lat,Lon,Weight (t),To',
    'H-1,Bakery,51.5,-3,heavy,12:00',
    'H-2,Deli,51.5,,2,12:00',
    'H-3,Mill,51.5,-3,1,12:00,stray',
  ];
  const { heldRows } = await imported('monday.csv', strToU8(lines.join('\n')));
  const day = Day.of(scattered(4), { capacityKg: 20 }).planned(50).edited({ heldRows });

  test('count among the orders on screen', () => {
    const [work] = panelTotals(jobOf(day.project), day.plan, day.project, false);
    expect(work).toEqual(['Orders', '4 of 7']);
  });

  test('and so do orders that have come or gone since the plan was made', () => {
    const countWith = (orders) =>
      panelTotals(jobOf(day.project), day.plan, { ...day.project, orders }, false)[0][1];
    expect([countWith(scattered(5)), countWith(scattered(3))]).toEqual(['4 of 8', '3 of 6']);
  });

  test.skipIf(!HAS_POPPLER)('are counted and named in the summary', async () => {
    const [summary] = await pagesOf(day);
    expect(summary).toMatch(/3 rows are still to mend[^]*4 of 7[^]*H-1 · Bakery +Held from monday/);
  });

  test.each(['csv', 'streets.csv', 'gpx', 'kml', 'geojson'])(
    'are named in the %s of a whole plan',
    async (to) => {
      expect(strFromU8(await bytesOf(to, day))).toMatch(/H-1[^]*H-2[^]*H-3/);
      expect(strFromU8(await bytesOf(to, day, [0]))).not.toContain('H-1');
    },
  );

  test('are named on a phone', async () => {
    const alone = Day.of(scattered(2)).planned(50).edited({ heldRows });
    expect(strFromU8(await bytesOf('html', alone))).toMatch(/3 rows are still to mend.*H-1/);
  });

  test('are counted and listed in the workbook', async () => {
    const [totals, unserved] = (await readSheets(await bytesOf('xlsx', day))).slice(-2);
    expect(recordsOf(totals).at(-1)['Rows still to mend']).toBe('3');
    expect(recordsOf(unserved).map(({ Name }) => Name)).toEqual(['Bakery', 'Deli', 'Mill']);
  });

  test('are held again when the export is imported, with what could be read of them', async () => {
    const again = await imported('plan.csv', await bytesOf('csv', day));
    expect([again.orders.length, again.heldRows.length]).toEqual([4, 3]);
    expect((await tableOf('csv', day)).slice(4, 6)).toMatchObject([
      { 'Weight (kg)': 'heavy', Latitude: '51.5', To: '12:00' },
      { 'Weight (kg)': '2000', Latitude: 'to be mended' },
    ]);
  });
});

test('the workbook of a stale plan opens on a warning, and can still be imported', async () => {
  const fresh = Day.of(scattered(3)).planned(50);
  const stale = fresh.edited({ orders: fresh.project.orders.slice(1) });
  const firstSheet = async (day) => (await readSheets(await bytesOf('xlsx', day)))[0].name;
  expect([await firstSheet(fresh), await firstSheet(stale)]).toEqual(['Stops', 'Out of date']);
  expect((await readOrderFile('plan.xlsx', await bytesOf('xlsx', stale))).orders).toHaveLength(3);
  expect(strFromU8(await bytesOf('gpx', stale))).toContain('The project has changed');
});

describe('a round', () => {
  const extra = [['Day', 'Friday']];
  const map = town(SQUARE, [['AB'], ['BC']]);
  const detailsOf = ({ name }) => ({ extra, ...(name === 'AB' && { properties: 10 }) });
  const orders = [order('bin', at(500, 0), { extra })];
  const day = councilDay('refuse', map, detailsOf, { orders }).planned(50);

  test('is exported with the name of its day, apart from the day that the file gave', async () => {
    const days = { 'Planned day': 'Monday', 'Day before planning': 'Friday' };
    const streets = await tableOf('streets.csv', day);
    const { features } = JSON.parse(strFromU8(await bytesOf('geojson', day)));
    const street = features.find(({ properties }) => properties['Plan part'] === 'street');
    expect(streets.find(({ Side }) => Side)).toMatchObject({ Day: '1', ...days });
    expect(street.properties).toMatchObject({ Day: 1, ...days });
    expect(await tableOf('stops.csv', day)).toMatchObject([days]);
    const [totals] = await tableOf('totals.csv', day);
    expect(totals).toMatchObject({ Day: '1', 'Planned day': 'Monday' });
    expect(totals.Properties - totals['Estimated properties']).toBe(10);
  });

  test.skipIf(!HAS_POPPLER)('is printed with its estimates marked in every total', async () => {
    const [summary, sheet] = await pagesOf(day);
    expect(summary.match(/c\. \d+/g)).toHaveLength(2);
    for (const page of [summary, sheet])
      expect(page).toMatch(/c\. \d+[^]*\d+ of the properties are estimated/);
  });
});

test.skipIf(!HAS_POPPLER)('after a breakdown, the sheets say where the goods are', async () => {
  const orders = scattered(10, () => ({ serviceS: 1200 }));
  const planned = Day.of(orders, { count: 2 }, { settings: { aim: 'even' } }).planned(300);
  const pages = await pagesOf(planned.brokenDown(planned.van(1), 7.5 * HOUR));
  const sheetsOf = (van) => pages.filter((page) => page.trimStart().startsWith(van)).join('');
  expect(sheetsOf('Van 1')).toMatch(/Van 1 broke down at 07:30[^]*07:00 +– /);
  expect(sheetsOf('Van 2')).toMatch(/G is where[^]*Take goods from Van 1 at G\s+\([A-P]{4}/);
  expect(sheetsOf('Van 2')).not.toContain('broke down at');
});
