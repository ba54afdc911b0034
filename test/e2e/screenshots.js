// Not a test: `npm run screenshots` runs this to make the pictures in docs/images.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataFile, ROOT } from '../support/data-folder.js';
import { pdfPages } from '../support/programs.js';
import { expect, test } from './fixtures.js';

async function capture({ page }, name) {
  await page.mouse.move(700, 25);
  await page.waitForTimeout(1000);
  await page.screenshot({ path: join(ROOT, `docs/images/${name}.png`) });
}

/** Saves the route sheets, and draws the first page whose text matches. */
async function capturePage(app, name, pattern) {
  const pdf = await app.download(/^Save (route|round) sheets$/);
  const page = String(pdfPages(pdf).findIndex((text) => pattern.test(text)) + 1);
  const picture = join(ROOT, `docs/images/${name}`);
  execFileSync('pdftoppm', [
    '-png',
    '-singlefile',
    '-r',
    '90',
    '-f',
    page,
    '-l',
    page,
    pdf,
    picture,
  ]);
}

test.beforeEach(({ app }) => app.page.setViewportSize({ width: 1440, height: 860 }));

test('deliveries', async ({ app }) => {
  const { page } = app;
  await app.setUpNewportDeliveries();
  await app.plan();
  await capture(app, 'deliveries');

  await app.button('Timeline').click();
  const stopsOf = (lane) =>
    page
      .getByRole('group', { name: 'Timeline' })
      .locator('[data-vehicle]')
      .nth(lane)
      .locator('[data-stop]');
  const { x, y } = await stopsOf(1).nth(8).boundingBox();
  await app.dragFrom(stopsOf(0).nth(4), x, y + 6);
  await expect(page.getByRole('status', { name: 'Effect' })).toContainText('km');
  await page.waitForTimeout(300);
  await page.screenshot({ path: join(ROOT, 'docs/images/timeline.png') });
  await page.keyboard.press('Escape');
  await page.mouse.up();

  await app.openStep('Customers');
  const list = readFileSync(dataFile('user-files/orders/newport-120.csv'), 'utf8');
  await app.choose('Import a file', {
    name: 'today.csv',
    buffer: Buffer.from(list.replace('42.4', 'forty')),
  });
  await page.getByRole('dialog').screenshot({ path: join(ROOT, 'docs/images/import.png') });
  await app.button('Cancel').click();
  await capturePage(app, 'manifest', /Registration/);
});

test('gritting', async ({ app }) => {
  const { page } = app;
  await app.setUpNewportGritting();
  await app.plan();
  await capture(app, 'gritting');

  await page.getByLabel('Colour by').selectOption({ label: 'Time reached' });
  await app.plan('Fleet size against finish time');
  await page.getByRole('figure').getByRole('button').nth(3).click();
  await capture(app, 'fleet-curve');

  await page.getByLabel('Colour by').selectOption({ label: 'Priority' });
  await page.getByLabel('Filter the table').fill('Tertiary');
  await page.getByRole('grid').press('Control+a');
  await page.getByLabel('Priority', { exact: true }).selectOption('2');
  await capture(app, 'streets');
});

test('refuse', async ({ app }) => {
  await app.setUpNewportRefuse();
  await app.plan();
  await app.button('Show less of the table').click();
  await app.button('Fit to the window').click();
  await capture(app, 'refuse');
  await capturePage(app, 'round-map', /^Map of rows \d/m);
});

test('the Lab', async ({ app }) => {
  await app.button('Open the Lab').click();
  await app.choose('Open a benchmark file', dataFile('benchmarks/E/E-n76-k8.vrp'));
  await app.button('Run').click();
  await expect(app.button('Stop')).toBeVisible();
  await expect(app.button('Run')).toBeEnabled();
  await capture(app, 'lab');
});
