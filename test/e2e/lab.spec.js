import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { vrplibText } from '../support/instances.js';
import { FIGURE_4_1, FIGURE_5_1 } from '../support/thesis-examples.js';
import { expect, test } from './fixtures.js';

const fileOf = (name, text) => ({ name, buffer: Buffer.from(text) });
const result = (app, letter) => app.page.getByRole('region', { name: `Run ${letter}` });
const settings = (app, letter) =>
  app.page.getByRole('group', { name: `Settings of run ${letter}` });
const picture = (app) =>
  result(app, 'A')
    .locator('canvas')
    .evaluate((canvas) => canvas.toDataURL());

async function run(app, seconds) {
  await app.fill('Seconds', seconds);
  await app.button('Run').click();
  await expect(app.button('Stop')).toBeVisible();
  await expect(app.button('Run')).toBeEnabled();
}

test('compares methods on a benchmark file, and saves the solution and the curves', async ({
  app,
}) => {
  await app.button('Open the Lab').click();
  await app.choose(
    'Open a benchmark file',
    fileOf('=figure.vrp', `COMMENT : Best value: 400\n${FIGURE_4_1}`),
  );
  await expect(app.page.getByLabel('Best known', { exact: true })).toHaveValue('400');
  await settings(app, 'B').getByLabel('Method').selectOption({ label: 'Sweep' });
  await app.fill('Vehicles', '9');
  await app.idle();
  await run(app, '2');
  await expect(result(app, 'B').getByTestId('cost')).toHaveText('439');
  await expect(result(app, 'B').getByTestId('gap')).toHaveText('9.75%');
  await expect(result(app, 'A')).toContainText('children');
  const cost = await result(app, 'A').getByTestId('cost').textContent();
  expect(cost).toBe('420');

  const solution = await app.download('Save run A as a .sol file');
  expect(readFileSync(solution, 'utf8')).toContain(`Cost ${cost}\n`);
  expect(solution).toMatch(/figure run A gaps seed 1\.sol$/);
  expect(await app.download('Save run B as a .sol file')).toMatch(/run B sweep seed 1\.sol$/);
  const { data } = Papa.parse(readFileSync(await app.download('Save as CSV'), 'utf8').trim(), {
    header: true,
  });
  expect(data.at(-1)).toMatchObject({
    problem: "'=figure",
    run: 'B',
    options: expect.stringMatching(/^'?(--rounding nint )?--vehicles 9 --method sweep /),
    cost: '439',
    gap_percent: '9.75',
  });
  expect(data.findLast((row) => row.run === 'A').cost).toBe(cost);
});

test('the saved options give the rounding that was chosen', async ({ app }) => {
  await app.button('Open the Lab').click();
  await app.choose('Open a benchmark file', fileOf('one.vrp', vrplibText([[1, 1, 1]], 10)));
  await app.page.getByLabel('Rounding').selectOption('exact');
  await app.idle();
  await app.button('Remove run B').click();
  await app.fill('Seconds', '1');
  await app.button('Run').click();
  expect(readFileSync(await app.download('Save as CSV'), 'utf8')).toContain('--rounding exact');
});

test('shows the population evolving on the open project, until it is stopped', async ({ app }) => {
  await app.button('Try the sample town').click();
  await expect(app.button('Plan routes')).toBeEnabled();
  await app.button('Open the Lab').click();
  await app.button('Use the open project').click();
  await expect(app.page.getByText(/^\d+ stops\. Cost/)).toBeVisible();
  await app.picture('lab-project');
  await app.button('Remove run B').click();
  await app.page.getByLabel('Routes', { exact: true }).uncheck();
  const truePositions = await picture(app);
  await app.fill('Seconds', '600');
  await app.button('Run').click();
  await expect(app.page.getByText('where the fittest chromosome puts it')).toBeVisible();
  const earlier = await picture(app);
  expect(earlier).not.toBe(truePositions);
  await expect.poll(() => picture(app)).not.toBe(earlier);

  await app.button('Stop').click();
  await expect(result(app, 'A')).toContainText(/routes · [\d.]+ km/);
  await app.page
    .getByLabel('Population', { exact: true })
    .and(app.page.getByRole('checkbox'))
    .uncheck();
  expect(await picture(app)).toBe(truePositions);
  await result(app, 'A').locator('canvas').hover();
  await app.page.mouse.wheel(0, -300);
  await expect.poll(() => picture(app)).not.toBe(truePositions);
  await app.button('Back').click();
  await expect(app.button('Plan routes')).toBeEnabled();
});

test('lays out a CARP, reports what is not feasible, and keeps it when a bad file is refused', async ({
  app,
}) => {
  await app.button('Open the Lab').click();
  await app.choose('Open a benchmark file', fileOf('figure.dat', FIGURE_5_1));
  await expect(app.page.getByText('this layout comes from its costs')).toBeVisible();
  await settings(app, 'B').getByLabel('Method').selectOption({ label: 'Postman tour' });
  await run(app, '1');
  await expect(app.page.getByText('made to look dearer')).toBeVisible();
  await expect(result(app, 'B').getByRole('alert')).toHaveText(
    'Not feasible. Route 1 carries 12, above the capacity of 4.',
  );

  await app.choose('Open a benchmark file', fileOf('heavy.vrp', vrplibText([[1, 1, 11]], 10)));
  await expect(
    app.page.getByText('heavy.vrp: line 11: the demand of 11 is above the capacity of 10'),
  ).toBeVisible();
  await expect(result(app, 'B').getByTestId('cost')).toHaveText('151');
});
