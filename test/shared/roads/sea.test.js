import { expect, test } from 'vitest';
import { seaWithin } from '../../../shared/roads/build/sea';

const BOX = [0, 0, 10, 10];
const EASTWARDS = [
  [-1, 4],
  [5, 5],
  [11, 4],
];

test('the sea lies to the right of the coast, out to the edge of the map', () => {
  expect(seaWithin(BOX, [EASTWARDS], [[5, 8]])).toEqual([
    [
      [0, 4],
      [5, 5],
      [10, 4],
      [10, 0],
      [0, 0],
    ],
  ]);
});

test('an estuary lies between its two banks', () => {
  const banks = [
    [
      [4, -1],
      [4, 5],
      [4, 11],
    ],
    [
      [6, 11],
      [6, 5],
      [6, -1],
    ],
  ];
  expect(seaWithin(BOX, banks, [[1, 5]]).map((ring) => ring.join(' '))).toEqual([
    '4,0 4,5 4,10 6,10 6,5 6,0',
  ]);
});

test('a coast that would put the roads under water gives no sea', () => {
  expect(seaWithin(BOX, [EASTWARDS], [[5, 2]])).toEqual([]);
});
