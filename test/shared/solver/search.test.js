import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearestTasks } from '../../../shared/solver/neighbours';
import { Random } from '../../../shared/solver/random';
import { solutionOf } from '../../../shared/solver/search/fit-to-fleet';
import { Inserter } from '../../../shared/solver/search/inserter';
import { LegExchange } from '../../../shared/solver/search/leg-exchange';
import { StringRemoval } from '../../../shared/solver/search/string-removal';
import { WorkingPlan } from '../../../shared/solver/search/working-plan';
import { randomProblem } from '../../support/problems.js';

const SEEDED = { seed: 1, numRuns: 100 };

/** Some tasks put at random, whatever rules that breaks. */
function randomPlan(seed, placed) {
  const problem = randomProblem(seed, 14);
  const plan = new WorkingPlan(problem);
  const random = new Random(seed);
  for (let task = 0; task < placed; task++) {
    const before =
      random.below(2) && task > 0
        ? random.below(task)
        : plan.routes.startOf(random.below(plan.routes.routeCount));
    plan.insertAfter(before, task, problem.firstWay[task]);
  }
  plan.refresh();
  plan.commit();
  plan.loadPenalty.weight = 7;
  for (const rule of plan.rules) rule.penalty.weight = 3;
  return plan;
}

function objectiveAfter(plan, change) {
  change();
  plan.refresh();
  const objective = plan.objective();
  plan.undo();
  return objective;
}

test('the inserter finds the place that trying each one in full shows to be cheapest', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const plan = randomPlan(seed, 13);
    const { routes, problem } = plan;
    const task = 13;
    let cheapest = Infinity;
    for (const before of [
      ...Array(task).keys(),
      ...routes.typeOf.map((_, route) => routes.startOf(route)),
    ]) {
      for (let way = problem.firstWay[task]; way < problem.firstWay[task + 1]; way++) {
        cheapest = Math.min(
          cheapest,
          objectiveAfter(plan, () => plan.insertAfter(before, task, way)),
        );
      }
    }
    const inserter = new Inserter(plan, new Random(1), 0);
    const neighbours = nearestTasks(problem, 13);
    expect(objectiveAfter(plan, () => inserter.insertAnywhere(task, Infinity))).toBe(cheapest);
    expect(objectiveAfter(plan, () => inserter.insertNearby(task, neighbours, 13, Infinity))).toBe(
      cheapest,
    );
  });
  fc.assert(property, SEEDED);
});

test('undo takes back an exchange, a ruin and its repair exactly', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const plan = randomPlan(seed, 11);
    const random = new Random(seed);
    const removal = new StringRemoval(plan, nearestTasks(plan.problem, 8), random);
    const inserter = new Inserter(plan, random, 0.1);
    const exchange = new LegExchange(plan, nearestTasks(plan.problem, 8), random);
    const before = [solutionOf(plan), plan.objective()];
    for (let round = 0; round < 10; round++) {
      const seedTask = random.below(14);
      exchange.tryBeside(seedTask, 100);
      removal.ruin(seedTask);
      const tasks = [...removal.tasks.subarray(0, removal.count)];
      expect(new Set(tasks).size).toBe(tasks.length);
      for (const task of tasks) inserter.insertAnywhere(task, Infinity);
      plan.undo();
      expect([solutionOf(plan), plan.objective()]).toEqual(before);
    }
  });
  fc.assert(property, SEEDED);
});

test('an exchange of legs adds no more travel than it was allowed', () => {
  let made = 0;
  const property = fc.property(fc.nat(), fc.nat(40), (seed, allowance) => {
    const plan = randomPlan(seed, 14);
    fc.pre(plan.problem.vehicleTypes.length === 1);
    const exchange = new LegExchange(plan, nearestTasks(plan.problem, 8), new Random(seed));
    const before = plan.routes.cost;
    if (exchange.tryBeside(seed % 14, allowance)) made++;
    expect(plan.routes.cost).toBeLessThanOrEqual(before + allowance);
    expect(plan.routes.unroutedCount).toBe(0);
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
  expect(made).toBeGreaterThan(100);
});
