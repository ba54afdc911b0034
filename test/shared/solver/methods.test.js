import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sumBy } from '../../../shared/base/collections';
import { skipCosts } from '../../../shared/solver/model/skip-costs';
import { scatteredCustomers, solveWith } from '../../support/problems.js';
import { richProblem } from '../../support/random-problem.js';
import { bruteForce, slowCost, slowGroupCost, slowLateCost } from '../../support/slow-truth.js';

test.each(['auto', 'gaps', 'savings', 'path-scanning'])(
  '%s keeps every rule, and states its true cost, under any mixture of rules',
  (method) => {
    const property = fc.property(fc.nat(), fc.integer({ min: 0, max: 20 }), (seed, taskCount) => {
      const problem = richProblem(seed, taskCount);
      const solution = solveWith(problem, { method, iterations: 400 });
      expect(solution.cost).toBe(slowCost(problem, solution));
      expect(solution.groupCost ?? 0).toBe(slowGroupCost(problem, solution.routes));
      expect(solution.lateCost ?? 0).toBe(
        sumBy(solution.routes, (route) => slowLateCost(problem, route)),
      );
    });
    fc.assert(property, { seed: 1, numRuns: method === 'auto' ? 250 : 60 });
  },
);

test('auto equals brute force on tiny problems, under any mixture of rules', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const problem = { ...richProblem(seed, 4), groups: undefined };
    const { cost, skipCost, lateCost = 0 } = solveWith(problem, { iterations: 20_000 });
    expect(cost + skipCost + lateCost).toBe(bruteForce(problem, skipCosts(problem)));
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('the search for least cost leaves the plan for the aims as it is, and finds a cheaper one', () => {
  const problem = { ...scatteredCustomers(60), aims: ['compact'] };
  const { cheapest, ...solution } = solveWith({ ...problem, findsCheapest: true });
  expect(solution).toEqual(solveWith(problem));
  expect(cheapest.cost).toBe(slowCost(problem, cheapest));
  expect(cheapest.cost).toBeLessThan(solution.cost);
  expect(cheapest.cost).toBeLessThan(1.01 * solveWith({ ...problem, aims: [] }).cost);
});

test.each(['auto', 'gaps'])('%s repeats itself for one seed, and not for another', (method) => {
  const problem = scatteredCustomers(120);
  const run = (seed) => solveWith(problem, { method, seed, iterations: 1000 });
  expect(run(3)).toEqual(run(3));
  expect(run(3)).not.toEqual(run(4));
});
