// Not a test: `npm run screenshots` runs this to make the pictures in docs/images.
import { join } from 'node:path';
import { dataFile, ROOT } from '../support/data-folder.js';
import { expect, test } from './fixtures.js';

test('screenshots', async ({ app }) => {
  const { page } = app;
  await page.setViewportSize({ width: 1440, height: 860 });
  const capture = async (name) => {
    await page.mouse.move(700, 25);
    await page.screenshot({ path: join(ROOT, `docs/images/${name}.png`) });
  };

  await app.setUpNewportDeliveries();
  await app.plan();
  await capture('deliveries');

  await app.button('Projects').click();
  await app.setUpNewportGritting();
  await app.plan();
  await capture('gritting');

  await app.button('Open the Lab').click();
  await app.choose('Open a benchmark file', dataFile('benchmarks/E/E-n76-k8.vrp'));
  await app.button('Run').click();
  await expect(app.button('Stop')).toBeVisible();
  await expect(app.button('Run')).toBeEnabled();
  await capture('lab');
});
