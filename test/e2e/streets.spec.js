import { lineLengthM } from '../../shared/geometry/geo.ts';
import { cutLine } from '../../shared/roads/lines.ts';
import { expect, test } from './fixtures.js';

/** The page's point at so many pixels from the middle of the map. */
async function onMap({ page }, east = 0, south = 0) {
  const { x, y, width, height } = await page.getByRole('application').boundingBox();
  // A click is at a whole pixel, and a drag need not be.
  return [x + width / 2 + east, y + height / 2 + south].map(Math.floor);
}

/** Brings the middle of a street to the middle of the map. */
async function lookAt({ page }, { line }) {
  const [[lon, lat]] = cutLine(line, lineLengthM(line) / 2, Infinity);
  const search = page.locator('.search input');
  await search.fill(`${lat}, ${lon}`);
  await search.press('Enter');
  await expect(page.locator('.loose-pin')).toBeVisible();
  await search.blur();
}

/** `street` is a long one on the second route. */
async function planTwoRoutes(app) {
  await app.button('or grit its main roads').click();
  await app.openStep('Depot and vehicles');
  await app.fill('Carries (kg)', '3000');
  await app.plan();
  const { project, plan } = await app.stored();
  const [first, second] = plan.routes;
  const street = project.streets.find(
    ({ id, line }) => lineLengthM(line) > 300 && second.visits.some((visit) => visit.id === id),
  );
  return { plan, first, second, street };
}

test('streets are chosen with each tool, edited, split and coloured', async ({ app }) => {
  const { page } = app;
  const { mouse } = page;
  const inspector = page.getByRole('region', { name: 'Selection' });
  const streets = async () => (await app.stored()).project.streets;
  const named = async (name) => (await streets()).filter((own) => own.name === name);
  await app.button('or grit its main roads').click();
  await app.openStep('Streets');
  await app.picture('streets-step');

  await app.fill('Select by name or number', 'Nowhere');
  await expect(page.getByRole('alert')).toContainText('No road on the map is called “Nowhere”');
  await app.fill('Select by name or number', 'mill rd');
  await expect(page.getByRole('row', { selected: true })).toContainText('Mill Road');
  await page.getByLabel('Priority', { exact: true }).selectOption('2');
  await app.fill('Times to avoid', '8:15-9:15');
  const mill = await named('Mill Road');
  expect(mill).toMatchObject(
    mill.map(() => ({ priority: 2, avoid: [{ fromS: 29_700, toS: 33_300 }] })),
  );
  await page.getByLabel('Colour by').selectOption({ label: 'Priority' });
  await expect(page.getByRole('region', { name: 'Legend' }).getByRole('listitem')).toHaveText([
    /Priority 1/,
    /Priority 2/,
  ]);
  await app.picture('streets-inspector');

  await lookAt(app, mill[3]);
  await page.keyboard.press('Escape');
  await mouse.click(...(await onMap(app)));
  await app.button('Split…').click();
  await mouse.click(...(await onMap(app)));
  await app.button(/^Remove \d/).click();
  expect((await named('Mill Road')).filter(({ isPart }) => isPart)).toMatchObject([
    { priority: 2 },
  ]);
  await app.button('Fit to the window').click();

  const corners = await Promise.all(
    [
      [-90, -90],
      [90, -90],
      [90, 90],
      [-90, 90],
    ].map((at) => onMap(app, ...at)),
  );
  await app.button('Select streets by the corners of an area').click();
  for (const corner of [...corners, corners[0]]) await mouse.click(...corner);
  await expect(inspector).toContainText('segments');
  const inArea = await inspector.locator('header').textContent();
  await app.picture('streets-area');
  await page.keyboard.press('Escape');
  await app.button('Lasso').click();
  await mouse.move(...corners[0]);
  await mouse.down();
  for (const corner of corners) await mouse.move(...corner);
  await mouse.up();
  await expect(inspector.locator('header')).toHaveText(inArea);
  await app.button(/^Add (all )?\d/).click();
  await page.keyboard.press('Escape');
  await expect(page.getByLabel('Residential streets')).toBeChecked({ indeterminate: true });

  const before = await streets();
  await page.getByLabel('Tertiary roads').check();
  await app.idle();
  expect((await streets()).slice(0, before.length)).toEqual(before);
  expect(await named('Mill Road')).toHaveLength(mill.length + 1);

  await lookAt(app, mill[0]);
  await page.keyboard.press('Escape');
  await app.button('Here to there').click();
  await mouse.click(...(await onMap(app)));
  await lookAt(app, mill[2]);
  await mouse.click(...(await onMap(app, 0, 4)));
  await expect(inspector.locator('header')).toContainText(/Mill Road\s+3 segments/);
});

test('streets move between routes by painting, dragging and the keyboard', async ({ app }) => {
  const { page } = app;
  const { mouse } = page;
  const effect = page.getByRole('status', { name: 'Effect' });
  const inspector = page.getByRole('region', { name: 'Selection' });
  const { plan, first, second, street } = await planTwoRoutes(app);

  await lookAt(app, street);
  await page.keyboard.press('Escape');
  await app.button('Paint streets onto a route').click();
  await page.getByLabel('Paint onto').selectOption(first.vehicleId);
  await mouse.move(...(await onMap(app, -30, -20)));
  await mouse.down();
  await mouse.move(...(await onMap(app, 30, 20)));
  await expect(effect).toContainText('km');
  await app.picture('streets-painting');
  await mouse.up();
  await page.keyboard.press('Escape');
  await mouse.click(...(await onMap(app)));
  await expect(inspector).toContainText(`On ${first.vehicle}`);

  await page.keyboard.press('m');
  await page.getByLabel('To', { exact: true }).selectOption(second.vehicleId);
  await app.button('Move').click();
  await expect(inspector).toContainText(`On ${second.vehicle}`);

  await page.getByLabel('Keep on').selectOption(first.vehicleId);
  await expect(inspector).toContainText(`On ${first.vehicle}`);
  const after = await app.stored();
  expect(after.project.locks.pins).toEqual([{ orderId: street.id, vehicleId: first.vehicleId }]);
  expect(after.plan.servedM).toBeCloseTo(plan.servedM, 0);

  const [x, y] = await onMap(app);
  await page.getByLabel('Filter the table').fill(second.vehicle);
  const row = app.row(second.vehicle).first();
  const name = await row.getByRole('gridcell').first().textContent();
  await expect(app.row(first.vehicle)).toHaveCount(0);
  await app.dragFrom(row, x, y);
  await expect(effect).toContainText('km');
  await mouse.up();
  await expect(app.row(name)).toHaveCount(0);
});

test('the map’s tools work by keyboard, at the cross', async ({ app }) => {
  const { page } = app;
  const map = page.getByRole('application');
  const inspector = page.getByRole('region', { name: 'Selection' });
  const press = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  const { first, street } = await planTwoRoutes(app);

  await app.button('Select streets with a lasso').press('Enter');
  await expect(map).toBeFocused();
  await press('ArrowLeft ArrowUp Enter ArrowRight ArrowRight Enter ArrowDown ArrowDown Enter');
  await app.picture('streets-keyboard');
  await press('Enter');
  await expect(inspector).toContainText('segments');
  await press('Escape');

  await lookAt(app, street);
  await app.button('Paint streets onto a route').press('Enter');
  await page.getByLabel('Paint onto').selectOption(first.vehicleId);
  await map.press('Enter');
  await expect
    .poll(async () => (await app.stored()).plan.routes[0].visits.map(({ id }) => id))
    .toContain(street.id);
  await press('Escape');

  await map.focus();
  await press('Shift+ArrowLeft Shift+ArrowRight');
  await expect(page.getByRole('tooltip')).toContainText(street.name);
  await press('Enter');
  await app.button('Split…').press('Enter');
  await expect(map).toBeFocused();
  await press('Enter');
  await expect
    .poll(async () => (await app.stored()).project.streets.filter(({ isPart }) => isPart))
    .toHaveLength(2);
});

test('a narrow street cannot be moved by hand to a wide lorry', async ({ app }) => {
  const { page } = app;
  await app.button('or grit its main roads').click();
  await app.openStep('Depot and vehicles');
  await app.fill('Carries (kg)', '16000');
  await app.fill('Vehicle', 'Wide');
  await app.button('Kind of vehicle').click();
  const carries = page.getByLabel('Carries (kg)').last();
  await carries.fill('3000');
  await carries.press('Enter');
  const { streets, vehicles } = (await app.stored()).project;
  const street = streets.filter(({ name }) => name === 'Mill Road')[3];
  const select = async () => {
    await lookAt(app, street);
    await page.keyboard.press('Escape');
    await page.mouse.click(...(await onMap(app)));
  };
  await select();
  await page.getByLabel('Access').selectOption({ label: 'Narrow: up to 2.3 m' });
  await app.plan();
  const { plan } = await app.stored();

  await select();
  await expect(page.getByRole('region', { name: 'Selection' })).toContainText('On Lorry 1');
  await app.button('Move…').click();
  await page.getByLabel('To', { exact: true }).selectOption(vehicles[0].id);
  await expect(page.getByRole('status', { name: 'Effect' })).toContainText(
    'Wide 1 is too large to get to',
  );
  await app.picture('streets-narrow');
  await expect(app.button('Move')).toBeDisabled();
  await app.button('Cancel').click();
  expect((await app.stored()).plan).toEqual(plan);
});
