import { expect, test } from 'vitest';
import { auditInstance } from '../../../shared/benchmarks/audit/audit-instance';
import { readInstance } from '../../../shared/benchmarks/formats/read-instance';
import { instanceRoutes, leanProblem } from '../../../shared/benchmarks/problems/instance-problem';
import { isLarge } from '../../../shared/solver/decomposition/subproblem-size';
import { regroup } from '../../../shared/solver/decomposition/regroup';
import { joinLooseEnds } from '../../../shared/solver/methods/loose-ends';
import { Budget } from '../../../shared/solver/model/budget';
import { hasLongPlainRoutes } from '../../../shared/solver/model/plain';
import { Random } from '../../../shared/solver/model/random';
import { withMatrices } from '../../../shared/solver/model/travel/tables';
import { calibrationFor } from '../../../shared/solver/search/calibration';
import { gridProblem } from '../../support/grid-problem.js';
import { scatteredCustomers, solveWith } from '../../support/problems.js';

function scatteredFile(size, capacity = 60) {
  const random = new Random(1);
  const rows = (rest) => Array.from({ length: size }, (_, at) => `${at + 1} ${rest(at)}`);
  return [
    ...[
      'TYPE : CVRP',
      `DIMENSION : ${size}`,
      'EDGE_WEIGHT_TYPE : EUC_2D',
      `CAPACITY : ${capacity}`,
    ],
    ...['NODE_COORD_SECTION', ...rows(() => `${random.below(5000)} ${random.below(5000)}`)],
    ...['DEMAND_SECTION', ...rows((at) => (at === 0 ? 0 : 1 + random.below(9)))],
    ...['DEPOT_SECTION', 1, -1, 'EOF'],
  ].join('\n');
}

test.each([
  ['short', 60],
  ['long', 500],
])(
  'a large problem of %s routes is improved in subproblems, with no matrix, and its cost is the audit’s',
  (length, capacity) => {
    const instance = readInstance(
      'large.vrp',
      new TextEncoder().encode(scatteredFile(2000, capacity)),
    );
    const problem = leanProblem(instance);
    expect([isLarge(problem), problem.cost.length]).toEqual([true, 0]);
    expect(hasLongPlainRoutes(problem)).toBe(length === 'long');
    const solution = solveWith(problem, { iterations: 300_000 });
    expect(auditInstance(instance, instanceRoutes(instance, solution))).toEqual({
      cost: solution.cost,
      breaches: [],
    });
    expect(solution.cost).toBeLessThan(solveWith(problem, { iterations: 1 }).cost);
  },
);

test('regrouping improves a plan a few routes at a time, and its cost is the audit’s', () => {
  const instance = readInstance('small.vrp', new TextEncoder().encode(scatteredFile(200)));
  const problem = withMatrices(leanProblem(instance));
  const start = solveWith(problem, { iterations: 1 });
  const random = new Random(1);
  const budget = new Budget({ deadline: null, iterations: 150_000 });
  const search = { problem, shaping: {}, budget, random, commonRandom: random, without: [] };
  const plans = [
    ...regroup(search, start, calibrationFor(problem, start, 150_000), { reports: [{}], place: 0 }),
  ];
  const costs = plans.map(({ cost }) => cost);
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(costs.at(-1)).toBeLessThan(start.cost);
  expect(auditInstance(instance, instanceRoutes(instance, plans.at(-1)))).toEqual({
    cost: costs.at(-1),
    breaches: [],
  });
});

test('pieces of route are joined end to end, if one vehicle can carry both', () => {
  const pieces = {
    cost: 40 + 80,
    skipCost: 0,
    unserved: [],
    routes: [
      [0, 1],
      [2, 3],
    ].map((modes) => ({ vehicleType: 0, modes })),
  };
  const joinedWith = (capacity) =>
    joinLooseEnds(
      gridProblem([10, 20, 30, 40], { types: [{ count: 2, capacity }], demand: [1, 1, 1, 1] }),
      pieces,
    ).cost;
  expect([joinedWith(4), joinedWith(3)]).toEqual([80, 120]);
});

test('a worker takes up the better plan that a teammate finds in a run', () => {
  const problem = scatteredCustomers(100);
  const better = solveWith(problem, { iterations: 20_000 });
  const posted = [];
  const team = {
    post: (report) => posted.push(report),
    collect: () => {
      const own = posted.at(-1);
      return { reports: [own, posted.length === 1 ? own : { ...own, solution: better }], place: 0 };
    },
  };
  expect(solveWith(problem, { iterations: 10 }).cost).toBeGreaterThan(better.cost);
  expect(solveWith(problem, { iterations: 10 }, { team })).toEqual(better);
});
