// Not a test: `npm run kills` kills the app's processes at random moments, and checks what reopens.
import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from '@playwright/test';
import { BackupFolder } from '../../main/backups/backup-folder.ts';
import { fetchBackup } from '../../renderer/storage/backup-transfer.ts';
import { unpackBackup } from '../../renderer/storage/unpack-backup.ts';
import { readProjectFile } from '../../shared/io/projects/project-file.ts';
import { JOBS } from '../../shared/jobs/jobs.ts';
import { planIdsOf } from '../../shared/model/days.ts';
import { Random } from '../../shared/solver/model/random.ts';
import { App } from './app.js';

const KILLS = Number(process.env.GAPS_KILLS ?? 100);
const SEED = Number(process.env.GAPS_SEED ?? Date.now() % 2 ** 31);
const LATEST_KILL_MS = 2500;
const ORDERS_PER_IMPORT = 3;
const RENAMES_PER_BURST = 20;

const numberIn = (text) => Number(/\d+/.exec(text)?.[0] ?? 0);

/** Works on one project. Each kind of edit only counts up, so a count tells what was kept. */
class Dispatcher {
  tried = { name: 0, map: 0, orders: 0 };
  shownSaved = { name: 0, map: 0, orders: 0, plan: 0 };
  savedEditCount = 0;

  constructor(app, sample) {
    Object.assign(this, { app, sample });
  }

  countsIn({ project, plans }) {
    return {
      name: numberIn(project.name),
      map: numberIn(project.map.fileName),
      orders: (project.orders.length - this.sample.project.orders.length) / ORDERS_PER_IMPORT,
      plan: Number(plans.some(({ id }) => id === project.planId)),
    };
  }

  note(kind, count) {
    this.shownSaved[kind] = count;
    this.savedEditCount++;
  }

  async noteOnceSaved(kind, count) {
    await expect(this.app.page.getByTestId('save-state')).toHaveText('Saved');
    this.note(kind, count);
  }

  /** From inside the page, so that a write is nearly always under way, and "Saved" is heard at once. */
  async rename() {
    const { page } = this.app;
    const first = this.tried.name + 1;
    const last = (this.tried.name += RENAMES_PER_BURST);
    const listener = (message) => {
      if (message.text().startsWith('Edit ')) this.note('name', numberIn(message.text()));
    };
    page.on('console', listener);
    await page.getByLabel('Project name').evaluate(
      async (input, [from, to]) => {
        const state = document.querySelector('[data-testid=save-state]');
        const change = () =>
          new Promise((resolve) => {
            const observer = new MutationObserver(() => resolve(observer.disconnect()));
            observer.observe(state, { attributes: true });
          });
        for (let count = from; count <= to; count++) {
          input.value = `Edit ${count}`;
          input.dispatchEvent(new Event('change', { bubbles: true }));
          do await change();
          while (state.textContent.trim() !== 'Saved');
          console.log(`Edit ${count}`);
        }
      },
      [first, last],
    );
    page.off('console', listener);
  }

  async importOrders() {
    const count = ++this.tried.orders;
    const rows = this.sample.project.orders
      .slice(0, ORDERS_PER_IMPORT)
      .map(({ lat, lon }, at) => `K${count}-${at},${lat},${lon},1\n`);
    const buffer = Buffer.from(`Order ref,Lat,Lon,Weight\n${rows.join('')}`);
    await this.app.openStep('Customers');
    await this.app.importOrders('Import a file', { name: 'more.csv', buffer });
    await this.noteOnceSaved('orders', count);
  }

  async importMap() {
    const count = ++this.tried.map;
    const name = `map-${count}.osm`;
    await this.app.openStep('Map');
    await this.app.choose('Replace the map', { name, buffer: Buffer.from(this.sample.mapSource) });
    await expect(
      this.app.page.getByRole('region', { name: 'Map' }).getByText(name).first(),
    ).toBeVisible();
    await this.noteOnceSaved('map', count);
  }

  async startPlan() {
    await this.app.openStep('Plan');
    await this.app
      .button(/^Plan (routes|again)$/)
      .first()
      .click();
    await expect(this.app.button('Stop')).toBeVisible();
  }

  async finishPlan() {
    await expect(this.app.routes.first()).toBeVisible();
    // Until then, the routes on show are those of an older plan.
    await expect(this.app.page.getByText('Out of date')).toBeHidden();
    await this.app.button('Stop').click();
    await this.app.idle();
  }

  async plan() {
    await this.startPlan();
    await this.finishPlan();
  }

  /** Closing a project backs it up. */
  async closeAndOpen() {
    await this.app.button('Projects').click();
    await this.app.page.getByRole('listitem').getByRole('button').first().click();
    await expect(this.app.button('Projects')).toBeVisible();
  }

  async work(random, isOver) {
    const chores = ['rename', 'rename', 'importOrders', 'importMap', 'plan', 'closeAndOpen'];
    while (!isOver()) await this[chores[random.below(chores.length)]]();
  }

  async checkReopened() {
    await expect(this.app.page.getByLabel('Project name')).toBeVisible();
    await expect(this.app.page.getByRole('alert')).toBeHidden();
    const bundle = await download(this.app);
    expect(bundle.plans.map(({ id }) => id)).toEqual(planIdsOf(bundle.project));
    expect(Buffer.compare(bundle.mapSource, this.sample.mapSource)).toBe(0);
    const counts = this.countsIn(bundle);
    expect(Number.isInteger(counts.orders), 'an import is whole or absent').toBe(true);
    for (const [kind, count] of Object.entries(this.shownSaved))
      expect(counts[kind], `${kind} as last shown saved`).toBeGreaterThanOrEqual(count);
    this.shownSaved = counts;
    this.tried.orders = counts.orders;
  }
}

async function download(app) {
  return readProjectFile('copy', readFileSync(await app.download('Save a copy as a file')), JOBS);
}

/** Opens every backup, and gives their times. */
async function checkBackups(app) {
  const folder = new BackupFolder(app.folder);
  const { value: backups } = await folder.listBackups();
  for (const backup of backups) {
    const { bytes, parts } = await fetchBackup(folder, backup, backup.name);
    expect(unpackBackup(backup.name, bytes, parts).losses).toEqual([]);
  }
  return backups.map(({ savedAt }) => savedAt);
}

/** Only ever the processes that `app` started. */
function solversOf({ host: { pid } }) {
  return (readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? []).map(
    Number,
  );
}

async function browserOf(app) {
  const session = await app.browser.browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return processInfo.find(({ type }) => type === 'browser').id;
}

async function killAtWork(dispatcher, random, kill) {
  let isKilled = false;
  dispatcher.working = dispatcher
    .work(new Random(random.below(2 ** 31)), () => isKilled)
    .catch((error) => {
      if (!isKilled) throw error;
    });
  await Promise.race([dispatcher.working, pause(random.below(LATEST_KILL_MS))]);
  isKilled = true;
  kill();
}

const VICTIMS = {
  async browser(dispatcher, random) {
    // Playwright makes the browser the leader of a group, which holds its helper processes too.
    const group = -(await browserOf(dispatcher.app));
    await killAtWork(dispatcher, random, () => process.kill(group, 'SIGKILL'));
  },
  async host(dispatcher, random) {
    await killAtWork(dispatcher, random, () => dispatcher.app.host.kill('SIGKILL'));
    await pause(random.below(500));
  },
  async solver(dispatcher, random) {
    const { app } = dispatcher;
    await dispatcher.rename();
    await dispatcher.startPlan();
    await expect.poll(() => solversOf(app)).not.toEqual([]);
    await pause(random.below(LATEST_KILL_MS / 2));
    const solvers = solversOf(app);
    process.kill(solvers[random.below(solvers.length)], 'SIGKILL');
    await dispatcher.finishPlan();
    await expect(app.button('Save route sheets')).toBeEnabled();
    await dispatcher.noteOnceSaved('plan', 1);
    const totals = await app.totals.textContent();
    return () => expect(app.totals).toHaveText(totals);
  },
};

test(`the project reopens whole after each of ${KILLS} kills`, async () => {
  test.skip(process.platform !== 'linux', 'Finds the solver children through /proc.');
  test.setTimeout(0);
  console.log(`GAPS_SEED=${SEED}`);
  const random = new Random(SEED);
  const kills = { browser: 0, host: 0, solver: 0 };
  const backups = new Set();
  const app = new App();
  try {
    await app.open();
    await app.openSample();
    await app.page
      .getByLabel('Search', { exact: true })
      .selectOption({ label: 'Thorough: up to 1 min' });
    const dispatcher = new Dispatcher(app, await download(app));
    // So that every kill has a backup that it could spoil.
    await dispatcher.closeAndOpen();
    await expect.poll(() => checkBackups(app)).not.toEqual([]);
    for (let count = 0; count < KILLS; count++) {
      const victim = ['browser', 'host', 'browser', 'solver'][count % 4];
      const checkMore = await VICTIMS[victim](dispatcher, random);
      kills[victim]++;
      await app.close();
      for (const time of await checkBackups(app)) backups.add(time);
      await dispatcher.working;
      await app.open();
      await dispatcher.checkReopened();
      await checkMore?.();
      if ((count + 1) % 10 === 0) console.log(`${count + 1} reopened whole`);
    }
    console.log({ kills, editsShownSaved: dispatcher.savedEditCount, backupsRead: backups.size });
  } finally {
    await app.discard();
  }
});
