import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadBinarySolver } from '../../../main/solving/highs';
import { instanceProblem } from '../../../shared/benchmarks/problems/instance-problem';
import { allTasks } from '../../../shared/solver/model/features';
import { HEURISTIC_NAMES } from '../../../shared/solver/model/method-names';
import { coneSeeds } from '../../../shared/solver/thesis/heuristics/generalized-assignment';
import { clockwiseTasks } from '../../../shared/solver/thesis/heuristics/polar';
import { listSavings } from '../../../shared/solver/thesis/heuristics/savings-list';
import { instanceFrom, vrplibText } from '../../support/instances.js';
import {
  buildWith,
  randomProblem,
  routeCost,
  solveWith,
  taskOfMode,
} from '../../support/problems.js';
import { FIGURE_4_1 } from '../../support/thesis-examples.js';

const solveBinary = await loadBinarySolver();
const problemOf = (customers, capacity) =>
  instanceProblem(instanceFrom(vrplibText(customers, capacity)));
const undirected = (routes) =>
  routes.map((r) => (r[0] > r.at(-1) ? r.toReversed() : r).join()).sort();
const customers = fc.array(fc.tuple(fc.nat(60), fc.nat(60), fc.nat(9)), {
  minLength: 1,
  maxLength: 30,
});

describe('the thesis’s figure 4.1', () => {
  const problem = instanceProblem(instanceFrom(FIGURE_4_1));
  const solved = (settings) => {
    const { cost, routes } = solveWith(problem, settings, { solveBinary });
    return { cost, routes: undirected(routes.map(({ modes }) => modes.map((mode) => mode + 1))) };
  };

  test('parallel savings gives figure 4.5', () => {
    expect(solved({ method: 'savings' })).toEqual({
      cost: 420,
      routes: ['1,12', '10,11', '2,5,6', '3,4', '7', '8,9'],
    });
  });

  test('sequential savings finishes each route before it starts the next', () => {
    // Customer 1's best link is to 2, which saves 26. Parallel savings gave 2 to a better one first.
    expect(solved({ method: 'sequential-savings' }).routes).toContain('1,2');
  });

  test('sweep is no worse than figure 4.7, which is one of its starts, and petal no worse than sweep', () => {
    expect(solved({ method: 'sweep' }).cost).toBeLessThanOrEqual(444);
    expect(solved({ method: 'petal' }).cost).toBeLessThanOrEqual(solved({ method: 'sweep' }).cost);
  });

  test('generalized assignment packs the 91 tonnes into five lorries of 19', () => {
    expect(solved({ method: 'generalized-assignment' }).routes).toHaveLength(5);
  });

  test('GAPS over sweep does better than sweep alone', () => {
    const bred = solved({ method: 'gaps', tuning: { heuristic: 'sweep' }, iterations: 500 });
    expect(bred.cost).toBeLessThan(solved({ method: 'sweep' }).cost);
  });
});

test('parallel savings gives the same routes as the textbook loop over a sorted list', () => {
  const property = fc.property(customers, fc.constantFrom(1, 0.5, 1.5), (points, routeShape) => {
    const problem = problemOf(points, 20);
    const { fromMode, toMode, saving } = listSavings({
      problem,
      neighbourCount: Infinity,
      routeShape,
    });
    const routes = new Set(points.map((_, task) => [task]));
    for (const link of [...saving.keys()].sort((a, b) => saving[b] - saving[a])) {
      const [from, to] = [fromMode[link], toMode[link]];
      const [a, b] = [from, to].map((task) =>
        [...routes].find((r) => r[0] === task || r.at(-1) === task),
      );
      if (saving[link] < 0 || !a || !b || a === b) continue;
      if ([...a, ...b].reduce((load, task) => load + points[task][2], 0) > 20) continue;
      routes.delete(a);
      routes.delete(b);
      routes.add([...(a[0] === from ? a.reverse() : a), ...(b[0] === to ? b : b.reverse())]);
    }
    expect(undirected(buildWith(problem, 'savings', { routeShape }).toArrays())).toEqual(
      undirected([...routes]),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a larger route-shape parameter prefers the nearer partner', () => {
  // From the first customer, the second saves 100 + 108 - 40λ and the third 100 + 50 - 50λ.
  // The second and third save 108 + 50 - 64λ, so at λ = 4 only the first link saves anything.
  const problem = problemOf(
    [
      [100, 0, 1],
      [100, 40, 1],
      [50, 0, 1],
    ],
    3,
  );
  expect(undirected(buildWith(problem, 'savings').toArrays())).toEqual(['1,0,2']);
  expect(undirected(buildWith(problem, 'savings', { routeShape: 4 }).toArrays())).toEqual([
    '0,1',
    '2',
  ]);
});

test('petal finds the best way to cut the circle, where sweep must fill each vehicle', () => {
  // Three pairs, far apart. Vehicles hold three, so sweep always splits a pair.
  const pairs = [
    [100, 1],
    [100, -1],
    [-50, 86],
    [-51, 85],
    [-50, -86],
    [-51, -85],
  ];
  const problem = problemOf(
    pairs.map((point) => [...point, 1]),
    3,
  );
  expect(undirected(buildWith(problem, 'petal').toArrays())).toEqual(['0,1', '2,3', '4,5']);
  expect(buildWith(problem, 'sweep').count).toBe(2);
});

test('seeds bisect cones of equal demand, at the radius that takes in three quarters of it', () => {
  const problem = problemOf(
    [
      [-10, 10, 3],
      [30, 30, 1],
      [20, -20, 2],
      [-40, -40, 2],
    ],
    4,
  );
  const seeds = coneSeeds(problem, clockwiseTasks(problem, problem.positions), 2);
  expect(seeds[0].angle).toBeCloseTo(-Math.PI / 2);
  expect(seeds[1].angle).toBeCloseTo(Math.PI / 2);
  expect(seeds.map(({ radius }) => radius / 14.1)).toEqual([
    expect.closeTo(1, 1),
    expect.closeTo(4, 1),
  ]);
});

test('nearest neighbour tours the moved cities of the thesis’s figure 7.3', () => {
  const moved = [
    [29, 43],
    [36, 22],
    [27, 7],
    [11, 26],
    [24, 2],
    [5, 10],
  ].map(([x, y]) => [x - 2, y - 15, 0]);
  // From city 1: to 7 is 6, then to 5 is 17, to 2 is 25, to 3 is 22, to 4 is 17 and to 6 is 6.
  expect(buildWith(problemOf(moved, 1), 'nearest-neighbour').toArrays()).toEqual([
    [5, 3, 0, 1, 2, 4],
  ]);
});

describe.each(HEURISTIC_NAMES.filter((name) => name !== 'postman'))('%s', (name) => {
  const problems = fc
    .tuple(fc.nat(), fc.integer({ min: 1, max: 20 }))
    .map((args) => randomProblem(...args));

  test.each([Infinity, 0])(
    'with %d seconds, serves each task once, and only a lone task can break a rule',
    (seconds) => {
      const property = fc.property(problems, (problem) => {
        const routes = buildWith(problem, name, {
          solveBinary,
          secondsLeft: () => seconds,
        }).toArrays();
        const tasks = routes.flat().map((mode) => taskOfMode(problem, mode));
        expect(tasks.sort((a, b) => a - b)).toEqual(allTasks(problem));
        expect(
          routes.filter((modes) => modes.length !== 1 && routeCost(problem, modes) === Infinity),
        ).toEqual([]);
      });
      fc.assert(property, { seed: 1, numRuns: name === 'generalized-assignment' ? 20 : 60 });
    },
  );
});
