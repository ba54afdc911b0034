import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { METRES_PER_DEGREE } from '../../../shared/geometry/geo';
import { correctAddress, locateOrders } from '../../../shared/planning/network/locate-orders';
import { Geocoder, SURE } from '../../../shared/roads/addresses/geocoder';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { addressTrials } from '../../support/address-trials.js';
import { dataFile, HAS_DATA } from '../../support/data-folder.js';
import { at, order, projectOf, SQUARE, town } from '../../support/towns.js';

const house = (x, y, number, street, postcode = '', tags = {}) => [
  x,
  y,
  { 'addr:housenumber': number, 'addr:street': street, 'addr:postcode': postcode, ...tags },
];
const map = town(
  {
    ...SQUARE,
    ...{
      E: house(100, 10, '12', 'Church Street', 'AB1 2CD'),
      F: house(300, 10, '12a', 'Church Street', 'AB1 2CD'),
    },
    ...{
      G: house(500, 10, '22-26', 'Church Street'),
      H: house(560, 10, '30', 'Church Street'),
      I: house(950, 10, '90', 'Church Street'),
    },
    ...{
      J: house(990, 200, '7', 'Jülicher Straße', '52070'),
      K: house(990, 600, '9', 'St Mary’s Road', '', { shop: 'bakery', name: 'Crumbs' }),
    },
    ...{ L: house(100, 990, '1', 'Long Lane'), M: house(500, 990, '9', 'Long Lane') },
    ...{
      N: house(10, 200, '5', 'Mill Road', 'AB1 9ZZ'),
      O: house(5000, 200, '5', 'Mill Road', 'XY7 1AA'),
    },
    ...{ P: [690, 490], Q: [710, 490], R: [710, 510], S: [690, 510] },
  },
  [
    ['AB', { name: 'Church Street' }],
    ['BC', { name: 'Jülicher Straße' }],
    ['CD', { name: 'Long Lane' }],
    ['DA', { name: 'Empty Way' }],
    ['LM', { highway: undefined, 'addr:interpolation': 'odd' }],
    [
      'PQRSP',
      { highway: undefined, building: 'yes', 'addr:housenumber': '3', 'addr:place': 'The Green' },
    ],
  ],
);
const geocoder = new Geocoder(map);
const best = (address, postcode = '', name = '') =>
  geocoder.find({ address, postcode, name }).at(0);
const metresOf = ({ at: place }) => place.map((degrees) => Math.round(degrees * METRES_PER_DEGREE));

test.each([
  ['12 Church Street', 100, 10],
  ['12 CHURCH ST.', 100, 10],
  ['church st 12', 100, 10],
  ['12, Chruch Stret', 100, 10],
  ['Flat 30, 12 Church Street, Anytown, ab12cd', 100, 10],
  ['2nd floor 12 Church St', 100, 10],
  ['12A Church Street', 300, 10],
  ['12 a Church Street', 300, 10],
  ['24 Church Street', 500, 10],
  ['28 Church Street', 545, 10],
  ['Julicherstr.7', 990, 200],
  ['Juelicher Strasse 7b, 52070 Aachen', 990, 200],
  ['9 Saint Marys Rd', 990, 600],
  ['Crumbs', 990, 600],
  ['5 Long Lane', 300, 990],
  ['3 The Green', 700, 500],
  ['5 Mill Road XY7 1AA', 5000, 200],
])('"%s" is surely at %i, %i', (address, ...place) => {
  const found = best(address);
  expect([metresOf(found), found.confidence >= SURE]).toEqual([place, true]);
});

test.each([
  ['5 Mill Road', '', 'two streets have the name'],
  ['12 Church Street', 'XY7 1AA', 'the postcode is far away'],
  ['12 Upper Church Street', '', 'it may be another street'],
  ['60 Church Street', '', 'its mapped neighbours are far apart'],
  ['25 Church Street', '', 'no house on its side is mapped'],
  ['Church Street', '', 'the street is long'],
  ['3 Empty Way', '', 'the street is long and has no mapped house'],
])('"%s" %s is offered, but in doubt, since %s', (address, postcode) => {
  expect(best(address, postcode).confidence).toBeLessThan(SURE);
});

test.each(['12 Station Road', '12', '', '<b>?!', 'x '.repeat(5000)])(
  'text %# is nowhere',
  (address) => {
    expect(best(address)).toBeUndefined();
  },
);

test('the search box completes a name', () => {
  expect(geocoder.suggest('chur').map(({ label }) => label)).toEqual(['Church Street']);
});

test('the search box finds road numbers, however they are spaced', () => {
  const numbered = new Geocoder(
    town({ ...SQUARE, E: [2000, 0], F: [0, 2000] }, [
      ['AB', { name: 'Chepstow Road', ref: 'A48' }],
      ['BE', { name: undefined, ref: 'A48;B 57' }],
      ['BC', { name: undefined, ref: 'A4810' }],
      ['CD', { name: undefined, ref: 'M4' }],
      ['DF', { name: undefined, ref: 'M4', highway: 'motorway_link' }],
    ]),
  );
  const labels = (text) => numbered.suggest(text).map(({ label }) => label);
  expect(labels('A48')).toEqual(expect.arrayContaining(['A48', 'A4810']));
  expect(labels('a 48')).toEqual(['A48', 'Chepstow Road (A48)', 'A4810']);
  expect([labels('b57'), labels('A49')]).toEqual([['B 57'], []]);
  const [lon, lat] = numbered.suggest('m4')[0].at;
  expect([lon, lat].map((degrees) => Math.round(degrees * METRES_PER_DEGREE))).toEqual([500, 1000]);
});

test('the search box tells namesakes apart by their districts, and lists a place mapped twice once', () => {
  const shop = (x, y) => [x, y, { shop: 'bakery', name: 'Crumbs' }];
  const district = (x, name) => [x, 500, { place: 'suburb', name }];
  const twins = town(
    {
      ...SQUARE,
      ...{ E: shop(10, 10), F: shop(120, 10), G: shop(990, 990) },
      ...{ H: district(0, 'Westfield'), I: district(1000, 'Eastgate') },
    },
    [['ABCDA', { name: 'Ring Road' }]],
  );
  const labels = new Geocoder(twins).suggest('crum').map(({ label }) => label);
  expect(labels).toEqual(['Crumbs, Westfield', 'Crumbs, Eastgate']);
});

test('a doubtful order stays unplaced until it is corrected, and the correction serves the next file', () => {
  const orders = ['12 Church St', '5 Mill Road', '5 mill rd'].map((address, ref) =>
    order(`${ref}`, null, { address }),
  );
  const project = projectOf('deliveries', { orders: locateOrders(orders, [], map) });
  expect(project.orders.map(({ location }) => location !== null)).toEqual([true, false, false]);
  const corrected = correctAddress(project, project.orders[1], at(7, 7));
  expect(corrected.orders.slice(1).map(({ location }) => location)).toEqual([at(7, 7), at(7, 7)]);
  const tomorrow = ['5 MILL ROAD', '55 Mill Road'].map((address) =>
    order(address, null, { address }),
  );
  expect(
    locateOrders(tomorrow, corrected.addressCorrections, map).map(({ location }) => location),
  ).toEqual([at(7, 7), null]);
});

describe.skipIf(!HAS_DATA).each(['newport', 'aachen'])('the addresses in %s', (name) => {
  let trials;
  beforeAll(() => {
    trials = addressTrials(
      readRoadMap(name, readFileSync(dataFile(`maps/${name}.osm.pbf`))),
      name,
      dataFile(''),
      300,
    );
  });

  test.each([
    ['the list', 57 / 60],
    ['the list, mistyped', 0.9],
    ['any mapped house, mistyped', 0.9],
  ])('are found for %s', (trial, least) => {
    const { right, wrong } = trials[trial]();
    expect(right).toBeGreaterThanOrEqual(least);
    expect(wrong).toBeLessThan(0.01);
  });
});
