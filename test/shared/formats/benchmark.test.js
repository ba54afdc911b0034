import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readInstance } from '../../../shared/formats/benchmark/read-instance';
import { auditInstance } from '../../../shared/planning/benchmark/audit-instance';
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
    ['Dear customer,\nthank you.', 'not a TSPLIB, VRPLIB, Solomon or CARP file'],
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
      VRP.replace('EOF', 'PRIZE_SECTION'),
      'line 17: problems with a PRIZE_SECTION cannot be solved',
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
    [VRP, [[0, 1], [2]], 'Customer 0 does not exist.'],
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
  const rowsOf = (sets) => benchmarkInstances().filter((row) => sets.split(' ').includes(row.set));
  const read = (row) => readInstance(row.file, readFileSync(row.path));

  test('each file holds as many tasks as the table says', () => {
    for (const row of rowsOf(
      'A B P E F CMT tai Golden Li H X XXL Solomon VRPTW gdb val egl egl-large BMCV Hefei-Beijing KW',
    )) {
      const instance = read(row);
      const size = instance.kind === 'arcs' ? instance.required.length : instance.nodes.length - 1;
      expect(size, row.file).toBe(Number(row.size));
    }
  });

  test('each published solution is feasible, at its stated cost', () => {
    const KNOWN_FAULTY = ['B-n50-k8', 'B-n57-k7', 'E-n30-k3'];
    const solutionPath = (row) => row.path.replace(/\.\w+$/, '.sol');
    const rows = rowsOf('A B P E F CMT tai Golden Li X Solomon VRPTW').filter(
      (row) => existsSync(solutionPath(row)) && !KNOWN_FAULTY.includes(row.instance),
    );
    expect(rows.length).toBeGreaterThan(150);
    for (const row of rows) {
      const text = readFileSync(solutionPath(row), 'utf8');
      const routes = [...text.matchAll(/^Route.*:(.*)/gm)].map(([, list]) =>
        list.trim().split(/\s+/).map(Number),
      );
      const { cost, breaches } = auditInstance({ ...read(row), rounding: row.rounding }, routes);
      expect.soft(breaches, row.file).toEqual([]);
      expect.soft(cost, row.file).toBeCloseTo(Number(/^Cost:?\s+(\S+)/im.exec(text)[1]), 1);
    }
  });
});
