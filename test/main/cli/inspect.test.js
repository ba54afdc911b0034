import { afterAll, expect, test } from 'vitest';
import { sampleMapXml, sampleOrdersCsv } from '../../../assets/sample-town/files';
import { scratchFolder } from '../../support/programs.js';
import { json } from './run.js';

const file = scratchFolder(afterAll);
const map = file('town.osm', sampleMapXml());
const orders = file('orders.csv', sampleOrdersCsv());

test('gaps inspect shows orders and maps', async () => {
  const { items, ...points } = await json('inspect', orders);
  expect(points).toEqual({ kind: 'points', count: 54, lengthM: 0, warnings: [] });
  expect(items[2]).toMatchObject({ ref: 'A-103', fromS: 28_800, toS: 43_200 });
  expect(await json('inspect', map)).toMatchObject({ kind: 'map' });
});
