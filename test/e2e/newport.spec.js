import { dataFile, HAS_DATA } from '../support/data-folder.js';
import { highwayCode, LORRY, stopsOf, VAN } from '../support/highway-code.js';
import { HAS_POPPLER, pdfPages, printedOrders } from '../support/programs.js';
import { readRawOsm } from '../support/raw-osm.js';
import { expect, test } from './fixtures.js';

test.skip(!HAS_DATA, 'Needs the maps and orders in GAPS_DATA.');

/** The plan that the app holds, once it has been checked against the raw map. */
async function legalPlan(app) {
  const { plan } = await app.stored();
  const faultsOf = highwayCode(await readRawOsm(dataFile('maps/newport.osm.pbf')));
  expect(
    plan.routes.flatMap((route) =>
      faultsOf(route.path, plan.job === 'gritting' ? LORRY : VAN, stopsOf(route)),
    ),
  ).toEqual([]);
  expect(plan.breaches).toEqual([]);
  await expect(app.routes).toHaveCount(plan.routes.length);
  return plan;
}

async function expectSameAfterReopening(app, name) {
  await expect(app.page.getByTestId('save-state')).toHaveText('Saved');
  const shown = async () => [await app.totals.textContent(), await app.routes.allTextContents()];
  const before = await shown();
  await app.close();
  await app.open();
  await expect(app.page.getByLabel('Project name')).toHaveValue(name);
  expect(await shown()).toEqual(before);
  await expect(app.button('Save route sheets')).toBeEnabled();
  await expect(app.page.locator('canvas.leaflet-tile').first()).toBeVisible();
}

test('deliveries: every order is served in its window, kept and printed', async ({ app }) => {
  await app.setUpNewportDeliveries();
  await app.plan();
  await expect(app.totals).toContainText('120 of 120');
  const { routes } = await legalPlan(app);
  const visits = routes.flatMap((route) => route.visits);
  expect(routes.length).toBeLessThanOrEqual(6);
  expect(Math.max(...routes.map((route) => route.peakLoad[0]))).toBeLessThanOrEqual(1200.001);
  expect(visits.filter(({ windows }) => windows.length > 0)).toHaveLength(67);
  expect(
    visits.filter(({ startS, windows }) =>
      windows.some(({ fromS, toS }) => startS < (fromS ?? 0) || startS > (toS ?? Infinity)),
    ),
  ).toEqual([]);

  await expectSameAfterReopening(app, 'Newport deliveries');
  const pdf = await app.download('Save route sheets');
  test.skip(!HAS_POPPLER, 'Reading the PDF back needs pdftotext.');
  expect(printedOrders(pdf, /SO-\d+/)).toEqual(visits.map(({ ref }) => ref));
});

test('gritting: all that can be reached is treated, and the rest is listed', async ({ app }) => {
  await app.setUpNewportGritting();
  await app.plan();
  const { routes, unserved, servedM } = await legalPlan(app);
  expect(routes.length).toBeLessThanOrEqual(8);
  expect(servedM).toBeGreaterThan(130_000);
  expect(Math.max(...routes.map((route) => route.startS + route.durationS))).toBeLessThanOrEqual(
    22 * 3600,
  );
  expect(new Set(unserved.map(({ reason }) => reason))).toEqual(new Set(['unreachable']));
  await app.page.getByText(/km not treated/).click();
  await expect(app.page.getByText('No legal route leads from the depot').first()).toBeVisible();

  await expectSameAfterReopening(app, 'Newport gritting');
  const pdf = await app.download('Save route sheets');
  await app.button('Mark a turning place').click();
  await expect(app.page.getByText('Click a road where vehicles may turn').first()).toBeVisible();
  test.skip(!HAS_POPPLER, 'Reading the PDF back needs pdftotext.');
  const text = pdfPages(pdf).join('');
  const salted = routes.flatMap(({ stretches }) => stretches.filter(({ isServed }) => isServed));
  // Going straight on, a card follows a road by its number, and says nothing of a mere crossing.
  const wordsOf = ({ road, turn, lengthM }) => {
    if (turn !== 'straight') return road.split(/[ ()]/);
    return lengthM < 40 ? [] : (/\((\w+)\)$/.exec(road)?.[1] ?? road.split(' '));
  };
  const words = new Set(salted.filter(({ kind }) => !kind).flatMap(wordsOf));
  expect([...words].filter((word) => !text.includes(word))).toEqual([]);
});
