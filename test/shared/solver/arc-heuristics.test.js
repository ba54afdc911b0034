import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  instanceProblem,
  instanceRoutes,
} from '../../../shared/benchmarks/problems/instance-problem';
import { augment } from '../../../shared/solver/thesis/heuristics/augment-merge';
import { minimumMatching } from '../../../shared/solver/thesis/heuristics/matching';
import {
  PathScanner,
  SCANNING_RULES,
} from '../../../shared/solver/thesis/heuristics/path-scanning';
import { trueView } from '../../../shared/solver/thesis/heuristics/problem-view';
import { splitTour } from '../../../shared/solver/thesis/heuristics/ulusoy';
import { ClassicalEvaluator } from '../../../shared/solver/thesis/routes/classical-evaluator';
import { RouteList } from '../../../shared/solver/thesis/routes/route-list';
import { carpText, instanceFrom } from '../../support/instances.js';
import { randomProblem, routeCost, solveWith } from '../../support/problems.js';
import { FIGURE_5_1 } from '../../support/thesis-examples.js';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const costOf = (text, method) => solveWith(instanceProblem(instanceFrom(text)), { method }).cost;

describe('the thesis’s figure 5.1', () => {
  const problem = instanceProblem(instanceFrom(FIGURE_5_1));

  test('path scanning’s five rules give the costs of figure 5.8', () => {
    const routes = new RouteList(problem.taskCount);
    const costs = SCANNING_RULES.map((rule) => {
      new PathScanner(problem, new Float32Array(problem.taskCount)).scan(() => rule, routes);
      return new ClassicalEvaluator(problem).score(routes);
    });
    expect(costs).toEqual([193, 194, 193, 185, 185]);
    expect(costOf(FIGURE_5_1, 'path-scanning')).toBe(185);
  });

  test('mixing the rules at random builds different routes for different seeds', () => {
    const built = [1, 2, 3, 4].map((seed) =>
      solveWith(problem, { method: 'modified-path-scanning', seed }),
    );
    expect(new Set(built.map(({ routes }) => JSON.stringify(routes))).size).toBeGreaterThan(1);
    expect(Math.max(...built.map(({ cost }) => cost))).toBeLessThanOrEqual(185);
  });

  test('augmenting gives the cycles of figure 5.3 (a)', () => {
    // The figure gives 45 for the cycle 1 2 5 7 1, but its edges add up to 43.
    const cycles = augment(problem, trueView(problem), new ClassicalEvaluator(problem));
    expect(cycles.map((modes) => [modes.length, routeCost(problem, modes)])).toEqual([
      [4, 60],
      [4, 55],
      [1, 52],
      [1, 49],
      [1, 44],
      [1, 43],
    ]);
  });

  test('merging goes on past figure 5.3 (e), whose last two routes fit one vehicle', () => {
    const { cost, routes } = solveWith(problem, { method: 'augment-merge' });
    expect(routes).toHaveLength(3);
    expect(cost).toBeLessThan(60 + 55 + 53 + 51);
  });

  test('the postman adds the cheapest matching of the odd vertices to the edges’ 124', () => {
    // All but vertex 5 are odd. The best pairs are 1-7 for 17, 2-3 for 2 and 4-6 for 8.
    expect(costOf(FIGURE_5_1, 'postman')).toBe(124 + 17 + 2 + 8);
  });
});

describe('the minimum matching', () => {
  test('is the one of the thesis’s figure 3.4', () => {
    const paths = {
      34: 6,
      35: 18,
      36: 27,
      37: 18,
      38: 11,
      45: 12,
      46: 21,
      47: 22,
      48: 15,
      56: 9,
      57: 21,
      58: 14,
      67: 19,
      68: 23,
      78: 7,
    };
    const distance = (a, b) => paths[10 * Math.min(a, b) + Math.max(a, b)] ?? 0;
    expect(minimumMatching([3, 4, 5, 6, 7, 8], distance)).toEqual([
      [3, 4],
      [5, 6],
      [7, 8],
    ]);
  });

  test('equals brute force', () => {
    const property = fc.property(
      fc.nat(5),
      fc.array(fc.nat(30), { minLength: 100, maxLength: 100 }),
      (pairCount, table) => {
        const distance = (a, b) => table[10 * Math.min(a, b) + Math.max(a, b)];
        const least = ([first, ...rest]) =>
          first === undefined
            ? 0
            : Math.min(
                ...rest.map((mate, at) => distance(first, mate) + least(rest.toSpliced(at, 1))),
              );
        const items = [...Array(2 * pairCount).keys()];
        const pairs = minimumMatching(items, distance);
        expect(pairs.flat().sort((a, b) => a - b)).toEqual(items);
        expect(sum(pairs.map(([a, b]) => distance(a, b)))).toBe(least(items));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test('the postman joins required edges that do not touch', () => {
  expect(
    costOf(
      carpText(
        [
          [2, 3, 5, 1],
          [4, 5, 7, 1],
          [1, 2, 1],
          [3, 4, 2],
          [5, 1, 3],
        ],
        1,
      ),
      'postman',
    ),
  ).toBe(18);
});

test('Ulusoy’s split is the cheapest of all the ways to cut a tour', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const problem = randomProblem(seed, 8);
    for (const type of problem.vehicleTypes) type.waitingCost = 0;
    const least = (rest) =>
      rest.length === 0
        ? 0
        : Math.min(
            ...rest.map(
              (_, at) => routeCost(problem, rest.slice(0, at + 1)) + least(rest.slice(at + 1)),
            ),
          );
    const tour = [...problem.firstMode.subarray(0, 8)];
    fc.pre(tour.every((mode) => routeCost(problem, [mode]) < Infinity));
    expect(sum(splitTour(problem, tour).map((modes) => routeCost(problem, modes)))).toBe(
      least(tour),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('construct-strike first strikes the cycle that leaves the rest connected', () => {
  // Two triangles at the depot. Striking 1-2-3 would cut off the spur 2-6 from the other.
  const edges = [
    [1, 2],
    [2, 3],
    [3, 1],
    [1, 4],
    [4, 5],
    [5, 1],
    [2, 6],
  ];
  const instance = instanceFrom(
    carpText(
      edges.map((ends) => [...ends, 10, 1]),
      3,
    ),
  );
  const routes = instanceRoutes(
    instance,
    solveWith(instanceProblem(instance), { method: 'construct-strike' }),
  );
  expect(routes[0]).toEqual([4, 5, 6]);
});
