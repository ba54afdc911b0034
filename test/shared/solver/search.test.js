import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sumBy } from '../../../shared/base/collections';
import { solutionOf } from '../../../shared/solver/evaluation/snapshot';
import { WorkingPlan } from '../../../shared/solver/evaluation/working-plan';
import { nearestTasks } from '../../../shared/solver/model/neighbours';
import { Random } from '../../../shared/solver/model/random';
import { BestInsertion } from '../../../shared/solver/moves/best-insertion';
import { planFrom } from '../../../shared/solver/moves/fit-to-fleet';
import { Inserter } from '../../../shared/solver/moves/inserter';
import { JoiningPrices } from '../../../shared/solver/moves/joining-prices';
import { LegExchange } from '../../../shared/solver/moves/leg-exchange';
import { moveContextFor } from '../../../shared/solver/moves/move';
import { MovePicker, MOVES } from '../../../shared/solver/moves/move-table';
import { StringRemoval } from '../../../shared/solver/moves/string-removal';
import { gridProblem } from '../../support/grid-problem.js';
import { solveWith } from '../../support/problems.js';
import { randomProblem, richProblem } from '../../support/random-problem.js';
import { slowGroupCost, slowLateCost, slowRouteCost } from '../../support/slow-truth.js';

const SEEDED = { seed: 1, numRuns: 100 };

/** Some tasks put at random, whatever rules that breaks. */
function randomPlan(seed, placed, problem = randomProblem(seed, 14)) {
  const plan = new WorkingPlan(problem);
  const random = new Random(seed);
  for (let task = 0; task < placed; task++) {
    const before =
      random.below(2) && task > 0
        ? random.below(task)
        : plan.routes.startOf(random.below(plan.routes.routeCount));
    plan.insertAfter(before, task, problem.firstMode[task]);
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
      for (let mode = problem.firstMode[task]; mode < problem.firstMode[task + 1]; mode++) {
        cheapest = Math.min(
          cheapest,
          objectiveAfter(plan, () => plan.insertAfter(before, task, mode)),
        );
      }
    }
    const inserter = new Inserter(plan, new Random(1), 0);
    const scope = { neighbours: nearestTasks(problem, 13), neighbourCount: 13, routeCount: 0 };
    expect(objectiveAfter(plan, () => inserter.insertAnywhere(task, Infinity))).toBe(cheapest);
    expect(objectiveAfter(plan, () => inserter.insertNearby(task, scope, [], 0, Infinity))).toBe(
      cheapest,
    );
  });
  fc.assert(property, SEEDED);
});

/** Inserts a task at one place, with or without a renewal, and returns the price that was quoted. */
function quoteAndInsert(plan, before, task) {
  const { routes, problem, loadPenalty } = plan;
  const route = routes.routeOf[before];
  const mode = problem.firstMode[task];
  const [from, to] = [routes.mode[before], routes.nextMode[before]];
  const leg = (a, b) => problem.cost[routes.profileOffset[route] + a * problem.modeCount + b];
  const overload = Math.max(routes.demand[task] - Math.max(routes.room[route], 0), 0);
  const detour =
    leg(from, mode) + problem.serviceCost[task] + leg(mode, to) - routes.legCost[before];
  const bestInsertion = new BestInsertion(plan, new Random(0), 0);
  const joining = new JoiningPrices(plan);
  joining.takeUp(task);
  const price = bestInsertion.offer(
    before,
    mode,
    detour + overload * loadPenalty.weight - plan.refundable[route] + joining.of(route),
    Infinity,
  );
  bestInsertion.settle(task);
  return price - routes.skipCost[task];
}

test('the price of any insertion is the change that it makes, under any mixture of rules', () => {
  const property = fc.property(fc.nat(), fc.nat(9), (seed, before) => {
    const plan = randomPlan(seed, 10, richProblem(seed, 14));
    plan.reweigh();
    for (let task = 10; task < 14; task++) {
      const objective = plan.objective();
      const price = quoteAndInsert(plan, (before + task) % task, task);
      expect(plan.objective() - objective).toBe(price);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 500 });
});

test('after any ruin and repair, cost and breaches agree with a plain simulation', () => {
  const verdicts = new Set();
  const property = fc.property(fc.nat(), (seed) => {
    const problem = richProblem(seed, 12);
    const plan = planFrom(problem, solveWith(problem, { iterations: 1 }).routes).working;
    const random = new Random(seed);
    const removal = new StringRemoval(plan, nearestTasks(problem, 8), random);
    const inserter = new Inserter(plan, random, 0.3);
    for (const { penalty } of plan.rules) penalty.weight = 50;
    plan.reweigh();
    for (let attempt = 0; attempt < 10; attempt++) {
      removal.ruin(random.below(12));
      for (const task of removal.tasks.subarray(0, removal.count))
        inserter.insertAnywhere(task, 400);
      plan.commit();
      const { routes, cost, lateCost = 0, groupCost = 0 } = solutionOf(plan);
      expect(groupCost).toBe(slowGroupCost(problem, routes));
      expect(lateCost).toBe(sumBy(routes, (route) => slowLateCost(problem, route)));
      const truth = routes.reduce(
        (total, { vehicleType, modes }) => total + slowRouteCost(problem, { vehicleType, modes }),
        0,
      );
      verdicts.add(plan.keepsEveryLimit());
      expect(plan.keepsEveryLimit() ? cost : Infinity).toBe(truth);
    }
  });
  fc.assert(property, SEEDED);
  expect(verdicts.size).toBe(2);
});

test('undo takes back any move, a ruin and its repair exactly', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const plan = randomPlan(seed, 11, richProblem(seed, 14));
    const random = new Random(seed);
    const removal = new StringRemoval(plan, nearestTasks(plan.problem, 8), random);
    const inserter = new Inserter(plan, random, 0.1);
    const moves = MOVES.map(({ kind }) => new kind(moveContextFor(plan, random)));
    const before = [solutionOf(plan), plan.objective()];
    for (let attempt = 0; attempt < 30; attempt++) {
      const seedTask = random.below(14);
      moves[attempt % moves.length].tryAt(seedTask, 100);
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
    // Only then does a stretch cost the same once it is turned or moved.
    fc.pre(plan.problem.vehicleTypes.length === 1 && plan.problem.symmetric);
    const exchange = new LegExchange(moveContextFor(plan, new Random(seed)));
    const before = plan.routes.cost;
    if (exchange.tryAt(seed % 14, allowance)) made++;
    expect(plan.routes.cost).toBeLessThanOrEqual(before + allowance);
    expect(plan.routes.routedCount).toBe(14);
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
  expect(made).toBeGreaterThan(100);
});

test.each(MOVES.map(({ kind }) => [kind.name, kind]))(
  '%s loses no task, is priced as a plain simulation prices it, and changes nothing if it declines',
  (_, kind) => {
    const outcomes = { declined: 0, kept: 0, broken: 0 };
    for (let seed = 0; seed < 150; seed++) {
      const problem = richProblem(seed, 12);
      if (!kind.suits(problem)) continue;
      const plan = planFrom(problem, []).working;
      const move = new kind(moveContextFor(plan, new Random(seed)));
      const before = solutionOf(plan);
      for (let task = 0; task < 12; task++) {
        const isMade = move.tryAt(task, 100);
        if (isMade) plan.dropIdleRenewals();
        plan.refresh();
        const after = solutionOf(plan);
        const keepsLimits = plan.keepsEveryLimit();
        expect(isMade ? after.unserved : after).toEqual(isMade ? before.unserved : before);
        const truth = sumBy(after.routes, ({ vehicleType, modes }) =>
          slowRouteCost(problem, { vehicleType, modes }),
        );
        expect(keepsLimits ? after.cost : Infinity).toBe(truth);
        outcomes[isMade ? (keepsLimits ? 'kept' : 'broken') : 'declined']++;
        plan.undo();
      }
    }
    expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(10);
  },
);

test('moves are drawn by their shares, and an exchange of legs stands in for one that does not suit', () => {
  const sharesIn = (problem) => {
    const picker = new MovePicker(moveContextFor(new WorkingPlan(problem), new Random(1)), MOVES);
    const shares = {};
    for (let draw = 0; draw < 100_000; draw++) {
      const name = picker.pick()?.constructor.name ?? 'none';
      shares[name] = (shares[name] ?? 0) + 1 / 100_000;
    }
    return shares;
  };
  const about = (share) => expect.closeTo(share, 2);
  expect(sharesIn(gridProblem([1, 2]))).toEqual({ LegExchange: about(0.5), none: about(0.5) });
  expect(sharesIn(gridProblem([1, 2], { types: [{ fixedCost: 1, renewalModes: [2] }] }))).toEqual({
    ...Object.fromEntries(MOVES.map(({ kind, share }) => [kind.name, about(share)])),
    none: about(0.5),
  });
});
