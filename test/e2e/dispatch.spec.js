import { distanceM } from '../../shared/geometry/geo.ts';
import { HAS_POPPLER, pdfPages } from '../support/programs.js';
import { expect, test } from './fixtures.js';

async function paste({ page }, rows) {
  await page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    },
    rows.map((row) => row.join('\t')).join('\r\n'),
  );
}

const middleOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};

/** Hovers along a line across the map until a stop of the vehicle is under the pointer. */
async function findStop({ page }, vehicle) {
  const stop = await page.getByRole('application').evaluate(async (map, name) => {
    const { left, top, right, bottom } = map.getBoundingClientRect();
    for (let clientY = top + 70; clientY < bottom; clientY += 12) {
      for (let clientX = left + 20; clientX < right - 70; clientX += 12) {
        map.dispatchEvent(new MouseEvent('mousemove', { clientX, clientY, bubbles: true }));
        await Promise.resolve();
        if (document.querySelector('[role=tooltip]')?.textContent.includes(`${name}, stop`))
          return [clientX, clientY];
      }
    }
    return null;
  }, vehicle);
  expect(stop).not.toBeNull();
  return stop;
}

test('routes are changed on the map, on the timeline and by keyboard, and each change is undone', async ({
  app,
}) => {
  const { page } = app;
  const effect = page.getByRole('status', { name: 'Effect' });
  await app.openSample();
  await app.plan();
  const storedRefs = async () => (await app.stored()).refs;
  const refs = await storedRefs();
  const totals = await app.totals.textContent();
  const changedRefs = async () => {
    await page.keyboard.press('Escape');
    // The totals cannot show it: a stop beside the depot costs the same on either van.
    await expect.poll(storedRefs).not.toEqual(refs);
    const after = await storedRefs();
    await page.keyboard.press('Control+z');
    await expect.poll(storedRefs).toEqual(refs);
    await expect(app.totals).toHaveText(totals);
    return after;
  };

  const [from, to] = [await findStop(app, 'Van 1'), await findStop(app, 'Van 2')];
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await expect(page.getByText(/^Van 2, next to/)).toBeVisible();
  await expect(effect).toContainText('km');
  await app.picture('map-drag');
  await page.mouse.up();
  expect((await changedRefs())[1].length).toBeGreaterThan(refs[1].length);

  await page.getByRole('grid').focus();
  for (const key of ['ArrowDown', 'Shift+ArrowDown', 'm', 'ArrowDown'])
    await page.keyboard.press(key);
  await expect(effect).toContainText('km');
  await app.picture('keys');
  await page.keyboard.press('Enter');
  expect((await changedRefs())[0]).toEqual(refs[0].slice(2));

  await app.button('Timeline').click();
  const lanes = page.getByRole('group', { name: 'Timeline' }).locator('[data-vehicle]');
  const [x, y] = await middleOf(lanes.nth(1).locator('[data-stop]').last());
  await app.dragFrom(lanes.first().locator('[data-stop]').last(), x + 12, y);
  await expect(page.getByText('Van 2, at the end')).toBeVisible();
  await app.picture('timeline');
  await page.mouse.up();
  expect((await changedRefs())[1].at(-1)).toBe(refs[0].at(-1));

  await app.routes.first().click();
  await app.button('Show more of the table').click();
  await app.button('Merge…').click();
  await expect(effect).toContainText('above its 1,200 kg');
  await app.picture('merge');
  await app.button('Merge').click();
  await expect(page.getByRole('list', { name: 'Broken rules' })).toBeVisible();
  await app.picture('merged');
  expect(await changedRefs()).toHaveLength(refs.length - 1);
  await app.button('Show less of the table').click();

  await app.button('Select stops with a lasso').click();
  const box = await page.getByRole('application').boundingBox();
  await page.mouse.move(box.x + 3, box.y + 3);
  await page.mouse.down();
  for (const [right, down] of [
    [1, 0],
    [1, 1],
    [0, 1],
  ])
    await page.mouse.move(box.x + 3 + right * (box.width - 6), box.y + 3 + down * (box.height - 6));
  await page.mouse.up();
  await expect(page.getByRole('region', { name: 'Selection' })).toContainText('54 orders');
  await app.fill('Minutes', '2');
  await app.picture('bulk');
  expect(new Set((await app.stored()).project.orders.map(({ serviceS }) => serviceS))).toEqual(
    new Set([120]),
  );
});

test('the fleet’s rules, a breakdown and a what-if', async ({ app }) => {
  const { page } = app;
  await app.openSample();
  await app.openStep('Depot and vehicles');
  await page.getByRole('switch', { name: 'Van 2' }).click();
  await app.picture('fleet');
  for (const fold of ['Load', 'Break and limits', 'Start and end', 'Costs'])
    await page.getByText(fold, { exact: true }).click();
  await app.fill('Reloading takes (min)', '20');
  await app.fill('Break (min)', '30');
  await app.fill('Starts between', '10:00');
  await app.fill('and', '10:30');
  await app.fill('£ a day', '90');
  await app.picture('fleet-open');
  await app.plan();
  const { plan } = await app.stored();
  expect(plan.routes.map(({ vehicle }) => vehicle)).not.toContain('Van 2');
  expect(new Set(plan.routes.flatMap(({ visits }) => visits.map(({ kind }) => kind)))).toEqual(
    new Set(['order', 'renewal', 'break']),
  );
  await app.button('Timeline').click();
  await app.picture('rules');
  const pdf = await app.download('Save route sheets');
  if (HAS_POPPLER) expect(pdfPages(pdf).join('')).toMatch(/Reload at Depot, 20 min/);

  await app.routes.first().click();
  await app.button('It has broken down…').click();
  await page.getByLabel('At what time?').fill('08:00');
  await expect(page.getByText('At 08:00 it has')).toBeVisible();
  await page.getByLabel('The goods on board are').selectOption('Sent again from the depot');
  await app.picture('breakdown');
  await app.button('Share out its stops').click();
  await expect(page.getByText(/^Shared out \d+ orders/)).toBeVisible();
  const laterStops = ({ routes }) =>
    routes
      .filter(({ vehicle }) => vehicle === plan.routes[0].vehicle)
      .flatMap(({ visits }) => visits.filter(({ startS }) => startS > 8 * 3600));
  expect(laterStops(plan)).not.toEqual([]);
  const broken = await app.stored();
  expect(laterStops(broken.plan)).toEqual([]);
  expect(broken.project.progress.onBoard.map(({ vehicleId }) => vehicleId)).not.toContain(
    plan.routes[0].vehicleId,
  );
  await app.routes.filter({ hasText: 'Broke down 08:00' }).click();
  await expect(page.getByText('takes no more work today')).toBeVisible();
  await expect(app.button(/^(Lock|Unlock|It has broken down…)$/)).toBeHidden();
  await app.button('Undo').click();
  await page.keyboard.press('Escape');

  const timeline = page.getByRole('group', { name: 'Timeline' });
  await app.button('The day is under way…').click();
  await app.fill('What time is it?', '09:00');
  await expect(page.getByRole('group', { name: 'Under way' })).toContainText('It is 09:00');
  await expect(timeline).toContainText('Now 09:00');
  await expect(app.button('Plan the rest').first()).toBeVisible();
  await app.dragFrom(timeline.getByTitle(/, done$/).first(), 900, 300);
  await expect(page.getByText('Esc cancels')).toBeHidden();
  await expect(page.getByRole('status', { name: 'Effect' })).toBeHidden();
  await page.mouse.up();
  await app.button('Compare').click();
  await expect(page.getByText('could undo what has happened')).toBeVisible();
  await expect(app.button('Use the second plan')).toBeHidden();
  await app.button('Close').click();
  await app.button('Change…').click();
  await app.button('Clear the time').click();
  await expect(timeline).not.toContainText('Now');

  await app.plan('One more');
  await expect(page.getByRole('table', { name: 'Comparison' })).toContainText('Orders served');
  await expect(page.getByRole('row', { name: /^Cost/ })).not.toContainText('+');
  await app.picture('compare');
  await app.button('Use the second plan').click();
  await expect(page.getByText('5 vehicles, 1 off')).toBeVisible();
  await expect(app.button('Save route sheets')).toBeEnabled();
});

test('pasted rows: a swap is offered, present routes are costed, a remedy works, and the book and leftovers carry on', async ({
  app,
}) => {
  const { page } = app;
  const rows = [
    ['Order', 'Customer', 'Lon', 'Lat', 'Weight', 'To', 'Route', 'Stop'],
    ['A1', 'Bakery', 51.51, -3, 10, '', 'North', 1],
    ['A2', 'Chemist', 51.53, -3, 10, '', 'North', 2],
    ['A3', 'Deli', 51.52, -3.001, 10, '', 'South', 1],
    ['A4', 'Farm', 51.7, -3, 10, '07:30', '', ''],
    ['A5', 'Mill', 51.5, -3.02, 1500, '', '', ''],
  ];
  await app.button(/New deliveries project/).click();
  await app.openStep('Depot and vehicles');
  await app.fill('Depot position', '51.5, -3');
  await paste(app, rows);
  await page.getByLabel('Swap them back').check();
  await app.acceptImport();
  await expect(page.getByRole('group', { name: 'Before you plan' })).toContainText(
    '2 orders cannot be served',
  );
  await app.picture('forecast');
  await app.plan();
  await expect(app.routes).toHaveCount(1);
  await expect(page.getByText(/shorter and .* cheaper than the routes in the file/)).toBeVisible();
  await app.picture('present');

  await app.button(/^A5 · Mill/).click();
  await expect(app.button('Split it in 2')).toBeVisible();
  await app.picture('remedy');
  await app.button('Split it in 2').click();
  await expect(app.row('A5 (2/2)')).toContainText('Van');
  await app.row('Deli').click();
  await page.getByText('Keep for every day').click();
  await app.fill('Opens', '10:00');
  await app.picture('book');

  await page.getByLabel('Filter the table').fill('a5');
  await expect(page.getByRole('grid').getByRole('row')).toHaveCount(3);
  await page.getByLabel('Filter the table').fill('');
  for (let click = 0; click < 2; click++) await app.button('Sort by Weight').click();
  await expect(page.getByRole('grid').getByRole('row').nth(1)).toContainText('750 kg');

  await app.button('Start a new day').click();
  await expect(page.getByLabel('Carry over 1 unserved order')).toBeChecked();
  await app.button('Start the day').click();
  for (let time = 0; time < 2; time++) {
    await paste(app, [
      ['Order', 'Customer', 'Lat', 'Lon'],
      ['B1', 'DELI', 51.52, -3.001],
    ]);
    await app.acceptImport();
  }
  await expect(page.getByRole('grid')).toHaveAccessibleName('2 orders');
  await expect(app.row('DELI')).toContainText('from 10:00');
  await expect(app.row('Farm')).toContainText('High priority');

  const days = page.getByLabel('Day', { exact: true });
  await app.button('Redate or delete this day').click();
  await app.fill('Date', '2099-01-05');
  await expect(days).toHaveValue('2099-01-05');
  await expect(app.button('Redate or delete this day')).toBeFocused();
  await page.keyboard.press('Enter');
  await app.button('Delete the day').click();
  await expect(days.getByRole('option')).toHaveCount(1);
  await expect(app.row('A5 (2/2)')).toContainText('Van');
  await app.button('Undo').click();
  await expect(days).toHaveValue('2099-01-05');
  await expect(page.getByRole('grid')).toHaveAccessibleName('2 orders');
  expect((await app.stored()).days).toHaveLength(1);
});

test('close up, with other routes out of view, stops are selected by click and by keyboard', async ({
  app,
}) => {
  const { page } = app;
  const map = page.getByRole('application');
  const inspector = page.getByRole('region', { name: 'Selection' });
  await app.openSample();
  await app.plan();
  const { plan } = await app.stored();
  const gapTo = ({ lat, lon }, { path }) =>
    Math.min(...path.map((point) => distanceM(point, [lon, lat])));
  const [stop] = plan.routes
    .at(-1)
    .visits.filter(({ kind }) => kind === 'order')
    .sort((a, b) => gapTo(b, plan.routes[0]) - gapTo(a, plan.routes[0]));
  await app.fill('Search the map', `${stop.lat}, ${stop.lon}`);
  await expect(page.locator('.loose-pin')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(async () => {
    await map.hover();
    await expect(page.getByRole('tooltip')).toContainText('stop', { timeout: 500 });
  }).toPass();
  await map.click();
  await expect(inspector.getByLabel('Order ref')).toHaveValue(stop.ref);
  await page.keyboard.press('Escape');

  await app.button('Select stops with a lasso').press('Enter');
  const [left, right] = ['ArrowLeft', 'ArrowRight'];
  for (const key of [
    'ArrowUp',
    'Enter',
    left,
    'ArrowDown',
    'ArrowDown',
    'Enter',
    right,
    right,
    'Enter',
    'Enter',
  ])
    await page.keyboard.press(key);
  await expect(app.row(stop.ref)).toHaveAttribute('aria-selected', 'true');
});

test('further measures, windows and breaks are shown, and outlive an edit of the first', async ({
  app,
}) => {
  const { page } = app;
  const afternoon = { fromS: 14 * 3600, toS: 15 * 3600 };
  const tea = { ...afternoon, durationS: 600 };
  await app.openSample();
  await app.reopen(({ measures, orders: [order], vehicleTypes: [type] }) => {
    measures.push({ id: 'pallets', name: 'Pallets', unit: 'pallets' });
    order.load = [10, null, 2];
    order.windows = [{ fromS: 8 * 3600, toS: 9 * 3600 }, afternoon];
    type.breaks = [{ fromS: 10 * 3600, toS: 11 * 3600, durationS: 1800 }, tea];
  });
  await app.openStep('Depot and vehicles');
  for (const fold of ['Load', 'Break and limits'])
    await page.getByText(fold, { exact: true }).click();
  await app.fill('Pallets (pallets)', '6');
  await app.fill('Break (min)', '45');
  await expect(page.getByText('Also 10 min, starting 14:00–15:00.')).toBeVisible();

  await app.row('A-101').click();
  await app.fill('Until', '10:00');
  await app.fill('Weight (kg)', '12');
  await expect(app.row('A-101')).toContainText(/08:00–10:00, 14:00–15:00\s*12 kg\s*2 pallets/);
  const { orders, vehicleTypes } = (await app.stored()).project;
  expect(orders[0]).toMatchObject({ load: [12, null, 2], windows: [{ toS: 36_000 }, afternoon] });
  expect(vehicleTypes[0]).toMatchObject({
    capacity: [1200, null, 6],
    breaks: [{ durationS: 2700 }, tea],
  });
});
