import { existsSync, mkdirSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { sampleMapXml, sampleOrdersCsv } from '../../../assets/sample-town/files';
import { DEPOT_SPOT, placeOf } from '../../../assets/sample-town/layout';
import { gaps, scratchFolder } from '../../support/programs.js';
import { TWO_CUSTOMERS } from './run.js';

const file = scratchFolder(afterAll);
const vrp = file('two.vrp', TWO_CUSTOMERS);
const map = file('town.osm', sampleMapXml());
const orders = file('orders.csv', sampleOrdersCsv());
const depot = Object.values(placeOf(DEPOT_SPOT)).join();
const folder = file('folder.csv');
mkdirSync(folder);
/** It would outlast the test, if the search were started. */
const longPlan = ['plan', '--orders', orders, '--depot', depot, '--time', '600'];

test.each([
  [1, 'a.gaps: cannot be written: there is no such', [...longPlan, '--save', file('no/a.gaps')]],
  [1, 'a.pdf: cannot be written: part of the path is not', [...longPlan, '--pdf', `${vrp}/a.pdf`]],
  [
    1,
    'folder.csv: cannot be written: it is a folder',
    [...longPlan, '--save', file('never.gaps'), '--export', folder],
  ],
  [1, 'a.sol: cannot be written: there is no such', ['solve', vrp, '--out', file('no/a.sol')]],
  [
    1,
    'two.vrp: cannot be used for data: a file has that name',
    ['--no-open', '--port', '0', '--data-dir', vrp],
  ],
  [1, 'absent.vrp: cannot be read: there is no such file', ['solve', file('absent.vrp')]],
  [1, 'orders.csv: this is not a TSPLIB', ['solve', orders]],
  [
    1,
    'orders.csv: this is not an OpenStreetMap extract',
    ['plan', '--map', orders, '--orders', orders, '--depot', depot],
  ],
  [
    1,
    'town.osm: this is a map',
    ['plan', '--orders', map, '--depot', depot, '--save', file('never.gaps')],
  ],
  [
    1,
    'The depot at 10, 10 is more than',
    ['plan', '--map', map, '--orders', orders, '--depot', '10,10'],
  ],
  [1, 'two.vrp: this is not a GAPS project file', ['plan', vrp]],
  [2, 'There is no command "fly"', ['fly']],
  [2, "Unknown option '--fast'", ['solve', vrp, '--fast']],
  [2, '--time must be a number above 0', ['solve', vrp, '--time', '-1']],
  [2, '--method must be one of auto', ['solve', vrp, '--method', 'magic']],
  [2, '--crossover must be one of one-point', ['solve', vrp, '--crossover', 'three-point']],
  [2, 'Weights cannot steer sweep', ['solve', vrp, '--heuristic', 'sweep', '--coding', 'weights']],
  [2, '--depot is needed', ['plan', '--orders', orders]],
  [
    2,
    '--shift must be two times',
    ['plan', '--orders', orders, '--depot', depot, '--shift', 'early'],
  ],
])('exits with %i and says: %s', async (status, message, args) => {
  const result = await gaps(...args);
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
  expect(existsSync(file('never.gaps'))).toBe(false);
});
