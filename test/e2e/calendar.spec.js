import { expect, test } from './fixtures.js';

const [THURSDAY, FRIDAY, SATURDAY] = ['2025-03-06', '2025-03-07', '2025-03-08'];

async function startDay(app, date) {
  await app.button('Start a new day').click();
  await app.page.getByLabel('Date', { exact: true }).fill(date);
  await app.button('Start the day').click();
  await expect(app.page.getByLabel('Day', { exact: true })).toHaveValue(date);
}

test('changing Friday’s shift and depot leaves Thursday up to date, and as it was', async ({
  app,
}) => {
  const { page } = app;
  const note = page.getByText('This day keeps the depots');
  const field = (label) => page.getByLabel(label, { exact: true });
  await app.openSample();
  await app.button('Redate or delete this day').click();
  await field('Date').fill(THURSDAY);
  await app.button('Change the date').click();
  await app.plan();
  const thursday = await app.stored();
  const { lat, lon } = thursday.project.orders[0].location;

  await startDay(app, FRIDAY);
  await app.drop('friday.csv', `Name,Latitude,Longitude,Weight\nDeli,${lat},${lon},5\n`);
  await app.acceptImport();
  await app.openStep('Depot and vehicles');
  await app.fill('Shift ends', '12:00');
  await app.fill('Depot position', `${lat}, ${lon}`);
  const friday = (await app.stored()).project;
  expect(friday.depots).not.toEqual(thursday.project.depots);
  await expect(note).toBeHidden();

  const expectThursday = async () => {
    await expect(app.button('Save route sheets')).toBeEnabled();
    await expect(note).toBeVisible();
    const { project, plan } = await app.stored();
    const { depots, vehicleTypes, vehicles, orders } = thursday.project;
    expect(project).toMatchObject({ date: THURSDAY, depots, vehicleTypes, vehicles, orders });
    expect(plan).toEqual(thursday.plan);
  };
  await field('Day').selectOption(THURSDAY);
  await expectThursday();
  await app.picture('calendar-thursday');
  await page.reload();
  await expectThursday();

  await app.button('Use the latest').click();
  await expect(note).toBeHidden();
  await expect(page.getByRole('region', { name: 'Plan' })).toContainText('Out of date');
  expect((await app.stored()).project.depots).toEqual(friday.depots);
  await app.button('Undo').click();
  await expectThursday();

  // Saturday follows Friday, although Thursday is open.
  await startDay(app, SATURDAY);
  const { depots, vehicleTypes } = friday;
  expect((await app.stored()).project).toMatchObject({ depots, vehicleTypes, setAside: null });
});

test('a driver is shown beside the route, which stays up to date, and keeps the van the next day', async ({
  app,
}) => {
  const { page } = app;
  await app.openSample();
  await app.plan();
  const { vehicle } = (await app.stored()).plan.routes[0];
  await app.openStep('Depot and vehicles');
  await expect(page.getByLabel(`Driver of ${vehicle}`)).toBeHidden();
  await page.getByText('Drivers', { exact: true }).click();
  await app.fill(`Driver of ${vehicle}`, 'Siân');
  await app.picture('drivers');
  await app.openStep('Plan');
  await expect(app.routes.first()).toContainText('Siân');
  await expect(app.button('Save route sheets')).toBeEnabled();
  await app.picture('drivers-routes');

  await startDay(app, FRIDAY);
  await app.openStep('Depot and vehicles');
  await app.fill('How many', '40');
  await page.getByText('Drivers', { exact: true }).click();
  await expect(page.getByLabel(/^Driver of/)).toHaveCount(1);
  await page.getByLabel('Driver for').selectOption({ label: `${vehicle}: Siân` });
  await expect(page.getByLabel(`Driver of ${vehicle}`)).toHaveValue('Siân');
  await app.picture('drivers-many');
});
