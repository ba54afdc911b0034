// `npm run bench:storage` times edits and backups of large projects, in the app.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { parseArgs, promisify } from 'node:util';
import { chromium } from '@playwright/test';
import { runnerImport } from 'vite';
import { CLI } from '../support/data-folder.js';
import { writeCounty, writeYear } from './large-projects.js';
import { middleOf } from './median.js';
import { startTable } from './table.js';

const MB = 2 ** 20;
const SAMPLE_MS = 100;
const PATIENCE_MS = 1_200_000;

const text = (value) => ({ type: 'string', default: value });
const { values: options } = parseArgs({
  options: {
    days: text('250'),
    orders: text('300'),
    streets: text('50000'),
    edits: text('11'),
    // The folder of another build, to be measured beside this one.
    against: { type: 'string' },
  },
});

const finder = fileURLToPath(new URL('../../main/browser/find-browser.ts', import.meta.url));
const { findBrowser } = (await runnerImport(finder, { configFile: false })).module;

/** Starts a build's host and a browser on a data folder, and closes both after `use`. */
async function withApp(site, use) {
  const args = [site.cli, '--no-open', '--port', site.port, '--data-dir', site.folder];
  const host = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  let browser;
  try {
    const [address] = await once(createInterface(host.stdout), 'line');
    // The database belongs to the port.
    site.port = new URL(address).port;
    browser = await chromium.launchPersistentContext(join(site.folder, 'browser'), {
      executablePath: findBrowser(),
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
      viewport: { width: 1366, height: 768 },
    });
    browser.setDefaultTimeout(PATIENCE_MS);
    const [page] = browser.pages();
    await page.goto(address);
    return await use(page);
  } finally {
    await browser?.close();
    if (host.kill()) await once(host, 'exit');
  }
}

// Looking things up by role runs on the window's main thread, so these go by plain selectors.
const opened = (page) => page.waitForSelector('[data-testid=save-state]');
const press = (page, selector) => page.locator(selector).first().dispatchEvent('click');

function addProject(site, path) {
  return withApp(site, async (page) => {
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: /Open a project file/ }).click();
    await (await chooser).setFiles(path);
    await opened(page);
  });
}

/** Changes a field of one row, and gives the milliseconds until each is shown as saved, and until the next frame. */
async function timeEdits(page, field, count) {
  await page.locator('[role=row]').nth(2).click();
  const times = [];
  for (let edit = 0; edit < count; edit++) {
    await page.waitForTimeout(200);
    times.push(await field(page.locator('[aria-label=Selection]')).evaluate(timeEdit));
  }
  return times;
}

async function timeEdit(input) {
  const { document, MutationObserver, requestAnimationFrame } = globalThis;
  const state = document.querySelector('[data-testid=save-state]');
  const started = performance.now();
  await new Promise((saved) => {
    const observer = new MutationObserver(() => {
      if (state.textContent.trim() === 'Saved') saved(observer.disconnect());
    });
    observer.observe(state, { attributes: true });
    input.value = String((Number(input.value) || 0) + 1);
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  });
  const savedMs = performance.now() - started;
  await new Promise(requestAnimationFrame);
  return { savedMs, frameMs: performance.now() - started };
}

/** Closing a project backs it up. The memory is that of the page's process, with its workers. */
async function timeBackup(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const megabytes = async () => {
    const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', ids.join()]);
    return Math.max(...stdout.trim().split(/\s+/).map(Number)) / 1024;
  };
  const samples = [await megabytes()];
  const timer = setInterval(() => samples.push(megabytes()), SAMPLE_MS);
  const written = page.waitForResponse((reply) => reply.url().includes('/api/backups/write?'));
  const started = performance.now();
  await press(page, 'header button:has-text("Projects")');
  const reply = await written;
  const ms = performance.now() - started;
  clearInterval(timer);
  const outcome = await reply.json();
  if (!outcome.ok) throw new Error(outcome.message);
  return { ms, beforeMb: samples[0], peakMb: Math.max(...(await Promise.all(samples))) };
}

function megabytesIn(folder) {
  const sizes = readdirSync(folder, { recursive: true }).map((name) =>
    statSync(join(folder, name)),
  );
  return sizes.reduce((total, own) => total + (own.isFile() ? own.size : 0), 0) / MB;
}

const backupRows = (name, { ms, beforeMb, peakMb }) => ({
  [`${name}, ms`]: ms,
  [`${name}: the page before it, MB`]: beforeMb,
  [`${name}: the page at most, MB`]: peakMb,
});

/** Each stage has a launch of its own, so that none inherits the memory of another. */
async function measure(cli, writeProject, field) {
  const site = { cli, port: '0', folder: mkdtempSync(join(tmpdir(), 'gaps-bench-')) };
  const backups = join(site.folder, 'backups');
  try {
    await addProject(site, writeProject(cli, site.folder));
    rmSync(backups, { recursive: true, force: true });
    const first = await withApp(site, (page) => opened(page).then(() => timeBackup(page)));
    const firstMb = megabytesIn(backups);
    return await withApp(site, async (page) => {
      await timeEdits(page, field, 1);
      const afterLaunch = await timeBackup(page);
      await press(page, 'li button');
      const edits = await timeEdits(page, field, Number(options.edits));
      const usual = await timeBackup(page);
      return {
        'An edit until Saved, median ms': middleOf(edits.map(({ savedMs }) => savedMs)),
        'An edit until Saved, longest ms': Math.max(...edits.map(({ savedMs }) => savedMs)),
        'An edit until the next frame, median ms': middleOf(edits.map(({ frameMs }) => frameMs)),
        ...backupRows('A backup', usual),
        ...backupRows('The first since launch', afterLaunch),
        ...backupRows('The first of all', first),
        'One backup on the disk, MB': firstMb,
        'All of them on the disk, MB': megabytesIn(backups),
      };
    });
  } finally {
    rmSync(site.folder, { recursive: true, force: true });
  }
}

async function report(title, writeProject, field) {
  const own = await measure(CLI, writeProject, field);
  const other =
    options.against &&
    (await measure(resolve(options.against, 'dist/main/cli.js'), writeProject, field));
  const print = startTable(title, ['', 'This build', ...(other ? ['The other', 'Ratio'] : [])], 48);
  for (const [name, value] of Object.entries(own))
    print(name, value, ...(other ? [other[name], value / other[name]] : []));
}

const [days, orders, streets] = [options.days, options.orders, options.streets].map(Number);
if (days > 0)
  await report(
    `${days} days of ${orders} orders in Aachen, each with a plan`,
    (cli, folder) => writeYear(cli, folder, days, orders),
    (inspector) => inspector.getByLabel('Minutes', { exact: true }),
  );
if (streets > 0)
  await report(
    `${streets} streets`,
    (_, folder) => writeCounty(folder, streets),
    (inspector) => inspector.locator('input').last(),
  );
