import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solutionOf } from '../../../shared/solver/evaluation/snapshot';
import { Budget } from '../../../shared/solver/model/budget';
import { hasWindows } from '../../../shared/solver/model/features';
import { Random } from '../../../shared/solver/model/random';
import { skipCosts } from '../../../shared/solver/model/skip-costs';
import { planFrom } from '../../../shared/solver/moves/fit-to-fleet';
import { calibrationFor } from '../../../shared/solver/search/calibration';
import {
  LEAVES,
  MODE,
  NEXT_DUE,
  RECORD,
  TimedRoutes,
} from '../../../shared/solver/search/windows/timed-routes';
import {
  hasOnlyWindows,
  WindowAnnealing,
} from '../../../shared/solver/search/windows/window-annealing';
import { solveWith } from '../../support/problems.js';
import { randomProblem, richProblem } from '../../support/random-problem.js';
import { bruteForce, slowCost, slowRouteCost } from '../../support/slow-truth.js';

/** With windows and one type of vehicle, and at random with two modes, waiting costs, a greatest duration and times that are not the costs. */
function plansOf(taskCount) {
  return fc
    .nat()
    .map((seed) => {
      const given = randomProblem(seed, taskCount);
      const [type] = given.vehicleTypes;
      const maxDuration = seed % 3 === 0 ? 450 : type.maxDuration;
      const timing = given.timing && {
        ...given.timing,
        travel: given.cost.map((leg) => (seed % 2 ? leg : leg >> 1)),
      };
      const problem = {
        ...given,
        timing,
        vehicleTypes: [{ ...type, maxDuration, count: taskCount }],
      };
      return hasWindows(problem) ? planFrom(problem, []).working : null;
    })
    .filter((plan) => plan !== null && hasOnlyWindows(plan));
}

function annealed(plan, iterations) {
  const { problem } = plan;
  const calibration = calibrationFor(problem, solutionOf(plan), iterations);
  const annealing = new WindowAnnealing(plan, problem.timing, new Random(1), calibration, []);
  Array.from(annealing.run(new Budget({ deadline: null, iterations }), { hot: 0.8, cold: 0.015 }));
  return annealing;
}

test('its best and latest plans keep every rule, and state their true costs', () => {
  const property = fc.property(plansOf(18), (plan) => {
    const before = solutionOf(plan).cost;
    const { best, latest } = annealed(plan, 600);
    for (const solution of [best.read(), latest.read()])
      expect(solution.cost).toBe(slowCost(plan.problem, solution));
    expect(best.read().cost).toBeLessThanOrEqual(before);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('it equals brute force on tiny problems', () => {
  const property = fc.property(plansOf(4), (plan) => {
    expect(annealed(plan, 2000).best.read().cost).toBe(
      bruteForce(plan.problem, skipCosts(plan.problem)),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test('the waiting that it gives for any place is that of a plain simulation', () => {
  let comparedCount = 0;
  const property = fc.property(plansOf(10), ({ problem: given }) => {
    const vehicle = { ...given.vehicleTypes[0], waitingCost: 1, capacities: [1000] };
    const problem = { ...given, vehicleTypes: [vehicle] };
    const { travel, earliest, latest, service } = problem.timing;
    const [route, ...others] = solveWith(problem, { iterations: 1 }).routes;
    const routes = new TimedRoutes(problem, problem.timing, [route]);
    const { records } = routes;
    for (const mode of others.flatMap(({ modes }) => modes))
      for (let at = 0; at <= route.modes.length; at++) {
        const place = at * RECORD;
        const driveIn = travel[records[place + MODE] * problem.modeCount + mode];
        const driveOut = travel[mode * problem.modeCount + records[place + RECORD + MODE]];
        const start = Math.max(records[place + LEAVES] + driveIn, earliest[mode]);
        const isOnTime =
          start <= latest[mode] && start + service[mode] + driveOut <= records[place + NEXT_DUE];
        const costAt = (waitingCost) =>
          slowRouteCost(
            { ...problem, vehicleTypes: [{ ...vehicle, waitingCost }] },
            { vehicleType: 0, modes: route.modes.toSpliced(at, 0, mode) },
          );
        const truth = costAt(0) === Infinity ? Infinity : costAt(1) - costAt(0);
        expect(isOnTime ? routes.waitingWith(place, mode, driveIn, driveOut) : Infinity).toBe(
          truth,
        );
        comparedCount += Number(truth > 0 && truth < Infinity);
      }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
  expect(comparedCount).toBeGreaterThan(0);
});

test('it is not used where there is any other rule', () => {
  const plans = Array.from(
    { length: 300 },
    (_, seed) => planFrom(richProblem(seed, 5), []).working,
  );
  for (const { problem } of plans.filter(hasOnlyWindows)) {
    const [type] = problem.vehicleTypes;
    const others = [
      problem.groups,
      problem.stage,
      problem.barred,
      problem.deadlines,
      type.break,
      type.renewalModes,
    ];
    expect([others.filter(Boolean), problem.loads.length]).toEqual([[], 1]);
  }
  expect(
    plans.filter((plan) => hasWindows(plan.problem) && !hasOnlyWindows(plan)).length,
  ).toBeGreaterThan(20);
});
