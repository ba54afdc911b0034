import { describe, expect, test } from 'vitest';
import { readOrders } from '../../../shared/io/orders/read-orders';
import { VOLUME, WEIGHT } from '../../../shared/model/loads';
import { unplacedWarnings } from '../../../shared/planning/network/locate-orders';
import { bytes } from '../../support/instances.js';

const CLEAN = `Order ref,Customer,Latitude,Longitude,Weight (kg),Service (min),From,To
007,"Café ’t Hoekje, Ltd",51.5,-2.25,1200.5,5,09:00,13:30
008,Deli,51.25,-2.5,,,10:00,
`;

function read(content) {
  const { orders, warnings } = readOrders(
    'today.csv',
    typeof content === 'string' ? bytes(content) : content,
  );
  return { orders: orders.map((order) => ({ ...order, id: undefined })), warnings };
}

test.each([
  ['Weight (lb)', WEIGHT, 453.59],
  ['Weight (oz)', WEIGHT, 28.35],
  ['Volume (cu ft)', VOLUME, 28.32],
  ['Volume (yd3)', VOLUME, 764.555],
])('1000 under %s is converted', (heading, measure, amount) => {
  const [order] = read(`Address,${heading}\nMill Lane,1000\n`).orders;
  expect(order.load[measure]).toBeCloseTo(amount, 2);
});

test('south and west are below zero', () => {
  const [{ location }] = read('Latitude,Longitude\n33°30′S,70.75 W\n').orders;
  expect(location).toEqual({ lat: -33.5, lon: -70.75 });
});

test('reads references, names, places, amounts and windows', () => {
  expect(read(CLEAN)).toMatchObject({
    warnings: [],
    orders: [
      {
        ...{ ref: '007', name: 'Café ’t Hoekje, Ltd', location: { lat: 51.5, lon: -2.25 } },
        ...{ load: [1200.5], serviceS: 300, windows: [{ fromS: 32_400, toS: 48_600 }] },
      },
      { ref: '008', load: [], serviceS: null, windows: [{ fromS: 36_000, toS: null }] },
    ],
  });
});

test.each([
  ['with a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['with a total row', `${CLEAN}Total,,102.75,-4.75,1200.5,5,,\n`],
  ['in UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['in Windows-1252', Buffer.from(CLEAN.replace('’', '\x92'), 'latin1')],
  [
    'with a title, blank rows and spaces',
    `Monday’s orders\n\n${CLEAN.replace('007,', '007, ')},,,,,,,\n`,
  ],
  [
    'with other headings',
    CLEAN.replace(/.*/, 'ORDER_ID,name,lat,lng,weight_kg,Service time,Earliest,Latest'),
  ],
  [
    'with times and units as people type them',
    CLEAN.replace('1200.5,5,09:00,13:30', '"1,200.5 kg",300s,0.375,1:30 pm'),
  ],
  [
    'with semicolons and decimal commas',
    'sep=;\nOrder ref;Customer;Latitude;Longitude;Weight (kg);Service (min);From;To\n' +
      '007;Café ’t Hoekje, Ltd;51,5;-2,25;1.200,5;5;9:00;1330\n008;Deli;51,25;-2,5;;;10:00;\n',
  ],
])('gives the same orders %s', (_, content) => {
  expect(read(content).orders).toEqual(read(CLEAN).orders);
});

test('keeps and reports a column that it does not know', () => {
  const { orders, warnings } = read('Lat,Lon,Weight (t),Pallets\n1,2,0.5,3\n');
  expect(orders[0]).toMatchObject({ ref: 'Row 2', load: [500], extra: [['Pallets', '3']] });
  expect(warnings).toEqual(['Not used for planning: "Pallets".']);
});

test('takes an order without a position, and says so', () => {
  const { orders } = read(CLEAN.replace('51.25,-2.5', ','));
  expect(orders[1].location).toBeNull();
  expect(unplacedWarnings(orders, false)[0]).toContain(
    '1 order has no latitude and longitude, and cannot be planned.',
  );
});

describe('refuses a file, naming the place and the cause', () => {
  test.each([
    ['', 'today.csv: the file is empty.'],
    ['PK\x03\x04rest', 'In Excel, use Save As and choose CSV'],
    ['<osm version="0.6"></osm>', 'this is a map'],
    [
      'Date,Amount\n1,2\n',
      'there are no Latitude and Longitude columns, and no Address. The first row has "Date", "Amount"',
    ],
    [CLEAN.replace('Longitude', 'Other'), 'row 1: there is no Longitude column'],
    [CLEAN.split('\n')[0], 'there are no orders below the headings'],
    [CLEAN.replace('1200.5', 'heavy'), 'row 2, column "Weight (kg)": "heavy" is not a number'],
    [CLEAN.replace('1200.5', '-4'), '"-4" is below zero'],
    [CLEAN.replace('(kg)', '(stone)'), 'is in "stone", an unknown unit'],
    [CLEAN.replace('51.25', '351200'), 'row 3, column "Latitude": "351200" is not in degrees'],
    [CLEAN.replace('10:00', '25:00'), 'row 3, column "From": "25:00" is not a time'],
    [CLEAN.replace('Ltd"', 'Ltd'), 'row 2: a quotation mark is not closed'],
    [CLEAN.replace(',-2.5,,,10:00,\n', ',-2'), 'row 3 has 4 cells'],
    [Buffer.concat([Buffer.from(CLEAN), Buffer.of(0xe9)]), 'line 4: a character is damaged'],
    [CLEAN.replaceAll('"', ''), 'row 2 has 9 cells'],
  ])('%#', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});
