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
