import { expect } from '@playwright/test';
import { BRITISH_PRJ, dbfBytes } from '../support/layers.js';
import { test } from './fixtures.js';

/** A `.shp` of one point. */
function pointShp(x, y) {
  const file = Buffer.alloc(128);
  file.writeInt32BE(9994, 0);
  file.writeInt32BE(file.length / 2, 24);
  file.writeInt32BE(10, 104);
  file.writeInt32LE(1, 108);
  file.writeDoubleLE(x, 112);
  file.writeDoubleLE(y, 120);
  return file;
}

test('the import asks what a file does not say, and takes a loose shapefile of points', async ({
  app,
}) => {
  const { page } = app;
  const place = { lat: expect.closeTo(53.4, 4), lon: expect.closeTo(-2.3, 4) };
  await app.button(/New deliveries project/).click();
  await app.openStep('Customers');
  const buffer = Buffer.from('Kunde\tX\tY\tGewicht\nDeli\t380150\t389284\t1,200\n');
  await app.choose('Import a file', { name: 'grid.txt', buffer });
  await expect(page.getByText(/does not say which grid/)).toBeVisible();
  await expect(app.button('Import 0 orders')).toBeDisabled();
  await app.picture('import-asks-grid');
  await page.getByLabel('Coordinate system').selectOption({ label: 'British National Grid' });
  await expect(app.button('It is 1200')).toBeVisible();
  await app.picture('import-asks-decimals');
  await app.button('It is 1.2').click();
  await app.acceptImport();

  await app.openStep('Customers');
  const chooser = page.waitForEvent('filechooser');
  await app.button('Import a file').click();
  const files = {
    dbf: dbfBytes('Name', ['Library']),
    prj: BRITISH_PRJ,
    shp: pointShp(380150, 389284),
  };
  await (
    await chooser
  ).setFiles(
    Object.entries(files).map(([extension, content]) => ({
      name: `bins.${extension}`,
      mimeType: 'text/plain',
      buffer: Buffer.from(content),
    })),
  );
  await app.acceptImport();
  await expect(app.row('Library')).toBeVisible();
  expect((await app.stored()).project.orders).toMatchObject([
    { name: 'Deli', load: [1.2], location: place },
    { name: 'Library', location: place },
  ]);
});

test('no order is lost to a repeated reference, a second import or a day that exists', async ({
  app,
}) => {
  const { page } = app;
  const grid = page.getByRole('grid');
  const day = page.getByLabel('Day', { exact: true });
  await app.openSample();
  const { lat, lon } = (await app.stored()).project.orders[0].location;
  const drop = (...rows) =>
    app.drop(
      'day.csv',
      [
        'Order,Customer,Address,Weight,Notes,Lat,Lon',
        ...rows.map((row) => `${row},${lat},${lon}`),
        '',
      ].join('\n'),
    );
  const monday = [
    '1,Deli,1 Nowhere Close,5,Ring',
    '2,Farm,2 Nowhere Close,90000,',
    '1,Mill,3 Nowhere Close,heavy,',
  ];
  const goTo = async (date, button) => {
    await app.button('Start a new day').click();
    await page.getByLabel('Date', { exact: true }).fill(date);
    await app.picture(button);
    await app.button(button).click();
    await expect(day).toHaveValue(date);
  };

  await test.step('an empty day is kept', async () => {
    await goTo('2099-01-06', 'Start the day');
    await goTo('2099-01-05', 'Start the day');
    await expect(day.getByRole('option')).toHaveCount(3);
  });

  await test.step('mending a row asks about its reference, and keeps both', async () => {
    await drop(...monday);
    await app.acceptImport();
    await expect(page.getByRole('group', { name: 'Row 4' })).toContainText('Mill, 3 Nowhere Close');
    await app.fill('Weight', '7');
    await expect(app.button('Keep both')).toHaveAttribute('aria-pressed', 'true');
    await app.picture('mend-asks');
    await app.button('Import the row').click();
    await expect(grid).toHaveAccessibleName('3 orders');
  });

  await test.step('what is changed by hand outlasts the same file', async () => {
    await app.row('Deli').click();
    await app.fill('Until', '16:00');
    await app.fill('Address', '9 Unknown Parade');
    await expect(app.button('Place it')).toBeVisible();
    await page.getByText('Keep for every day').click();
    await app.fill('Closes', '15:00');
    await expect(page.getByText(/hours narrow this window/)).toBeVisible();
    await app.picture('old-position');
    await app.row('Mill').click({ modifiers: ['Control'] });
    await app.picture('mixed');
    await app.button('Clear Weight (kg)').click();
    const { orders } = (await app.stored()).project;
    expect(orders.map(({ load }) => load)).toEqual([[], [90000], []]);
    await drop(...monday);
    await expect(page.getByText('1 faulty row stays as mended before.')).toBeVisible();
    await app.acceptImport();
    expect((await app.stored()).project).toMatchObject({ orders, heldRows: [] });
  });

  await test.step('an order is carried into the day that exists, once', async () => {
    await app.plan();
    await drop('1,Baker,4 Nowhere Close,5,', '2,Florist,5 Nowhere Close,5,');
    await expect(app.button('Into a new day')).toHaveAttribute('aria-pressed', 'true');
    await page.getByLabel('Date', { exact: true }).fill('2099-01-06');
    await expect(page.getByRole('list', { name: 'Repeated references' })).toContainText(
      'Carried over: Farm',
    );
    await app.picture('import-asks-reference');
    await app.acceptImport();
    await expect(grid).toHaveAccessibleName('3 orders');
    await day.selectOption('2099-01-05');
    await expect(app.button('Save route sheets')).toBeEnabled();
    await goTo('2099-01-06', 'Open the day');
    await expect(page.getByText('1 unserved order was on this day already.')).toBeVisible();
    await expect(grid).toHaveAccessibleName('3 orders');
  });
});
