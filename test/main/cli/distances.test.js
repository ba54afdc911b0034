import { afterAll, expect, test } from 'vitest';
import { sampleMapXml } from '../../../assets/sample-town/files';
import { DEPOT_SPOT, placeOf } from '../../../assets/sample-town/layout';
import { scratchFolder } from '../../support/programs.js';
import { json } from './run.js';

const file = scratchFolder(afterAll);
const map = file('town.osm', sampleMapXml());
const depot = Object.values(placeOf(DEPOT_SPOT)).join();

test('gaps distances gives null for a pair with no route', async () => {
  const centre = Object.values(placeOf([11, 3])).join();
  const pairs = file(
    'pairs.csv',
    `Trips\nFrom Lat,from_lon,to_lat,to_lon\n${depot},${centre}\n${depot},0,0\n`,
  );
  const [along, none] = await json('distances', '--map', map, '--pairs', pairs);
  expect([Math.round(along.distanceM / 1000), none]).toEqual([2, null]);
});
