// The page's side of Electron's menus, with a stand-in for the preload.
import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.js';

function addHost() {
  const reply = (value) => async () => ({ ok: true, value });
  window.shown = { progress: new Set() };
  window.gapsHost = {
    listBackups: reply([]),
    missingBackupParts: reply([]),
    writeBackup: reply(null),
    desktop: {
      listen: async (obey) => (window.obey = obey),
      showStatus: async (status) => (window.shown.status = status),
      showProgress: async (progress) => window.shown.progress.add(progress),
    },
  };
}

test('the page obeys the menus, opens files in turn, and reports what to show', async ({ app }) => {
  const { page } = app;
  await page.addInitScript(addHost);
  await page.reload();
  await page.waitForFunction(() => window.obey);
  const send = (command) => page.evaluate((own) => window.obey(own), command);
  const status = () => page.evaluate(() => window.shown.status);
  const name = page.getByLabel('Project name');

  await send({ kind: 'new', job: 'refuse' });
  await name.fill('Typed, and not entered');
  const bytes = [...readFileSync(new URL('../fixtures/deliveries-v3.gaps', import.meta.url))];
  await page.evaluate((list) => {
    for (const own of ['a.gaps', 'b.gaps'])
      window.obey({ kind: 'file', name: own, bytes: Uint8Array.from(list) });
  }, bytes);
  await expect.poll(status).toMatchObject({
    openName: expect.stringMatching(/ 2$/),
    isBusy: false,
    recent: [{}, { name: 'Typed, and not entered' }],
  });
  expect(await page.evaluate(() => [...window.shown.progress])).toEqual(['none', 'unknown']);

  await send({ kind: 'recent', ...(await status()).recent[1] });
  await expect(name).toHaveValue('Typed, and not entered');
  await name.fill('Renamed');
  await name.blur();
  await send({ kind: 'undo' });
  await expect(name).toHaveValue('Typed, and not entered');
});
