import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../shared/solver/methods/methods';
import { AIMS } from '../../../shared/solver/model/problem';
import { Random } from '../../../shared/solver/model/random';
import { gridProblem } from '../../support/grid-problem.js';
import { REPEATABLE, solveWith } from '../../support/problems.js';
import { richProblem } from '../../support/random-problem.js';
import { slowCost, taskOfMode } from '../../support/slow-truth.js';

const modesOf = ({ routes }) => routes.map(({ modes }) => modes).sort();
const setsOf = ({ routes }) => routes.map(({ modes }) => modes.toSorted()).sort();

describe('an existing plan', () => {
  const from = (start, type = {}) =>
    gridProblem([10, 20, 30, 40], {
      types: [{ count: 2, ...type }],
      start: start.map((route) => ({ vehicleType: 0, ...route })),
    });

  test('is the first plan, with what it lacks put in and what breaks a rule moved', () => {
    const first = (problem) =>
      solve(problem, { ...REPEATABLE, stream: 0, deadline: null }).next().value;
    expect(modesOf(first(from([{ modes: [1, 0] }, { modes: [2] }])))).toEqual([
      [1, 0],
      [3, 2],
    ]);
    expect(modesOf(first(from([{ modes: [2, 0, 1, 3] }], { capacity: 3 })))).toEqual([
      [2, 0, 1],
      [3],
    ]);
  });

  test('keeps a locked route as it is, even an overloaded one', () => {
    const solution = solveWith(from([{ modes: [2, 0, 3], isLocked: true }], { capacity: 2 }));
    // 30 + 20 + 30 + 40, and 20 + 20.
    expect([modesOf(solution), solution.cost]).toEqual([[[1], [2, 0, 3]], 160]);
  });

  test('keeps locked first visits first, and plans on from them', () => {
    const { cost, routes } = solveWith(
      from([{ modes: [2, 0, 3], lockedCount: 2 }], { fixedCost: 1 }),
    );
    expect([routes[0].modes.slice(0, 2), cost]).toEqual([[2, 0], 1 + 30 + 20 + 30 + 40]);
  });

  test('keeps locked visits on their own vehicles', () => {
    const solution = solveWith(
      from([
        { modes: [0, 2], lockedTasks: [0] },
        { modes: [3, 1], lockedTasks: [3] },
      ]),
    );
    expect([setsOf(solution), solution.cost]).toEqual([[[0], [1, 2, 3]], 20 + 80]);
  });

  test('never gives up a locked first visit for a locked task that is cheaper', () => {
    const start = [{ modes: [3], lockedCount: 1, lockedTasks: [0] }];
    const { routes } = solveWith(from(start, { capacities: [1] }));
    expect(routes.map(({ modes }) => modes)).toContainEqual([3]);
  });

  test('holds any locks under any rules', () => {
    const property = fc.property(fc.nat(), (seed) => {
      const problem = richProblem(seed, 12);
      const random = new Random(seed);
      const tasksOf = (modes) =>
        modes.map((mode) => taskOfMode(problem, mode)).filter((task) => task !== null);
      const start = solveWith(problem, { iterations: 1 }).routes.map((route) => {
        const locks = [
          { isLocked: true },
          { lockedCount: 1 },
          { lockedTasks: tasksOf(route.modes).slice(-1) },
          {},
        ];
        return { ...route, ...locks[random.below(4)] };
      });
      const solution = solveWith({ ...problem, start }, { iterations: 500 });
      expect(solution.cost).toBe(slowCost(problem, solution));
      for (const { vehicleType, modes, isLocked, lockedCount, lockedTasks } of start) {
        const task = lockedTasks?.[0] ?? tasksOf(modes)[0];
        const now = solution.routes.find((route) => tasksOf(route.modes).includes(task));
        if (isLocked || lockedCount || lockedTasks) expect(now.vehicleType).toBe(vehicleType);
        if (isLocked) expect(now.modes).toEqual(modes);
        if (lockedCount) expect(now.modes[0]).toBe(modes[0]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('aims', () => {
  const aiming = (problem, ...aims) => solveWith({ ...problem, aims }, { iterations: 10_000 });

  test('fewest vehicles takes a longer plan', () => {
    const problem = gridProblem([50, 50, -1, -1], {
      demand: [2, 2, 3, 3],
      types: [{ count: 4, capacity: 5 }],
    });
    expect(aiming(problem)).toMatchObject({ cost: 100 + 2 + 2, routes: { length: 3 } });
    expect(aiming(problem, 'vehicles')).toMatchObject({ cost: 2 * 102, routes: { length: 2 } });
  });

  test('earliest finish shares the work among all the vehicles', () => {
    const problem = gridProblem([10, 10, 10, 10], { service: 30, types: [{ count: 2 }] });
    expect(aiming(problem).cost).toBe(20);
    expect(aiming(problem, 'finish').routes.map(({ modes }) => modes.length)).toEqual([2, 2]);
  });

  test('even work moves a visit to the shorter route, and takes no further vehicle', () => {
    const problem = gridProblem([10, 11, 12, 13], {
      service: 30,
      types: [{ count: 4, capacity: 3 }],
    });
    expect(setsOf(aiming(problem))).toEqual([[0], [1, 2, 3]]);
    expect(setsOf(aiming(problem, 'even'))).toEqual([
      [0, 1],
      [2, 3],
    ]);
  });

  test('compact areas leave a visit on the way to the vehicle that works near it', () => {
    // The far route passes customer 0 for nothing, and the near one must go 2 out of its way.
    const problem = gridProblem([10, 9, 9, 100, 100], { types: [{ count: 2, capacity: 3 }] });
    expect(setsOf(aiming(problem))).toEqual([
      [0, 3, 4],
      [1, 2],
    ]);
    expect(setsOf(aiming(problem, 'compact'))).toEqual([
      [0, 1, 2],
      [3, 4],
    ]);
  });

  test('any of them keep every rule, and state the true cost', () => {
    const property = fc.property(
      fc.nat(),
      fc.subarray([...AIMS], { minLength: 1 }),
      (seed, aims) => {
        const problem = richProblem(seed, 10);
        const solution = solveWith({ ...problem, aims }, { iterations: 1000 });
        expect(solution.cost).toBe(slowCost(problem, solution));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
