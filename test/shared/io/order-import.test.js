import { afterEach, describe, expect, test, vi } from 'vitest';
import writeWorkbook from 'write-excel-file/universal';
import { readHeldRow } from '../../../shared/io/orders/held-rows';
import { importOrders } from '../../../shared/io/orders/import-orders';
import { choicesAfter, withField } from '../../../shared/io/orders/layout';
import { openOrderFile, readOrderFile } from '../../../shared/io/orders/read-orders';
import { readRows } from '../../../shared/io/orders/read-rows';
import { DELIVERIES } from '../../../shared/jobs/deliveries/definition';
import { newProject } from '../../../shared/model/defaults';
import { splitOrder } from '../../../shared/model/orders';
import { bytes } from '../../support/instances.js';

const NOWHERE = { home: null, swaps: false };

async function read(text, where = NOWHERE, remembered = []) {
  const [{ sheet, layout }] = await openOrderFile('today.csv', bytes(text), remembered);
  return { layout, ...readRows('today.csv', sheet, layout, where) };
}

async function importedInto(day, text) {
  const outcome = importOrders(
    { ...newProject('Test', DELIVERIES), ...day },
    await read(text),
    null,
  );
  return { ...outcome, ...outcome.edit };
}

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['Newport', { lat: 51.57, lon: -2.95 }],
  ['Seattle', { lat: 47.6, lon: -122.3 }],
])(
  'in %s, swapped latitude and longitude are noticed, and put right only when asked',
  async (_, home) => {
    const text = `Lat,Lon\n${home.lon},${home.lat}\n${home.lat},${home.lon}\n`;
    const [noticed, swapped] = [
      await read(text, { home, swaps: false }),
      await read(text, { home, swaps: true }),
    ];
    expect([noticed.swappedCount, swapped.orders.map(({ location }) => location)]).toEqual([
      1,
      [home, home],
    ]);
    expect(noticed.orders.filter(({ location }) => location.lat === home.lat)).toHaveLength(1);
  },
);

test('a window with a start and no end is open-ended', async () => {
  expect((await read('Address,From,To\nHigh Street,10:00,\n')).orders).toMatchObject([
    { windows: [{ fromS: 36_000, toS: null }] },
  ]);
});

test.each(['UTC', 'Pacific/Auckland', 'America/Los_Angeles'])(
  'an Excel time is the same in %s',
  async (zone) => {
    vi.stubEnv('TZ', zone);
    const rows = [
      ['Order ref', 'Latitude', 'Longitude', 'Weight', 'From', 'To'],
      ['007', 51.5, -2.25, 1.234, { value: 0.375, type: Number, format: 'hh:mm' }, 0.5],
    ];
    const workbook = writeWorkbook([
      { sheet: 'Read me', data: [['Nothing here']] },
      { sheet: 'Monday', data: rows },
    ]);
    const { orders, warnings } = await readOrderFile(
      'today.xlsx',
      new Uint8Array(await (await workbook.toBlob()).arrayBuffer()),
    );
    expect(orders).toMatchObject([
      {
        ref: '007',
        location: { lat: 51.5, lon: -2.25 },
        load: [1.234],
        windows: [{ fromS: 32_400, toS: 43_200 }],
      },
    ]);
    expect(warnings).toEqual(['Only the sheet "Monday" was read.']);
  },
);

test('a zip that is no workbook is refused by name', async () => {
  await expect(readOrderFile('a.xlsx', bytes('PK\x03\x04rest'))).rejects.toThrow(
    'a.xlsx: this is not an Excel workbook',
  );
});

test('reads volume, kind, priority, skills, readiness and present routes', async () => {
  const { orders } = await read(
    'Address,Volume (l),Delivery or collection,Priority,Skills,Ready,Route,Seq\nHigh Street,250,Pick-up,urgent,chilled; tail lift,9am,North,3\n',
  );
  expect(orders).toMatchObject([
    {
      load: [null, 0.25],
      isCollection: true,
      priority: 'high',
      skills: ['chilled', 'tail lift'],
      readyS: 32_400,
      present: { route: 'North', sequence: 3 },
    },
  ]);
});

test('a route with no sequence is in no order', async () => {
  const { orders } = await read('Address,Route\nHigh Street,North\n');
  expect(orders[0].present).toEqual({ route: 'North', sequence: null });
});

test('a corrected column is remembered for the next file, wherever it then stands', async () => {
  const { layout, warnings } = await read('Load,Drop point,Pwysau\nA7,High Street,12\n');
  expect(warnings).toEqual(['Not used for planning: "Drop point", "Pwysau".']);
  const remembered = choicesAfter([], withField(withField(layout, 1, 'address'), 2, 'weight'));
  const { orders } = await read(
    'Tuesday\nPWYSAU,Load,Drop point\n7,B2,Low Road\n',
    NOWHERE,
    remembered,
  );
  expect(orders).toMatchObject([{ address: 'Low Road', load: [7], extra: [['Load', 'B2']] }]);
});

describe('a bad row', () => {
  const TEXT = 'Order;Address;Weight\n1;High Street;2,5\n2;Low Road;heavy\n';

  test('is held while the good ones go in, and is read like them once mended', async () => {
    const { orders, heldRows } = await read(TEXT);
    expect([orders.length, heldRows]).toMatchObject([1, [{ number: 3, faults: [{ column: 2 }] }]]);
    expect(readHeldRow({ ...heldRows[0], cells: ['2', 'Low Road', '1,250'] }).orders).toMatchObject(
      [{ ref: '2', load: [1.25] }],
    );
  });

  test('is not held twice, and goes when a file brings it mended', async () => {
    const { heldRows } = await read(TEXT);
    expect((await importedInto({ heldRows }, TEXT)).heldRows).toHaveLength(1);
    expect((await importedInto({ heldRows }, TEXT.replace('heavy', '9'))).heldRows).toEqual([]);
  });
});

describe('importing again', () => {
  const ordersIn = async (text) => (await read(text)).orders;

  test('updates by reference, keeps ids and what the file does not say, and doubles nothing', async () => {
    const before = await ordersIn(
      'Order,Address,Weight\nA,High Street,1\nA,High Street,2\nB,Low Road,3\n',
    );
    before[0].priority = 'high';
    const merge = await importedInto(
      { orders: before },
      'Order,Address,Weight\nC,Mill Lane,4\nA,High Street,5\nA,High Street,6\n',
    );
    expect(merge).toMatchObject({
      orders: [
        { id: before[0].id, load: [5], priority: 'high' },
        { id: before[1].id, load: [6] },
        before[2],
        { ref: 'C' },
      ],
      ...{ addedCount: 1, updatedCount: 2, absent: [before[2]] },
    });
  });

  test('knows orders without references by their address, not their row', async () => {
    const merge = await importedInto(
      { orders: await ordersIn('Address\nHigh Street\n') },
      'Address\nLow Road\nHigh Street\n',
    );
    expect(merge.orders.map(({ address }) => address)).toEqual(['High Street', 'Low Road']);
  });

  test('keeps a split order split', async () => {
    const [whole] = await ordersIn('Order,Address,Weight\nA,High Street,90\n');
    const { orders } = await importedInto(
      { orders: splitOrder(whole, 3) },
      'Order,Address,Weight\nA,High Street,60\n',
    );
    expect(orders.map(({ load }) => load[0])).toEqual([20, 20, 20]);
  });
});
