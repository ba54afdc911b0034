import { pathToFileURL } from 'node:url';
import { expect, test } from './fixtures.js';

test('refuse rounds: days, changes by hand, playback, new streets, present routes and the fleet curve', async ({
  app,
}) => {
  const { page } = app;
  await app.picture('rounds-home');
  await app.button('or empty its bins').click();
  await app.openStep('Depot and vehicles');
  await expect(page.getByLabel('Opens')).toHaveValue('07:30');
  await expect(page.getByText('15 rounds over 5 days would need 3 lorries a day')).toBeVisible();
  await app.picture('rounds-fleet');

  const bin = { type: 'Feature', properties: {}, geometry: { type: 'Point', coordinates: [0, 0] } };
  await app.drop('bins.geojson', JSON.stringify({ type: 'FeatureCollection', features: [bin] }));
  await expect(app.button('Import 1 bin')).toBeVisible();
  await app.button('Cancel').click();

  let estate;
  await app.reopen((project) => {
    estate = project.streets.splice(-6);
    project.settings.searchSeconds = 1;
  });
  await app.plan();
  const { plan } = await app.stored();
  expect([plan.breaches, plan.unserved]).toEqual([[], []]);
  expect(new Set(plan.routes.map(({ day }) => day))).toEqual(new Set([1, 2, 3, 4, 5]));
  await expect(app.totals).toContainText(`Lorries a day ${Math.ceil(plan.routes.length / 5)}`);
  await expect(page.getByText('of the properties are estimated')).toBeVisible();
  await app.picture('rounds-plan');

  const round = plan.routes.find(({ day }) => day === 1);
  await app.routes.first().click();
  const playback = page.getByRole('group', { name: 'Playback' });
  const tip = round.visits.find(({ kind }) => kind === 'renewal');
  await playback.getByLabel('Time').fill(String(Math.round(tip.startS - round.startS + 60)));
  await expect(playback).toContainText('Quarry tip');
  await app.button('Play the round').click();
  await expect(playback).toContainText('Travelling');
  await app.button('Pause').click();
  await app.picture('rounds-playback');

  await page.getByLabel('Collection day', { exact: true }).selectOption({ label: 'Friday' });
  await app.button('Merge…').click();
  await expect(page.getByRole('status', { name: 'Effect' })).toContainText('km');
  await app.picture('rounds-merge');
  await app.button('Cancel').click();
  const dayOfRound = async () =>
    (await app.stored()).plan.routes.find(({ vehicle }) => vehicle === round.vehicle).day;
  expect(await dayOfRound()).toBe(5);

  const ownStreets = new Set(round.visits.map(({ ref }) => ref));
  await app.reopen((project) => {
    for (const street of project.streets) if (ownStreets.has(street.id)) street.presentRoute = 'A';
    project.streets.push(...estate);
  });
  await app.plan(/^Fit in .* of new streets$/);
  await expect(page.getByRole('group', { name: 'Changes of day' })).toBeVisible();
  const fitted = (await app.stored()).plan;
  expect(fitted.servedM).toBeGreaterThan(plan.servedM);
  expect(fitted.unserved).toEqual([]);
  expect(await dayOfRound()).toBe(5);
  await app.picture('rounds-fitted');

  await app.button('Cost the present routes').click();
  await app.idle();
  await expect(page.getByRole('table', { name: 'Comparison' })).toContainText('Lorries a day');
  await app.picture('rounds-compare');
  await app.button('Close').click();
  await expect(page.getByText(/than the present routes/)).toBeVisible();

  await app.plan('Fleet size against finish time');
  const points = page.getByRole('figure').getByRole('button');
  await expect(points).toHaveCount(5);
  const times = (await points.allTextContents()).map((text) => text.trim());
  expect(times[4] < times[2], times.join()).toBe(true);
  await points.last().click();
  await expect(points.last()).toBeInViewport();
  await expect(points.last()).toHaveAttribute('aria-pressed', 'true');
  await app.picture('rounds-curve');
  expect((await app.stored()).project.vehicles).toHaveLength(fitted.routes.length + 4);
  await expect(app.button('Save round sheets')).toBeEnabled();
});

test('swapping two rounds changes the total by what the preview said, and no other round', async ({
  app,
}) => {
  await app.button('or empty its bins').click();
  // A lorry from another depot drives a round differently, so the swap has a cost.

  await app.reopen((project) => {
    const [type] = project.vehicleTypes;
    const [lon, lat] = project.streets[0].line[0];
    project.depots.push({ ...project.depots[0], id: 'yard', name: 'Yard', lat, lon });
    project.vehicleTypes.push({ ...type, id: 'far', name: 'Far', startDepotId: 'yard' });
    project.vehicles.push({ id: 'far/1', driverId: null });
  });
  await app.plan();
  const effect = app.page.getByRole('status', { name: 'Effect' });

  for (const isSameType of [true, false]) {
    const before = (await app.stored()).plan;
    const [own, alike] = before.routes.filter(({ vehicleId }) => vehicleId !== 'far/1');
    const otherId = isSameType ? alike.vehicleId : 'far/1';
    await app.page.keyboard.press('Escape');
    await app.routes.and(app.page.locator(`[data-vehicle="${own.vehicleId}"]`)).click();
    await app.button('Swap…').click();
    await app.page.getByLabel('With', { exact: true }).selectOption(otherId);
    await expect(effect).toContainText('km');
    const [previewed] = /[+−]?[\d.]+(?= km)/.exec(await effect.textContent());
    await app.button('Swap').click();
    await expect.poll(async () => (await app.stored()).plan.id).not.toBe(before.id);

    const after = (await app.stored()).plan;
    const addedKm = (after.distanceM - before.distanceM) / 1000;
    expect(addedKm).toBeCloseTo(Number(previewed.replace('−', '-')), 1);
    expect(Math.abs(addedKm) < 0.001).toBe(isSameType);
    const untouched = ({ routes }) =>
      routes.filter(({ vehicleId }) => ![own.vehicleId, otherId].includes(vehicleId));
    expect(untouched(after)).toEqual(untouched(before));
  }
});

test('gritting keeps routes for each rate, which are planned together and printed apart', async ({
  app,
}) => {
  const sets = app.page.getByRole('list', { name: 'Routes for each rate' }).getByRole('button');
  await app.button('or grit its main roads').click();
  await app.reopen((project) => (project.settings.searchSeconds = 0.5));
  await app.openStep('Streets');
  await app.page.getByText('Spreading', { exact: true }).click();
  await app.fill('Also keep routes for', '40');
  await app.openStep('Plan');
  await app.button('Plan for 20 and 40 g/m²').click();
  await expect(sets).toHaveText([/20 g\/m²\s*\d lorr/, /40 g\/m²\s*\d lorr/], { timeout: 90_000 });
  await sets.last().click();
  await expect(sets.last()).toHaveAttribute('aria-pressed', 'true');
  await expect(app.page.getByText('The project has changed')).toBeHidden();
  expect(await app.download('Save route sheets')).toMatch(/, 40 g .*pdf$/);

  await app.reopen((project) => (project.settings.speedFactor = 0.9));
  await app.openStep('Plan');
  await expect(sets).toHaveText([/Out of date/, /Out of date/]);

  // A lone driver's phone shows one turn at a time, and keeps its place.
  const { page } = app;
  await app.openStep('Print');
  await page.getByRole('region', { name: 'Print' }).getByText('Routes', { exact: true }).click();
  await app.button('None').click();
  await page.getByLabel('Lorry 1').check();
  await app.button('A page for each driver').click();
  const { href } = pathToFileURL(await app.download('Export anyway'));
  await page.goto(href);
  for (const name of ['Next', 'Next', 'Next', 'Back']) await app.button(name).click();
  await page.reload();
  await expect(page.getByRole('status')).toHaveText(/^3 of \d+$/);
  await expect(page.getByRole('listitem')).toHaveCount(2);
  await app.button('All').click();
  await page.getByText('End of the route').click();
  await expect(app.button('Next')).toBeDisabled();
  app.faults = app.faults.filter((fault) => fault !== `Request to ${href}`);
});
