import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { auditInstance } from '../../../shared/benchmarks/audit/audit-instance';
import { ROUNDINGS } from '../../../shared/benchmarks/formats/instance';
import { readInstance, withRules } from '../../../shared/benchmarks/formats/read-instance';
import { readSolution } from '../../../shared/benchmarks/formats/solution-file';
import { leanProblem } from '../../../shared/benchmarks/problems/instance-problem';
import { benchmarkInstances } from '../../bench/best-known.js';
import { HAS_DATA } from '../../support/data-folder.js';
import { carpText, instanceFrom, vrplibText } from '../../support/instances.js';

const VRP = vrplibText(
  [
    [3, 4, 6],
    [6, 8, 6],
  ],
  10,
);
const CARP = carpText(
  [
    [1, 2, 5, 3],
    [2, 3, 7, 3],
    [1, 3, 4],
  ],
  5,
);

describe('a broken file names the line and the cause', () => {
  test.each([
    ['', 'test.txt: the file is empty.'],
    ['Dear customer,\nthank you.', 'not a TSPLIB, VRPLIB, Solomon, CARP or MCGRP file'],
    [VRP.replace('2 3 4', '2 3 four'), 'line 8: y must be a number, not "four"'],
    [
      VRP.replace('3 6\nDEPOT', '3 11\nDEPOT'),
      'line 13: the demand of 11 is above the capacity of 10',
    ],
    [VRP.replace('3 6 8\n', ''), 'line 6: DIMENSION is 3, but NODE_COORD_SECTION has 2 rows'],
    [VRP.replace('3 6 8', '2 6 8'), 'line 9: node 2 is listed twice'],
    [VRP.slice(0, VRP.indexOf('DEMAND')), 'there is no DEMAND_SECTION'],
    [VRP.replace('CAPACITY : 10\n', ''), 'there is no CAPACITY line'],
    [
      VRP.replace('EOF', 'PICKUP_SECTION'),
      'line 17: problems with a PICKUP_SECTION cannot be solved',
    ],
    [CARP.replace('demanda 3', 'demanda 9'), 'line 7: the demand of 9 is above the capacity of 5'],
    [CARP.replace('coste 7', 'coste -7'), 'line 8: the cost cannot be negative'],
    [
      CARP.replace('( 2, 3) coste 7 demanda 3\n', ''),
      'line 3: 2 required edges are announced, but 1 are listed',
    ],
    [
      carpText(
        [
          [1, 2, 5, 1],
          [3, 4, 5, 1],
        ],
        5,
      ),
      'line 8: the required edge (3, 4) is not connected to the depot',
    ],
  ])('%#: %$', (text, message) => {
    expect(() => instanceFrom(text)).toThrow(message);
  });
});

describe('the audit', () => {
  test('costs routes from the file’s own data', () => {
    expect(auditInstance(instanceFrom(VRP), [[1], [2]])).toEqual({ cost: 10 + 20, breaches: [] });
    // Edge 1 and back is 10. Edge 2 backwards is 4 to get there, 7 along it and 5 home.
    expect(auditInstance(instanceFrom(CARP), [[1], [-2]])).toEqual({ cost: 10 + 16, breaches: [] });
  });

  test.each([
    [VRP, [[1, 2]], 'Route 1 carries 12, above the capacity of 10.'],
    [VRP, [[1]], 'Customer 2 is not served.'],
    [VRP, [[1], [2], [2]], 'Customer 2 is served 2 times.'],
    [VRP, [[0, 1], [2]], 'Route 1 may not reload at node 0.'],
    [
      VRP.replace('CAPACITY', 'VEHICLES : 1\nCAPACITY'),
      [[1], [2]],
      'There are 2 routes for 1 vehicles.',
    ],
    [
      VRP.replace('CAPACITY', 'DISTANCE : 21\nSERVICE_TIME : 2\nCAPACITY'),
      [[1], [2]],
      'Route 2 takes 22.00, above the limit of 21.',
    ],
    [
      VRP.replace('EOF', 'TIME_WINDOW_SECTION\n1 0 99\n2 0 99\n3 0 9'),
      [[1], [2]],
      'Route 2 is late at node 2.',
    ],
    [CARP, [[1], [-1], [2]], 'Edge 1 is served 2 times.'],
  ])('%#: finds a broken rule', (text, routes, breach) => {
    expect(auditInstance(instanceFrom(text), routes).breaches).toEqual([breach]);
  });
});

describe.skipIf(!HAS_DATA)('the published benchmarks', () => {
  const read = (row) => readInstance(row.file, readFileSync(row.path));

  test('each file holds as many tasks as the table says', () => {
    for (const row of benchmarkInstances()) {
      const { taskCount } = leanProblem(read(row));
      // A tour's size counts the city that it starts from.
      expect.soft(taskCount + Number(row.set === 'TSP'), row.file).toBe(Number(row.size));
    }
  });

  test('each published solution is feasible, at its stated cost, but for the known faults', () => {
    const solutionPath = (row) => row.path.replace(/\.\w+$/, '.sol');
    const rows = benchmarkInstances().filter((row) => existsSync(solutionPath(row)));
    expect(rows.length).toBeGreaterThan(220);
    const faults = rows.flatMap((row) => {
      const rounding = ROUNDINGS.includes(row.rounding) ? row.rounding : null;
      const instance = withRules(read(row), { rounding, vehicles: null });
      const { routes, statedCost } = readSolution(
        instance,
        row.file,
        readFileSync(solutionPath(row)),
      );
      const { cost, breaches } = auditInstance(instance, routes);
      // Some sets state their costs in tenths, thousandths or less. HFVRP's finest round each leg.
      const scale = 10 ** Math.round(Math.log10(statedCost / cost));
      const isStated = Math.abs(statedCost / scale - cost) < 0.05;
      return isStated && breaches.length === 0 ? [] : [[row.instance, breaches[0] ?? cost]];
    });
    expect(Object.fromEntries(faults)).toEqual({
      'B-n50-k8': 'Customer 2 is served 2 times.',
      'B-n57-k7': 1155,
      'E-n30-k3': 537,
      'Beijing-10': 3732518,
    });
  });
});
