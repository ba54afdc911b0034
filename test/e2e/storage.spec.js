import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { sampleProject } from '../../assets/sample-town/project.ts';
import { expect, test } from './fixtures.js';

const timeIn = (path) => path.split(' ').at(-1);

/** Oldest first. */
function backupsOf(app) {
  const folder = join(app.folder, 'backups');
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.manifest'))
    .sort((a, b) => timeIn(a).localeCompare(timeIn(b)))
    .map((path) => join(folder, path));
}

test('nothing is lost to a second window, a full quota, the bin or a wiped database', async ({
  app,
}) => {
  const { page } = app;
  const { origin } = new URL(page.url());
  const chromium = await app.browser.newCDPSession(page);
  const wipe = async () => {
    await chromium.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
    await page.reload();
  };
  // Chromium remembers the room that a database has, so the quota needs a new one.
  await chromium.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 100_000 });
  await wipe();
  await app.button(/New deliveries project/).click();
  await expect(page.getByLabel('Project name')).toBeVisible();

  await test.step('a second window is kept off the open project', async () => {
    const second = await app.browser.newPage();
    await second.goto(origin);
    await expect(second.getByRole('alert')).toContainText('It is open in another window');
    await expect(second.getByLabel('Project name')).toBeHidden();
    await second.close();
  });

  await test.step('a full quota is named, and the edit is saved once there is room', async () => {
    const buffer = Buffer.from(sampleProject('deliveries').mapSource);
    await app.choose('Import a map', { name: 'town.osm', buffer });
    await expect(page.getByRole('alert')).toContainText('There is no room left');
    await app.picture('no-room');
    await app.button('Projects').click();
    await app.button('Keep it open').click();
    await chromium.send('Storage.overrideQuotaForOrigin', { origin });
    await app.button('Try again').click();
    await expect(page.getByTestId('save-state')).toHaveText('Saved');
    await app.button('Projects').click();
    await app.button('Backups of Deliveries').click();
    await expect(app.button('Open a copy').first()).toBeVisible();
    await page.reload();
    await app.fill('Project name', 'Vans');
  });

  await test.step('a deleted project waits in the bin', async () => {
    await app.button('Projects').click();
    await app.button('Backups of Vans').click();
    await expect(app.button('Open a copy').nth(1)).toBeVisible();
    await app.picture('backups');
    await app.button('Close').click();
    const beforeTheBin = backupsOf(app).at(-1);
    await app.button('Delete Vans').click();
    await expect.poll(() => backupsOf(app).at(-1)).not.toBe(beforeTheBin);
    await page.getByText('Bin (1)').click();
    await app.picture('bin');
    await app.button('Put back').click();
    await expect(app.button('Delete Vans')).toBeVisible();
    await app.button('Backups of Vans').click();
    await expect(app.button('Open a copy').nth(2)).toBeVisible();
  });

  await test.step('a wiped database is restored from the newest backup that opens', async () => {
    await truncate(backupsOf(app).at(-1), 100);
    await wipe();
    await expect(page.getByText('1 project is missing or damaged')).toBeVisible();
    await app.picture('recovery');
    await app.button('Restore from backups').click();
    await expect(page.getByRole('status')).toContainText(/Restored 1 project.*cut short/);
    // The backup before the damaged one was made while the project was in the bin.
    await page.getByText('Bin (1)').click();
    await app.button('Put back').click();
    await app.button(/^Vans /).click();
    await expect(page.getByLabel('Project name')).toHaveValue('Vans');
    await expect(page.getByText('town.osm')).toBeVisible();
  });
});

test('after the site’s data is cleared, each project is restored to where it was, under its own name', async ({
  app,
}) => {
  const { page } = app;
  const name = page.getByLabel('Project name');
  const create = () => app.button(/New deliveries project/).click();
  await create();
  await app.button('Projects').click();
  await create();
  await expect(name).toHaveValue('Deliveries 2');
  await app.fill('Project name', 'deliveries');
  await expect(page.getByRole('status')).toContainText('Another project is called deliveries');
  await expect(name).toHaveValue('Deliveries 2');
  await app.picture('name-taken');
  await app.button('Projects').click();
  await app.button('Delete Deliveries 2').click();
  await expect(page.getByText('Bin (1)')).toBeVisible();
  // The dialog waits for the backups that are under way.
  await app.button('Backups of Deliveries').click();
  await expect(app.button('Open a copy').first()).toBeVisible();

  const { origin } = new URL(page.url());
  const chromium = await app.browser.newCDPSession(page);
  await chromium.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
  await page.reload();
  await expect(page.getByText('2 projects are missing or damaged')).toBeVisible();
  await create();
  await app.button('Projects').click();
  await app.button('Restore from backups').click();
  await expect(page.getByRole('status')).toContainText(
    /Restored 2 projects \(1 to the bin\).*The restored one is now Deliveries 2/,
  );
  await app.picture('restored');
  await page.getByText('Bin (1)').click();
  await app.button('Put back').click();
  await expect(page.getByRole('list', { name: 'Your projects' }).locator('strong')).toHaveText([
    'Deliveries 2 2',
    'Deliveries 2',
    'Deliveries',
  ]);

  await test.step('a window that the host does not know says so', async () => {
    const second = await app.browser.newPage();
    await app.button(/^Deliveries 2 2 /).click();
    await expect(name).toBeVisible();
    await second.goto(`${origin}/#token=of-an-earlier-launch`);
    await expect(second.getByText('Your backups could not be listed')).toBeVisible();
    await second.close();
    app.faults = app.faults.filter((fault) => !fault.includes('401'));
  });
});

test('a backup that the release wrote is restored, and so is the one made from it', async ({
  app,
}) => {
  const { page } = app;
  const folder = join(app.folder, 'backups/5aed43dd-3234-41d9-992f-eb37013549a9');
  mkdirSync(folder, { recursive: true });
  const released = join(folder, 'Grid Town deliveries 2026-03-03T09-00-00.000Z.gaps');
  copyFileSync(new URL('../fixtures/deliveries-days-v3.gaps', import.meta.url), released);
  const chromium = await app.browser.newCDPSession(page);
  async function restore() {
    const { origin } = new URL(page.url());
    await chromium.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
    await page.reload();
    await app.button('Restore from backups').click();
    await page.getByRole('listitem').getByRole('button').first().click();
    await expect(app.routes.first()).toBeVisible();
    await expect(page.getByText('Out of date')).toBeHidden();
    return app.stored();
  }

  const first = await restore();
  expect(first.days).toHaveLength(2);
  await app.fill('Project name', 'Renamed');
  await app.button('Projects').click();
  await app.button('Backups of Renamed').click();
  await expect(app.button('Open a copy').nth(1)).toBeVisible();
  expect(await restore()).toEqual({ ...first, project: { ...first.project, name: 'Renamed' } });
});
