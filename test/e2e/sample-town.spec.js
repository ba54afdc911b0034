import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { gaps } from '../support/programs.js';
import { expect, test } from './fixtures.js';

async function startLongSearch(app) {
  await app.openSample();
  await app.page
    .getByLabel('Search', { exact: true })
    .selectOption({ label: 'Thorough: up to 1 min' });
  await app.button('Plan routes').click();
  await expect(app.routes.first()).toBeVisible();
}

const fileOf = (name, text) => ({ name, buffer: Buffer.from(text) });

test('a newcomer has route sheets in three clicks, and no request leaves the app', async ({
  app,
}) => {
  const requests = [];
  app.browser.on('request', (request) => requests.push(new URL(request.url())));
  await app.page.reload();
  await app.button('Try the sample town').click();
  await app.button('Plan routes').click();
  const pdf = await app.download('Save route sheets');
  expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF/);
  await expect(app.totals).toContainText('54 of 54');

  expect([...new Set(requests.map(({ origin }) => origin))]).toEqual([
    `http://127.0.0.1:${app.port}`,
  ]);
  // The page, its font, a worker, what a worker loads, and the host were all watched.
  for (const part of ['/assets/index', '.woff2', '/worker', '/render-pdf', '/api/solve'])
    expect(requests.join(' ')).toContain(part);
});

test('the page may neither reach another server nor run text as script', async ({ app }) => {
  let connections = 0;
  const other = createServer((socket) => socket.destroy(void connections++)).listen(0, '127.0.0.1');
  await once(other, 'listening');
  await app.page.evaluate(async (address) => {
    window.refused = [];
    addEventListener('securitypolicyviolation', (event) =>
      window.refused.push(event.effectiveDirective),
    );
    await fetch(address).catch(() => undefined);
    document.body.insertAdjacentHTML(
      'beforeend',
      `<img src="${address}" onerror="window.hasRun = true">`,
    );
  }, `http://127.0.0.1:${other.address().port}/`);
  other.unref();
  await expect
    .poll(() => app.page.evaluate(() => window.refused.sort()))
    .toEqual(['connect-src', 'img-src', 'script-src-attr']);
  expect([connections, await app.page.evaluate(() => window.hasRun)]).toEqual([0, undefined]);
  other.close();
  app.faults = [];
});

test('routes show while the search runs, and Stop keeps them', async ({ app }) => {
  await startLongSearch(app);
  const { page } = app;
  await expect(page.getByTestId('save-state')).toHaveText('Not saved until the search ends');
  await app.picture('searching');
  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  const question = await asked;
  expect(question.type()).toBe('beforeunload');
  await question.dismiss();

  await app.button('Stop').click();
  await expect(app.button('Save route sheets')).toBeEnabled();
  await test.step('the second half of a double click does not fall through to Save', async () => {
    const clicks = await page.evaluateHandle(() => {
      const heard = [];
      document.addEventListener('click', ({ target }) => heard.push(target.textContent.trim()));
      return heard;
    });
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await expect(page.locator('button:hover')).toHaveText('Save route sheets');
    expect(await clicks.jsonValue()).toEqual([]);
    // On a button that stays as it is, both halves count.
    await app.button('Zoom in').dblclick();
    expect(await clicks.jsonValue()).toHaveLength(2);
  });
  await expect(page.getByTestId('save-state')).toHaveText('Saved');
  await app.page.reload();
  await expect(app.routes.first()).toBeVisible();
});

test('there is a solver child for each core, and one that dies is replaced', async ({ app }) => {
  test.skip(process.platform !== 'linux', 'Finds the children through /proc.');
  const { pid } = app.host;
  const children = () =>
    readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
  await startLongSearch(app);
  const [victim, ...others] = children();
  expect(others).toHaveLength(availableParallelism() - 1);
  process.kill(Number(victim), 'SIGKILL');
  await expect
    .poll(() => children().filter((child) => child !== victim))
    .toHaveLength(availableParallelism());
  await app.button('Stop').click();
  await expect(app.page.getByText('stopped unexpectedly and was started again')).toBeVisible();
  await expect.poll(children).toEqual([]);
});

test('if the host is lost, the last plan that it sent is kept, and what needs the host says so', async ({
  app,
}) => {
  await startLongSearch(app);
  app.host.kill('SIGKILL');
  await expect(app.page.getByRole('alert')).toContainText('lost its link to the planner');
  await expect(app.button('Save route sheets')).toBeEnabled();

  for (const [button, title] of [
    ['Open the Lab', 'The Lab was not opened'],
    ['Save route sheets', 'The sheets were not saved'],
  ]) {
    await app.button(button).click();
    await expect(app.page.getByRole('alert')).toContainText(
      `${title} Part of GAPS could not be loaded. This window has lost its link`,
    );
    await expect(app.totals).toBeVisible();
    await app.picture(title);
  }
  await app.button('Projects').click();
  await app.button(/^Backups of/).click();
  await expect(app.page.getByRole('dialog')).toContainText('Your backups could not be listed');
  await app.picture('backups-unlisted');
  app.faults = app.faults.filter((fault) => !fault.includes('net::ERR_'));
});

test('a wrong file is named, and leaves the project as it was', async ({ app }) => {
  await app.openSample();
  await app.plan();
  const before = await app.totals.textContent();
  const alert = app.page.getByRole('alert');

  await app.openStep('Map');
  await app.choose('Replace the map', fileOf('cut.osm', '<osm version="0.6">\n<node id="1" lat='));
  await expect(alert).toContainText('cut.osm: line 2: the XML is broken or cut short');
  await app.openStep('Customers');
  await app.choose('Import a file', fileOf('today.csv', 'Lat,Lon,Name\n54.7,2,"Deli\n'));
  await expect(alert).toContainText('today.csv: row 2: a quotation mark is not closed');

  await app.button('Projects').click();
  await app.choose(/Open a project file/, fileOf('notes.gaps', 'Dear diary'));
  await expect(alert).toContainText('notes.gaps: this is not a GAPS project file');
  await app.page.reload();
  await expect(app.totals).toHaveText(before);
  await expect(app.button('Save route sheets')).toBeEnabled();
});

test('an edit makes the plan stale, a wrong value is refused, and Undo takes the edit back', async ({
  app,
}) => {
  await app.openSample();
  await app.plan();
  await app.openStep('Depot and vehicles');
  await app.fill('How many', 'lots');
  await expect(app.page.getByRole('alert')).toContainText('Enter a whole number');
  await app.fill('How many', '1');
  await expect(app.page.getByText('Out of date')).toBeVisible();
  await app.plan();
  await expect(app.page.getByText(/orders not served/)).toBeVisible();

  await app.button('Undo').click();
  await app.button('Undo').click();
  await expect(app.totals).toContainText('54 of 54');
  await expect(app.page.getByText('Out of date')).toBeHidden();
});

test('the depot is placed with a click, and names stay text in the table, on the map and in file names', async ({
  app,
}) => {
  const name = '=cmd|<img src=x onerror=alert(1)>';
  const { page } = app;
  await app.button(/New deliveries project/).click();
  await app.openStep('Customers');
  await app.importOrders(
    'Import a file',
    fileOf('one.csv', `Customer,Lat,Lon,Weight\n${name},51.5,-3,5\n`),
  );
  const map = page.getByRole('application');
  await map.hover();
  await expect(page.getByRole('tooltip')).toContainText(name);
  await map.click();
  await expect(page.getByRole('row', { selected: true })).toContainText(name);
  await expect(page.getByRole('region', { name: 'Selection' }).getByRole('heading')).toHaveText(
    name,
  );

  await app.button('Place the depot').click();
  await map.click({ position: { x: 200, y: 300 } });
  await expect(page.getByLabel('Depot position')).toHaveValue(/^51\.\d+, -3\.\d+$/);
  await app.plan();
  await expect(app.routes).toHaveCount(1);
  await expect(page.getByText('estimates from straight lines')).toBeVisible();

  await app.fill('Project name', `../${name}`);
  expect(await app.download('Save a copy as a file')).toBe(
    join(app.folder, 'cmd img src=x onerror=alert(1).gaps'),
  );
  await app.button('Projects').click();
  await expect(page.getByRole('listitem').filter({ hasText: name })).toBeVisible();
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('a project saved as a file opens as a copy, and the command line plans it', async ({
  app,
}) => {
  await app.button('or grit its main roads').click();
  await app.plan();
  const before = await app.totals.textContent();
  const file = await app.download('Save a copy as a file');
  await app.button('Projects').click();
  await app.choose(/Open a project file/, file);
  await expect(app.page.getByLabel('Project name')).toHaveValue('Alderwick gritting (sample) 2');
  await expect(app.totals).toHaveText(before);
  await expect(app.button('Save route sheets')).toBeEnabled();

  const { stdout } = await gaps('plan', file, '--iterations', '1000', '--json');
  expect(JSON.parse(stdout).servedM).toBeGreaterThan(20_000);

  await app.button('Projects').click();
  await app.button('Delete Alderwick gritting (sample) 2').click();
  await app.page.getByText('Bin (1)').click();
  await app.button('Delete Alderwick gritting (sample) 2 for good').click();
  await app.button('Delete for good').click();
  await expect(app.page.getByRole('listitem')).toHaveCount(1);
});

test('the sweeping and ploughing samples are planned, and their streets take their own details', async ({
  app,
}) => {
  const { page } = app;
  await app.picture('home');
  await app.button('or sweep its kerbs').click();
  await app.row('Alder').first().click();
  await app.fill('Times to avoid', '8:15-9:15; 11:00 to 11:30, 13-14');
  await page.getByLabel('How often', { exact: true }).selectOption('Daily');
  await expect(app.row('Alder').first()).toContainText(
    /Daily.*Not 08:15–09:15, 11:00–11:30, 13:00–14:00/,
  );
  await app.picture('sweeping-street');
  await page.keyboard.press('Escape');
  await app.plan();
  await expect(page.getByRole('list', { name: 'Routes' })).toContainText(
    /Every working day.*Every \w+day.*day, week \d/s,
  );
  await app.picture('sweeping-plan');

  await app.button('Projects').click();
  await app.button('or clear its snow').click();
  await app.row('Dock Road').first().click();
  await expect(page.getByLabel('Priority', { exact: true })).toHaveValue('2');
  await app.fill('Lanes, both ways', '3');
  await app.picture('ploughing-street');
  await page.keyboard.press('Escape');
  await app.plan();
  await expect(app.totals).toContainText(/Priority 1 ends 04:\d\d/);
  await expect(app.routes.first()).toContainText(/Priority \d until/);
  await app.picture('ploughing-plan');
});
