// Run by hand: `npm run bench:councils` plans four councils' streets in the app, checks the plans, and prints their figures.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { distanceM } from '../../shared/geometry/geo.ts';
import { dataFile } from '../support/data-folder.js';
import { highwayCode, LORRY } from '../support/highway-code.js';
import { readRawOsm } from '../support/raw-osm.js';
import { expect, test } from './fixtures.js';
import { stopwatch } from './stopwatch.js';

const HOUR = 3600;

const sum = (values) => values.reduce((total, value) => total + value, 0);
const km = (metres) => `${(metres / 1000).toFixed(1)} km`;
const streetsOf = ({ visits }) => visits.filter(({ kind }) => kind === 'street');
const placeOf = ({ lon, lat }) => [lon, lat];

/** Returns a function that gives the most megabytes that any process under this one has held so far. */
function watchMemory() {
  let peakKb = 0;
  const timer = setInterval(async () => {
    const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
    const rows = stdout
      .trim()
      .split('\n')
      .map((row) => row.trim().split(/\s+/).map(Number));
    const family = new Set([process.pid]);
    for (const parent of family) {
      for (const [pid, , kb] of rows.filter((row) => row[1] === parent)) {
        family.add(pid);
        peakKb = Math.max(peakKb, kb);
      }
    }
  }, 500);
  return () => {
    clearInterval(timer);
    return Math.round(peakKb / 1024);
  };
}

// Looking things up by role runs on the window's main thread, so what is timed goes by plain selectors.
async function solve({ page }, meanwhile) {
  await page.locator('button', { hasText: /Plan (routes|rounds)/ }).click();
  await page.waitForSelector('progress');
  await meanwhile?.();
  await page.waitForSelector('progress', { state: 'detached', timeout: 600_000 });
}

async function tryMerging({ page }, measure) {
  await measure('Selecting a round', async () => {
    await page.locator('[aria-label=Routes] li > button').first().click();
    await page.waitForSelector('[aria-label=Playback]');
  });
  await measure('The effect of merging two rounds', async () => {
    await page.locator('button', { hasText: 'Merge…' }).click();
    await page.waitForSelector('.figures', { timeout: 120_000 });
  });
}

/** The stored plan, once it is known to account for every street and to keep its loads and hours. */
async function soundPlan(app, { capacityKg, from, to }) {
  const { project, plan } = await app.stored();
  expect(plan.breaches).toEqual([]);
  expect(plan.unserved.filter(({ reason }) => reason !== 'unreachable')).toEqual([]);
  const known = new Set(
    [...plan.routes.flatMap(streetsOf), ...plan.unserved].map(({ ref }) => ref),
  );
  expect(project.streets.filter(({ id }) => !known.has(id))).toEqual([]);
  for (const { visits, startS, durationS } of plan.routes) {
    let [loadKg, mostKg] = [0, 0];
    for (const { kind, load } of visits) {
      loadKg = kind === 'renewal' ? 0 : loadKg + (load[0] ?? 0);
      mostKg = Math.max(mostKg, loadKg);
    }
    expect(mostKg).toBeLessThanOrEqual(capacityKg + 0.1);
    expect(startS).toBeGreaterThanOrEqual(from * HOUR);
    expect(startS + durationS).toBeLessThanOrEqual(to * HOUR);
  }
  console.log(
    `${plan.routes.length} routes, ${km(plan.distanceM)}, ${km(plan.servedM)} served, ${plan.unserved.length} passes out of reach`,
  );
  return plan;
}

/** Returns the longest round's time over the mean. */
function checkRounds({ routes }, tip) {
  for (const { visits } of routes) {
    expect(visits.at(-1).kind).toBe('renewal');
    expect(distanceM(placeOf(visits.at(-1)), tip)).toBeLessThan(1);
  }
  expect(new Set(routes.map(({ day }) => day))).toEqual(new Set([1, 2, 3, 4, 5]));
  const times = routes.map(({ durationS }) => durationS);
  const ratio = (Math.max(...times) * times.length) / sum(times);
  console.log(`The longest round is ${(100 * (ratio - 1)).toFixed(1)}% over the mean`);
  return ratio;
}

async function expectLegalInNewport({ routes }) {
  const faultsOf = highwayCode(await readRawOsm(dataFile('maps/newport.osm.pbf')));
  expect(routes.flatMap(({ path }) => faultsOf(path, LORRY))).toEqual([]);
}

test('Newport’s refuse rounds', async ({ app }) => {
  await app.setUpNewportRefuse();
  const measure = await stopwatch(app, 'Newport’s residential streets');
  await measure('From Plan to the audited plan', () => solve(app));
  const plan = await soundPlan(app, { capacityKg: 11_000, from: 7, to: 15 });
  await app.picture('newport-rounds');
  await app.page.getByLabel('Colour by').selectOption({ label: 'Collection day' });
  await app.picture('newport-days');
  await tryMerging(app, measure);
  await expectLegalInNewport(plan);
  expect(checkRounds(plan, [-3.026343, 51.56047])).toBeLessThan(1.1);

  const streets = plan.routes.flatMap((route) =>
    streetsOf(route).map((visit) => ({ route, at: placeOf(visit) })),
  );
  const amongTheirOwn = streets.filter(({ route, at }) => {
    const near = streets.filter((other) => distanceM(at, other.at) < 200);
    return 2 * near.filter((other) => other.route === route).length > near.length;
  });
  const share = amongTheirOwn.length / streets.length;
  console.log(`${(100 * share).toFixed(0)}% of passes lie among those of their own round`);
  expect(share).toBeGreaterThan(0.85);
});

test('Newport’s gritting', async ({ app }) => {
  await app.setUpNewportGritting();
  const measure = await stopwatch(app, 'Newport’s main roads');
  await measure('From Plan to the audited plan', () => solve(app));
  const plan = await soundPlan(app, { capacityKg: 9000, from: 19, to: 22 });
  await app.picture('newport-gritting');
  await expectLegalInNewport(plan);
  const { leastDeadM, pathScanning } = plan.yardsticks;
  const deadM = [leastDeadM, plan.distanceM - plan.servedM, pathScanning.deadM];
  expect(deadM[1]).toBeGreaterThan(deadM[0]);
  expect(deadM[1]).toBeLessThan(deadM[2]);
  const sentence = app.page.getByText(/^Dead running is/);
  for (const metres of deadM) await expect(sentence).toContainText(km(metres));
  console.log(await sentence.textContent());
});

test('Trafford’s published routes, without a map', async ({ app }) => {
  const { page } = app;
  await app.button(/New gritting project/).click();
  await app.choose(
    'Import a layer',
    dataFile('user-files/published/trafford/traffordgritting.zip'),
  );
  await app.acceptLayer();
  await app.openStep('Depot and vehicles');
  await app.fill('Depot position', '53.4265, -2.3215');
  await app.setFleet('gritting', { count: '6', capacity: '9000', start: '19:00', end: '23:00' });
  const measure = await stopwatch(app, 'Trafford’s gritting routes');
  await measure('From Plan to the audited plan', () => solve(app));
  const plan = await soundPlan(app, { capacityKg: 9000, from: 19, to: 23 });

  await app.button('Cost the present routes').click();
  const table = page.getByRole('table', { name: 'Comparison' });
  const cells = (label) =>
    table
      .getByRole('row')
      .filter({ has: page.getByRole('rowheader', { name: label, exact: true }) })
      .getByRole('cell');
  await expect(cells('Routes').nth(1)).toHaveText('6');
  await app.picture('trafford-compared');
  console.log((await table.getByRole('row').allInnerTexts()).join('\n'));
  await expect(cells('Treated').nth(1)).toHaveText(km(plan.servedM));
  const presentKm = parseFloat(await cells('Distance').nth(1).textContent());
  expect(plan.distanceM / 1000).toBeLessThan(presentKm);
  await app.button('Close').click();
  await expect(page.getByText(/shorter and .* cheaper than the present routes/)).toBeVisible();
  await app.picture('trafford');
});

test('Rhine-Neckar’s refuse rounds', async ({ app }) => {
  test.setTimeout(900_000);
  const { page } = app;
  const peakMb = watchMemory();
  await app.button(/New refuse project/).click();
  await app.choose('Import a map', dataFile('maps/rhine-neckar.osm.pbf'));
  for (const yard of ['Depot', 'Tip']) await app.fill(`${yard} position`, '49.453547, 8.535730');
  await app.setFleet('refuse', { count: '600', capacity: '11000', start: '07:00', end: '15:00' });
  await app.chooseStreets(['Residential streets']);
  await app.openStep('Plan');
  await page.getByLabel('Search', { exact: true }).selectOption('60');

  const measure = await stopwatch(app, 'Rhine-Neckar’s residential streets');
  await measure('Planning, while the map is dragged', () =>
    solve(app, async () => {
      await page.waitForSelector('[aria-label=Totals]', { timeout: 300_000 });
      for (const east of [120, -120]) {
        await page.mouse.move(900, 300);
        await page.mouse.down();
        await page.mouse.move(900 + east, 300, { steps: 30 });
        await page.mouse.up();
      }
    }),
  );
  await measure('Showing the timeline', async () => {
    await page.locator('button', { hasText: 'Timeline' }).click();
    await page.waitForSelector('.lane [data-stop]');
  });
  await app.picture('rhine-neckar');
  await tryMerging(app, measure);
  await app.picture('rhine-neckar-round');
  await page.keyboard.press('Escape');
  console.log(`The largest process held ${peakMb()} MB`);

  const plan = await soundPlan(app, { capacityKg: 11_000, from: 7, to: 15 });
  expect(plan.servedM).toBeGreaterThan(2_500_000);
  checkRounds(plan, [8.53573, 49.453547]);
});
