import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LinkedRoutes } from '../../../shared/solver/search/linked-routes';
import {
  randomProblem,
  scatteredCustomers,
  slowRouteCost,
  solveWith,
  taskOfWay,
} from '../../support/problems.js';

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The least cost and skip cost, over every way of giving ordered tasks to vehicles. */
function bruteForce(problem) {
  const { skipCost } = new LinkedRoutes(problem);
  const routes = problem.vehicleTypes.flatMap(({ count }, vehicleType) =>
    Array.from({ length: count }, () => ({ vehicleType, ways: [] })),
  );
  const place = (task) => {
    if (task === problem.taskCount)
      return sum(routes.map((r) => (r.ways.length ? slowRouteCost(problem, r) : 0)));
    let best = skipCost[task] + place(task + 1);
    for (const { ways } of routes) {
      for (let at = 0; at <= ways.length; at++) {
        for (let way = problem.firstWay[task]; way < problem.firstWay[task + 1]; way++) {
          ways.splice(at, 0, way);
          best = Math.min(best, place(task + 1));
          ways.splice(at, 1);
        }
      }
    }
    return best;
  };
  return place(0);
}

test.each(['auto', 'gaps', 'savings', 'path-scanning'])(
  '%s keeps every rule, and states its true cost, under any mixture of rules',
  (method) => {
    const property = fc.property(fc.nat(), fc.integer({ min: 0, max: 20 }), (seed, taskCount) => {
      const problem = randomProblem(seed, taskCount);
      const { cost, routes, unserved } = solveWith(problem, { method, iterations: 400 });
      expect(cost).toBe(sum(routes.map((route) => slowRouteCost(problem, route))));
      const served = routes.flatMap(({ ways }) => ways.map((way) => taskOfWay(problem, way)));
      expect([...served, ...unserved].sort((a, b) => a - b)).toEqual([...problem.demand.keys()]);
      problem.vehicleTypes.forEach(({ count }, type) => {
        expect(routes.filter((route) => route.vehicleType === type).length).toBeLessThanOrEqual(
          count,
        );
      });
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  },
);

test('auto equals brute force on tiny problems', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const problem = randomProblem(seed, 4);
    const { cost, skipCost } = solveWith(problem, { iterations: 20_000 });
    expect(cost + skipCost).toBe(bruteForce(problem));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each(['auto', 'gaps'])('%s repeats itself for one seed, and not for another', (method) => {
  const problem = scatteredCustomers(120);
  const run = (seed) => solveWith(problem, { method, seed, iterations: 1000 });
  expect(run(3)).toEqual(run(3));
  expect(run(3)).not.toEqual(run(4));
});
