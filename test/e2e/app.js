import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, expect, test } from '@playwright/test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { findBrowser } from '../../main/browser/find-browser.ts';
import { CLI, dataFile } from '../support/data-folder.js';

const HURRIED_SEARCH_MS = 1200;
export const NEWPORT_DEPOT = '51.569803, -2.945594';

export const PLAN_BUTTON = /^Plan (routes|rounds)$/;

/** The real app: `gaps --no-open`, with its solver children, in a Chromium with a lasting profile. */
export class App {
  folder = mkdtempSync(join(tmpdir(), 'gaps-app-'));
  port = '0';
  /** Errors, policy violations and requests to anywhere but the app. */
  faults = [];
  /** Tests cut their searches short. Scripts, which measure and take pictures, do not. */
  isHurried = test.info().file.endsWith('.spec.js');

  constructor(browserOptions = {}) {
    this.browserOptions = { viewport: { width: 1366, height: 768 }, ...browserOptions };
  }

  async open() {
    const executablePath = findBrowser();
    if (!executablePath) {
      throw new Error(
        'The tests need Chromium, Chrome or Edge. Install one (on Debian: sudo apt-get install chromium), or set GAPS_BROWSER to its path.',
      );
    }
    const args = [CLI, '--no-open', '--port', this.port, '--data-dir', this.folder];
    this.host = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
    const [address] = await once(createInterface(this.host.stdout), 'line');
    const { port, origin } = new URL(address);
    this.port = port;
    this.browser = await chromium.launchPersistentContext(join(this.folder, 'browser'), {
      executablePath,
      args: [
        ...(this.isHurried ? ['--disable-gpu'] : []),
        '--disable-quic',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
      ...this.browserOptions,
    });
    this.browser.on('request', (request) => {
      if (new URL(request.url()).origin !== origin) this.faults.push(`Request to ${request.url()}`);
    });
    this.browser.setDefaultTimeout(30_000);
    [this.page] = this.browser.pages();
    this.page.on('pageerror', (error) => this.faults.push(error.stack));
    this.page.on(
      'console',
      (message) => message.type() === 'error' && this.faults.push(message.text()),
    );
    await this.page.goto(address);
  }

  async close() {
    await this.browser?.close();
    if (this.host?.kill()) await once(this.host, 'exit');
  }

  async discard() {
    await this.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  get routes() {
    return this.page.getByRole('list', { name: 'Routes' }).locator('li > button');
  }

  get totals() {
    return this.page.getByLabel('Totals');
  }

  async openStep(title) {
    const heading = this.page
      .getByRole('region', { name: title })
      .getByRole('heading')
      .getByRole('button');
    if ((await heading.getAttribute('aria-expanded')) === 'false') await heading.click();
  }

  async fill(label, text) {
    const field = this.page.getByLabel(label, { exact: true });
    await field.fill(text);
    await field.press('Enter');
  }

  /** `file` is a path, or a name with a buffer. Resolves once the app has dealt with it. */
  async choose(buttonName, file) {
    const [chooser] = await Promise.all([
      this.page.waitForEvent('filechooser'),
      this.button(buttonName).click(),
    ]);
    await chooser.setFiles(typeof file === 'string' ? file : { mimeType: 'text/plain', ...file });
    await this.idle();
  }

  /** Lets go of a file of text over the window. */
  async drop(name, text) {
    await this.page.evaluate(
      (file) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([file.text], file.name));
        dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
      },
      { name, text },
    );
  }

  /** Takes a file as its preview shows it. */
  async importOrders(buttonName, file) {
    await this.choose(buttonName, file);
    await this.acceptImport();
  }

  async acceptImport() {
    await this.button(/^Import [\d,]+ (order|bin)s?$/).click();
    await expect(this.page.getByText(/^Added [\d,]+ (order|bin)/)).toBeVisible();
    await this.idle();
  }

  async acceptLayer() {
    await this.button('Import the streets').click();
    await expect(this.page.getByText(/^Imported the streets/)).toBeVisible();
    await this.idle();
  }

  /** Presses in the middle of one thing and moves to a point, without letting go. */
  async dragFrom(locator, x, y) {
    await locator.hover();
    await this.page.mouse.down();
    await this.page.mouse.move(x, y, { steps: 5 });
  }

  row(text) {
    return this.page.getByRole('grid').getByRole('row').filter({ hasText: text });
  }

  /** The project as it is stored, and the references on each route of its plan. */
  async stored() {
    await expect(this.page.getByTestId('save-state')).toHaveText('Saved');
    const file = readFileSync(await this.download('Save a copy as a file'));
    const { project, plans, days } = JSON.parse(strFromU8(unzipSync(file)['project.json']));
    const plan = plans.find(({ id }) => id === project.planId);
    const refs = plan?.routes.map(({ visits }) =>
      visits.filter(({ kind }) => kind === 'order').map(({ ref }) => ref),
    );
    return { project, plan, days, refs };
  }

  /** Opens a copy of the project, after `change` has edited it in place. */
  async reopen(change) {
    const files = unzipSync(readFileSync(await this.download('Save a copy as a file')));
    const stored = JSON.parse(strFromU8(files['project.json']));
    change(stored.project);
    const buffer = Buffer.from(
      zipSync({ ...files, 'project.json': strToU8(JSON.stringify(stored)) }),
    );
    await this.button('Projects').click();
    await this.choose(/Open a project file/, { name: 'changed.gaps', buffer });
  }

  /** Set GAPS_PICTURES to a folder to see what a test saw. */
  async picture(name) {
    if (!process.env.GAPS_PICTURES) return;
    await this.page.waitForTimeout(400);
    await this.page.screenshot({ path: join(process.env.GAPS_PICTURES, `${name}.png`) });
  }

  async download(buttonName) {
    const download = this.page.waitForEvent('download', { timeout: 60_000 });
    await this.button(buttonName).click();
    const path = join(this.folder, (await download).suggestedFilename());
    await (await download).saveAs(path);
    return path;
  }

  async idle() {
    await expect(this.page.getByRole('progressbar')).toBeHidden({ timeout: 90_000 });
  }

  async plan(buttonName = PLAN_BUTTON) {
    await this.button(buttonName).click();
    await expect(this.button('Stop')).toBeVisible({ timeout: 90_000 });
    if (this.isHurried && (buttonName === PLAN_BUTTON || /^Plan /.test(buttonName))) {
      // On a busy machine the first plan may be slow to come, and stopping before it would leave none.
      await expect(this.totals).toBeVisible({ timeout: 90_000 });
      await this.page.waitForTimeout(HURRIED_SEARCH_MS);
      // It may have ended by itself.
      await this.button('Stop').evaluateAll((buttons) => buttons.at(0)?.click());
    }
    await this.idle();
  }

  async openSample() {
    await this.button('Try the sample town').click();
    await expect(this.button('Plan routes')).toBeEnabled();
  }

  async startNewport(job, fleet) {
    await this.button(new RegExp(`New ${job} project`)).click();
    await this.fill('Project name', `Newport ${job}`);
    await this.choose('Import a map', dataFile('maps/newport.osm.pbf'));
    await this.fill('Depot position', NEWPORT_DEPOT);
    await this.setFleet(job, fleet);
  }

  async setFleet(job, { count, capacity, start, end }) {
    await this.fill(job === 'refuse' ? 'Most rounds' : 'How many', count);
    await this.fill('Carries (kg)', capacity);
    await this.fill('Shift starts', start);
    await this.fill('Shift ends', end);
  }

  async setUpNewportDeliveries() {
    await this.startNewport('deliveries', {
      count: '6',
      capacity: '1200',
      start: '07:00',
      end: '17:00',
    });
    await this.importOrders('Import orders', dataFile('user-files/orders/newport-120.csv'));
  }

  async setUpNewportGritting() {
    await this.startNewport('gritting', {
      count: '8',
      capacity: '9000',
      start: '19:00',
      end: '22:00',
    });
    await this.chooseStreets(['Primary roads', 'Secondary roads', 'Tertiary roads']);
  }

  async setUpNewportRefuse() {
    await this.startNewport('refuse', {
      count: '60',
      capacity: '11000',
      start: '07:00',
      end: '15:00',
    });
    await this.fill('Tip position', '51.560470, -3.026343');
    await this.chooseStreets(['Residential streets']);
  }

  async chooseStreets(kinds) {
    await this.button('Choose streets').click();
    for (const kind of kinds) {
      await this.page.getByLabel(kind).check();
      await this.idle();
    }
  }
}
