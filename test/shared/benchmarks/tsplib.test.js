import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { auditInstance } from '../../../shared/benchmarks/audit/audit-instance';
import { distanceFunction } from '../../../shared/benchmarks/formats/distances';
import { readInstance } from '../../../shared/benchmarks/formats/read-instance';
import {
  instanceProblem,
  instanceRoutes,
} from '../../../shared/benchmarks/problems/instance-problem';
import { instancesNamed } from '../../bench/best-known.js';
import { HAS_DATA } from '../../support/data-folder.js';
import { instanceFrom } from '../../support/instances.js';
import { solveWith } from '../../support/problems.js';

const explicit = (layout, weights) =>
  `TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${layout}\nEDGE_WEIGHT_SECTION\n${weights}\nEOF`;

// The distance between nodes 1 and 2 is written 12, and so on.
test.each([
  ['FULL_MATRIX', '0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0'],
  ['UPPER_ROW', '12 13 14\n23 24\n34'],
  ['LOWER_ROW', '12 13 23 14 24 34'],
  ['UPPER_DIAG_ROW', '0 12 13 14 0 23 24 0 34 0'],
  ['LOWER_DIAG_ROW', '0 12 0 13 23 0 14 24 34 0'],
  ['UPPER_COL', '12 13 23 14 24 34'],
  ['LOWER_COL', '12 13 14 23 24 34'],
  ['UPPER_DIAG_COL', '0 12 0 13 23 0 14 24 34 0'],
  ['LOWER_DIAG_COL', '0 12 13 14 0 23 24 0 34 0'],
])('reads the layout %s', (layout, weights) => {
  expect([...instanceFrom(explicit(layout, weights)).weights].join(' ')).toBe(
    '0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0',
  );
});

test('a matrix of the wrong size is refused', () => {
  expect(() => instanceFrom(explicit('UPPER_ROW', '1 2 3'))).toThrow(
    'line 5: UPPER_ROW needs 6 distances, but there are 3.',
  );
});

test.each([
  ['EUC_2D', 32],
  ['CEIL_2D', 33],
  ['MAN_2D', 42],
  ['MAX_2D', 30],
  ['ATT', 11],
])('%s measures 30 by 12 as %i', (metric, expected) => {
  const text = `TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: ${metric}\nNODE_COORD_SECTION\n1 0 0\n2 30 12\n`;
  expect(distanceFunction(instanceFrom(text))(0, 1)).toBe(expected);
});

describe.runIf(HAS_DATA)('the published tours', () => {
  // A misread distance would put the optimum out of reach, or let it be beaten.
  test.each(['att48', 'bays29', 'berlin52', 'brazil58', 'gr17', 'gr96'])(
    '%s is solved to its optimum',
    (name) => {
      const [row] = instancesNamed(name);
      const instance = readInstance(name, readFileSync(row.path));
      const routes = instanceRoutes(
        instance,
        solveWith(instanceProblem(instance), { iterations: 400_000 }),
      );
      expect(auditInstance(instance, routes)).toEqual({
        cost: Number(row.best_known),
        breaches: [],
      });
    },
  );
});
