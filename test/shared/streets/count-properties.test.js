import { expect, test } from 'vitest';
import { withCountedProperties } from '../../../shared/streets/choosing/count-properties';
import { streetsOfClasses } from '../../../shared/streets/map-streets';
import { town } from '../../support/towns.js';

const house = (x, y, number, street) => [
  x,
  y,
  { 'addr:housenumber': number, 'addr:street': street },
];

// Mill Street has two segments of 100 m. Back Lane leaves its middle, and an unnamed road its end.
const map = town(
  {
    ...{ A: [0, 0], B: [100, 0], C: [200, 0], D: [100, 400], E: [260, 0] },
    a: house(20, 10, '1', 'Mill Street'),
    b: house(21, 11, '1', 'Mill Street'),
    c: house(40, 10, '3;5', 'Mill St'),
    d: house(95, 30, '7', 'Mill Street'),
    e: house(150, -10, '2'),
    f: house(170, -10, '4', 'Mill Street'),
    g: house(110, 300, '1', 'Back Lane'),
    h: house(150, -900, '6', 'Mill Street'),
  },
  [
    ['ABC', { name: 'Mill Street' }],
    ['BD', { name: 'Back Lane' }],
    ['CE', { name: undefined }],
  ],
);
const streets = streetsOfClasses(map, ['residential']);
const countsOf = (some) => withCountedProperties(some, map).map(({ properties }) => properties);

test('each house number counts once, on its own street, and a thinly mapped street is left to be estimated', () => {
  expect(countsOf(streets)).toEqual([4, 2, undefined, 0]);
  expect(withCountedProperties(streets, map)[0].isCounted).toBe(true);
});

test('a count does not depend on what else is chosen, and never replaces a given number', () => {
  expect(countsOf([streets[1]])).toEqual([2]);
  const given = { ...streets[0], properties: 0 };
  expect(withCountedProperties([given], map)).toEqual([given]);
});

test('a part takes its share by length', () => {
  const [[lon, lat], [endLon]] = streets[0].line;
  const line = [
    [lon, lat],
    [lon + 0.75 * (endLon - lon), lat],
  ];
  expect(countsOf([{ ...streets[0], line, isPart: true }])).toEqual([3]);
});
