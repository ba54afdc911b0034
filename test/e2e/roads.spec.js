import { expect, test } from './fixtures.js';

const METRES_PER_DEGREE = 111_195;
const degrees = (metres) => (metres / METRES_PER_DEGREE).toFixed(7);

/** A square with sides of 400 m and a yard. The newer map has moved South Street and lost East Street. */
function townFile(isNewer) {
  const tags = (pairs) =>
    Object.entries(pairs)
      .map(([k, v]) => `<tag k="${k}" v="${v}"/>`)
      .join('');
  const house = (number, street) => tags({ 'addr:housenumber': number, 'addr:street': street });
  const nodes = [
    [0, isNewer ? 5 : 0],
    [400, 0],
    [400, 400],
    [0, 400],
    [-60, 0],
    [460, 0],
    [460, 400],
    [390, 60, house('1', 'East Street')],
    [100, 390, house('2', 'North Street')],
    [0, 200, tags({ place: 'town', name: 'Square' })],
  ];
  const ways = [
    ['South Street', 1, 2],
    ['North Street', 3, 4],
    ['West Street', 4, 1],
    ['Yard', 5, 1],
    ['Low End', 2, 6],
    ['High End', 3, 7],
    ...(isNewer ? [] : [['East Street', 2, 3]]),
  ];
  const xml = [
    ...nodes.map(
      ([x, y, own = ''], at) =>
        `<node id="${at + 1}" lon="${degrees(x)}" lat="${degrees(y)}">${own}</node>`,
    ),
    ...ways.map(
      ([name, ...ends], at) =>
        `<way id="${at + 1}">${ends.map((ref) => `<nd ref="${ref}"/>`).join('')}${tags({ highway: 'residential', name })}</way>`,
    ),
  ];
  return { name: 'square.osm', buffer: Buffer.from(`<osm version="0.6">${xml.join('')}</osm>`) };
}

const ordersFile = (...addresses) => ({
  name: 'orders.csv',
  buffer: Buffer.from(
    [
      'Order ref,Address,Weight',
      ...addresses.map((address, at) => `A${at + 1},${address},5`),
      '',
    ].join('\n'),
  ),
});

/** The search box brings a place to the middle of the map, where it is then clicked. */
async function clickAt(app, x, y) {
  await app.fill('Search the map', `${degrees(y)}, ${degrees(x)}`);
  await expect(app.page.getByTitle(`${degrees(y)}, ${degrees(x)}`)).toBeVisible();
  const box = await app.page.getByRole('application', { name: 'Map' }).boundingBox();
  await app.page.mouse.click(box.x + box.width / 2, box.y + box.height / 2 + 2);
}

async function setUp(app, ...addresses) {
  await app.button(/New deliveries project/).click();
  await app.choose('Import a map', townFile(false));
  await app.fill('Depot position', `0, ${degrees(-30)}`);
  await app.importOrders('Import orders', ordersFile(...addresses));
}

async function editRoads(app) {
  await app.openStep('Map');
  await app.button('Close or change a road').click();
}

/** From West Street. */
async function drawEastwards(app, toX) {
  await editRoads(app);
  await app.button('Draw a missing road').click();
  await clickAt(app, 0, 100);
  await clickAt(app, toX, 100);
  await app.button('Finish the road').click();
}

async function plannedDistance(app) {
  await app.openStep('Plan');

  await app.plan();
  return /[\d.]+ km/.exec(await app.totals.textContent())[0];
}

test('a closed road, a banned turn and a drawn road change the routes, and outlive the map', async ({
  app,
}) => {
  const { page } = app;
  await setUp(app, '1 east st');
  await editRoads(app);
  await clickAt(app, 200, 0);
  await expect(page.getByRole('region', { name: 'Road', exact: true })).toContainText(
    'South Street',
  );
  await page.getByLabel('Access').selectOption('Closed');
  // Round three sides, on to the dead end to turn, and back: 2 × (30 + 1,200 + 60) m.
  expect(await plannedDistance(app)).toBe('2.6 km');

  await drawEastwards(app, 400);
  await app.fill('Name', 'Cross Lane');
  expect(await plannedDistance(app)).toBe('1.4 km');

  await editRoads(app);
  await clickAt(app, 400, 300);
  await app.button('Ban a turn').click();
  await clickAt(app, 430, 0);
  const edits = page.getByRole('list', { name: 'Your changes to the map' }).getByRole('listitem');
  await expect(edits).toHaveText([
    /South Street\s*Closed/,
    /East Street into Low End\s*Turn banned/,
    /Cross Lane\s*Drawn/,
  ]);
  await app.button('Done').click();

  await app.choose('Replace the map', townFile(true));
  await expect(page.getByRole('status')).toContainText(
    '1 of your changes or chosen streets is not on this map',
  );
  await page.reload();
  await app.openStep('Map');
  await expect(edits).toHaveText([
    /South Street\s*Closed/,
    /Low End\s*Not on this map/,
    /Cross Lane\s*Drawn/,
  ]);
});

test('a drawn road that stops short is warned of, a turn into it is banned only once, and a turning place is marked', async ({
  app,
}) => {
  const { page } = app;
  await setUp(app, '1 east st');
  await drawEastwards(app, 370);
  await expect(page.getByText('Its end is about 30 m short of East Street')).toBeVisible();
  await app.picture('near-miss');

  await clickAt(app, 0, 300);
  for (let time = 0; time < 2; time++) {
    await app.button('Ban a turn').click();
    await clickAt(app, 100, 100);
  }
  await expect(page.getByText('West Street into New road is banned already')).toBeVisible();
  await expect(
    page.getByRole('list', { name: 'Your changes to the map' }).getByRole('listitem'),
  ).toHaveText([/West Street into New road\s*Turn banned/, /New road\s*Drawn/]);
  await app.picture('banned-once');

  // By keyboard: Enter acts at the middle of the map, where the search box has brought the place.
  await app.button('Mark a turning place').click();
  await app.fill('Search the map', `${degrees(400)}, ${degrees(200)}`);
  await expect(page.getByTitle(`${degrees(400)}, ${degrees(200)}`)).toBeVisible();
  await page.getByRole('application', { name: 'Map' }).press('Enter');
  await expect(app.button(/^North Street\s*Turning place/)).toBeVisible();
  await app.button('Remove the change to North Street').click();
  await expect(app.button(/Turning place$/)).toBeHidden();
});

test('a doubtful address is reviewed once, and a far one is flagged', async ({ app }) => {
  const { page } = app;
  await setUp(app, '2 Nroth Street', '40 North Street');
  const review = page.getByRole('list', { name: 'Positions to check' });
  await review.getByRole('button', { name: /40 North Street/ }).click();
  await expect(review.getByRole('button', { name: /Near 2 North Street/ })).toHaveAttribute(
    'aria-pressed',
    'true',
  );

  // Into the middle of the square, 200 m from every road.
  const pin = await page.locator('.loose-pin').boundingBox();
  await page.mouse.move(pin.x + 13, pin.y + 13);
  await page.mouse.down();
  await page.mouse.move(pin.x + 13 + 84, pin.y + 13 + 160, { steps: 5 });
  await page.waitForTimeout(200);
  await page.mouse.up();
  await app.button('Use the pin’s position').click();
  await expect(review).toContainText(/It is \d+ m from the nearest usable road/);

  await app.importOrders('Import a file', ordersFile('40 NORTH ST'));
  await expect(page.getByRole('region', { name: 'Table' })).toContainText('100%');
});

test('the search box finds an address, and a map can be cut on import', async ({ app }) => {
  const { page } = app;
  await app.button(/New deliveries project/).click();
  await app.choose('Import part of one', townFile(false));
  await page.getByLabel('Around').fill('square');
  await app.button('Import this area').click();
  await page.getByLabel('Search the map').fill('north st 2');
  await page.getByRole('option', { name: '2 North Street' }).click();
  await expect(page.getByTitle('2 North Street')).toBeVisible();
});
