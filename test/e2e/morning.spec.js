import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import writeWorkbook from 'write-excel-file/universal';
import { dataFile, HAS_DATA } from '../support/data-folder.js';
import { HAS_POPPLER, printedOrders } from '../support/programs.js';
import { expect, test } from './fixtures.js';

test.skip(!HAS_DATA, 'Needs the maps and orders in GAPS_DATA.');

const WEIGHT = 6;

/** The real list, under a heading that only its owner understands. */
function newportRows() {
  const [headings, ...rows] = Papa.parse(
    readFileSync(dataFile('user-files/orders/newport-120.csv'), 'utf8').trim(),
  ).data;
  return [headings.with(WEIGHT, 'Pwysau'), ...rows];
}

test('a dispatcher’s morning in Newport, and the next day’s', async ({ app }) => {
  const rows = newportRows();
  await app.startNewport('deliveries', {
    count: '6',
    capacity: '1200',
    start: '07:00',
    end: '17:00',
  });

  await test.step('import, with one column corrected and one row mended', async () => {
    const csv = Papa.unparse(rows.with(3, rows[3].with(WEIGHT, 'forty')));
    await app.choose('Import orders', { name: 'monday.csv', buffer: Buffer.from(csv) });
    await expect(app.page.getByText('Not used for planning: "Pwysau"')).toBeVisible();
    await app.page.getByRole('combobox', { name: /^Pwysau/ }).selectOption({ label: 'Weight' });
    await expect(app.page.getByText('"forty" is not a number')).toBeVisible();
    await app.picture('import');
    await app.acceptImport();
    await expect(app.page.getByRole('grid')).toHaveAccessibleName('119 orders');
    await app.picture('held');
    await app.fill('Pwysau', rows[3][WEIGHT]);
    await expect(app.page.getByRole('grid')).toHaveAccessibleName('120 orders');
  });

  await app.plan();
  await expect(app.totals).toContainText('120 of 120');
  await app.picture('planned');
  const planned = await app.stored();

  const moved = planned.refs[0][0];
  await test.step('drag a stop in the table to another van, seeing the effect first', async () => {
    const { x, y } = await app.routes.nth(1).boundingBox();
    await app.dragFrom(app.row(moved), x + 100, y + 20);
    await expect(app.page.getByRole('status', { name: 'Effect' })).toContainText(/km · .* · .?£/);
    await app.picture('drag');
    await app.page.mouse.up();
    await expect(app.page.getByRole('grid').getByRole('row').nth(1)).not.toContainText(moved);
  });
  const dragged = await app.stored();
  expect(dragged.refs[1]).toContain(moved);
  expect(dragged.plan.routes.slice(2)).toEqual(planned.plan.routes.slice(2));

  await test.step('lock that van, and plan the rest', async () => {
    await app.routes.nth(1).click();
    await app.button('Lock').click();
    await app.picture('locked');
    await app.plan('Plan the rest');
  });
  const locked = await app.stored();
  expect(locked.plan.routes[1]).toEqual(dragged.plan.routes[1]);

  await test.step('a late order goes in, and nothing else moves', async () => {
    await app.button('Add a late order').click();
    await app.button('Back to the steps').click();
    await expect(app.button('Save route sheets')).toBeEnabled();
    await app.button('Add a late order').click();
    await app.fill('Customer', rows[2][1]);
    await app.fill('Weight (kg)', '2');
    const offers = app.page.getByRole('group', { name: 'Best places' }).getByRole('button');
    await expect(offers).toHaveCount(3);
    await expect(offers.filter({ hasText: 'Van 2 ' })).toHaveCount(0);
    await app.picture('late');
    await offers.first().click();
    await expect(offers).toHaveCount(0);
    await app.page.keyboard.press('Escape');
    await expect(app.totals).toContainText('121 of 121');
  });
  const late = await app.stored();
  expect(
    late.refs
      .map((own) => own.filter((ref) => ref !== 'Extra 1'))
      .filter(({ length }) => length > 0),
  ).toEqual(locked.refs);

  await app.button('Undo').click();
  await expect(app.totals).toContainText('120 of 121');
  await app.button('Redo').click();
  await expect(app.totals).toContainText('121 of 121');

  // Whether the drag overloaded its van depends on the plan.
  const isBroken = late.plan.breaches.length > 0;
  if (isBroken) await app.button('Save route sheets').click();
  const pdf = await app.download(isBroken ? 'Save anyway' : 'Save route sheets');
  if (HAS_POPPLER) expect(printedOrders(pdf, /SO-\d+|Extra 1/)).toEqual(late.refs.flat());

  await test.step('restart', async () => {
    await app.close();
    await app.open();
    await expect(app.routes.nth(1).getByLabel('Locked')).toBeVisible();
    expect(await app.stored()).toEqual(late);
  });

  await test.step('the next day’s workbook needs no correcting, and today is kept', async () => {
    const tomorrow = rows
      .slice(0, 81)
      .map((row) => row.map((cell) => cell.replace('SO-1', 'SO-2')));
    const buffer = Buffer.from(await (await writeWorkbook(tomorrow).toBlob()).arrayBuffer());
    await app.openStep('Customers');
    await app.choose('Import a file', { name: 'tuesday.xlsx', buffer });
    await expect(app.page.getByRole('combobox', { name: /^Pwysau/ })).toHaveValue('weight');
    await expect(app.button('Into a new day')).toHaveAttribute('aria-pressed', 'true');
    await app.picture('tomorrow');
    await app.acceptImport();
    await expect(app.page.getByRole('grid')).toHaveAccessibleName('80 orders');
    await app.page.getByLabel('Day', { exact: true }).selectOption(late.project.date);
    await expect(app.totals).toContainText('121 of 121');
    await expect(app.button('Save route sheets')).toBeEnabled();
  });
});
