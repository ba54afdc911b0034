import { describe, expect, test } from 'vitest';
import { auditInstance } from '../../../shared/benchmarks/audit/audit-instance';
import { readSolution } from '../../../shared/benchmarks/formats/solution-file';
import { instanceRoutes, leanProblem } from '../../../shared/benchmarks/problems/instance-problem';
import { bytes, instanceFrom, vrplibText } from '../../support/instances.js';
import { solveWith } from '../../support/problems.js';

function solved(text) {
  const instance = instanceFrom(text);
  const routes = instanceRoutes(instance, solveWith(leanProblem(instance)));
  return { routes, ...auditInstance(instance, routes) };
}

const breachesOf = (text, routes) => auditInstance(instanceFrom(text), routes).breaches;

describe('VRPLIB variants', () => {
  /** Customers 1 and 2 are at 10 and 20 on a line. A section is its values, in order. */
  const variant = (type, sections, { demands = [1, 1], capacity = 2, vehicles = 2 } = {}) => {
    const more = Object.entries(sections).map(
      ([name, values]) =>
        `${name}_SECTION\n${values.map((value, at) => `${at + 1} ${value}\n`).join('')}`,
    );
    return vrplibText(
      [
        [10, 0, demands[0]],
        [20, 0, demands[1]],
      ],
      capacity,
      `\nVEHICLES : ${vehicles}`,
    )
      .replace('CVRP', type)
      .replace('DEPOT_SECTION', `${more.join('')}DEPOT_SECTION`);
  };

  test('a mixed fleet has costs in hundredths, and a route for each vehicle', () => {
    const text = variant('HFVRP', {
      CAPACITY: [1, 2],
      VEHICLES_FIXED_COST: [0, 550],
      VEHICLES_UNIT_DISTANCE_COST: [100, 125],
    });
    expect(solved(text)).toMatchObject({
      cost: 5.5 + 1.25 * 40,
      routes: [[], { length: 2 }],
      breaches: [],
    });
    expect(breachesOf(text, [[1, 2]])).toEqual(['Route 1 carries 2, above the capacity of 1.']);
    expect(breachesOf(text, [[1], [], [2]])).toEqual(['Route 3 has no vehicle.']);
  });

  test('each vehicle has its depot', () => {
    const text = variant('MDVRPTW', { VEHICLES_DEPOT: [1, 3] })
      .replace('3 20 0', '3 13 0')
      .replace('\n-1', '\n3\n-1');
    expect(solved(text)).toEqual({ cost: 6, routes: [[], [1]], breaches: [] });
    expect(() => instanceFrom(text.replace('\n3\n-1', '\n-1'))).toThrow(
      /line \d+: node 3 is not a depot/,
    );
  });

  test('backhauls follow the deliveries', () => {
    const text = variant('VRPB', { BACKHAUL: [0, 1, 0] }, { demands: [0, 1] });
    expect(solved(text)).toEqual({ cost: 40, routes: [[2, 1]], breaches: [] });
    expect(breachesOf(text, [[1], [2]])).toEqual(['Route 1 starts with a backhaul.']);
  });

  test('a reload is the depot within a route, and a trip waits for its goods', () => {
    const sections = {
      TIME_WINDOW: ['0 500', '0 50', '0 500'],
      RELEASE_TIME: [0, 0, 100],
      VEHICLES_RELOAD_DEPOT: [1],
    };
    const text = variant('MTVRPTWR', sections, { vehicles: 1 });
    expect(solved(text)).toEqual({ cost: 60, routes: [[1, 0, 2]], breaches: [] });
    expect(breachesOf(text, [[1, 2]])).toEqual(['Route 1 is late at node 1.']);
    expect(breachesOf(variant('CVRP', {}), [[1, 0, 2]])).toEqual([
      'Route 1 may not reload at node 0.',
    ]);
  });

  test('a prize that is not collected is a cost', () => {
    expect(solved(variant('PCVRPTW', { PRIZE: [0, 25, 15] }))).toEqual({
      cost: 20 + 15,
      routes: [[1]],
      breaches: [],
    });
  });
});

describe('MCGRP', () => {
  // A triangle: the edge 1-2, the arc 2-3 and the edge 3-1. Node 2 and the first two are required.
  const SINTEF = `Name: t\nCapacity: 9\nDepot Node: 1\n#Nodes: 3\n#Edges: 2\n#Arcs: 1
#Required N: 1\n#Required E: 1\n#Required A: 1
ReN. DEMAND S. COST\nN2 1 1\nReE. From N. To N. T. COST DEMAND S. COST\nE1 2 1 3 1 99
EDGE FROM N. TO N. T. COST\nNrE1 3 1 5\nReA. FROM N. TO N. T. COST DEMAND S. COST\nA1 2 3 4 1 99
ARC FROM N. TO N. T. COST\nthe data is made up.`;
  const withTurns = (
    ...turns
  ) => `Name: t\n#Vehicles: 1\nCapacity: 9\nDepot: 1\n#Nodes: 3\n#Edges: 3\n#Arcs: 0
#Required-N: 1\n#Required-E: 1\n#Required-A: 0\n#Nb-Turns: ${turns.length}
---NODES---\nINDEX QTY IS-REQUIRED X Y\n1 0 0 0 0\n2 1 1 0 0\n3 0 0 0 0
---EDGES---\nINDEX-I INDEX-J QTY IS-REQUIRED TR-COST\n1 2 1 1 3\n2 3 0 0 4\n3 1 0 0 5
---ARCS---\n---TURNS---\n${turns.join('\n')}`;

  test('nodes, edges and arcs share a route, and an arc has one direction', () => {
    expect(solved(SINTEF)).toEqual({ cost: 12, routes: [[-2, 1, 3]], breaches: [] });
    expect(breachesOf(SINTEF, [[1, 2, -3]])).toEqual([
      'Route 1 serves arc 3 against its direction.',
    ]);
  });

  test('the turn into a served edge is paid for', () => {
    expect(auditInstance(instanceFrom(withTurns('1 2 1 8 U')), [[1, -2]]).cost).toBe(3 + 8 + 3);
  });

  test('a dear U-turn sends the vehicle round the block, even where it stops at the node', () => {
    const around = ['1 2 3 1 L', '2 3 1 2 L'];
    expect(solved(withTurns('1 2 1 8 U', ...around)).cost).toBe(3 + 8 + 3);
    expect(solved(withTurns('1 2 1 10 U', ...around)).cost).toBe(12 + 1 + 2);
    expect(solved(withTurns(...around)).cost).toBe(15);
  });

  test.each([
    ['A1 2 3 4 1 99', 'A1 2 7 4 1 99', 'line 17: there is no vertex 7'],
    ['A1 2 3 4 1 99', 'A1 2 3 4', 'line 17: expected 5 columns, not 4'],
    ['NrE1 3 1 5', 'NrE1 2 1 5', 'line 17: the required arc (2, 3) is not connected'],
    ['N2 1 1\n', '', 'line 7: 1 required nodes are announced, but 0 are listed'],
  ])('a fault in %j is named', (good, bad, message) => {
    expect(() => instanceFrom(SINTEF.replace(good, bad))).toThrow(message);
  });

  test('a solution is read in either layout', () => {
    const read = (text) => readSolution(instanceFrom(SINTEF), 'a.sol', bytes(text));
    const solution = { routes: [[-2, 1, 3]], statedCost: 12 };
    expect(read('Route #1: -2 1 3\nCost 12')).toEqual(solution);
    expect(read('12\n1\n 0 1 1 (D 0,1,1) (S 2,1,2) (S 1,2,2) (S 3,2,3) (D 0,1,1)')).toEqual(
      solution,
    );
    expect(() => read('Route #1: 2 x')).toThrow('a.sol: line 1: a stop must be a number');
  });
});
