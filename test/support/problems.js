import { instanceProblem } from '../../shared/benchmarks/problems/instance-problem';
import { solve } from '../../shared/solver/methods/methods';
import { largestVehicleType } from '../../shared/solver/model/features';
import { Random } from '../../shared/solver/model/random';
import { HEURISTICS } from '../../shared/solver/thesis/heuristics/heuristics';
import { trueView } from '../../shared/solver/thesis/heuristics/problem-view';
import { RouteList } from '../../shared/solver/thesis/routes/route-list';
import { instanceFrom, vrplibText } from './instances.js';
import { slowRouteCost } from './slow-truth.js';

export { randomProblem } from './random-problem.js';
export { slowRouteCost, taskOfMode } from './slow-truth.js';

/** A route's true cost, for the vehicle that the heuristics plan for. */
export function routeCost(problem, modes) {
  return slowRouteCost(problem, { vehicleType: largestVehicleType(problem), modes });
}

export function scatteredCustomers(count) {
  const random = new Random(5);
  const customers = Array.from({ length: count }, () => [
    random.below(200) - 100,
    random.below(200) - 100,
    1 + random.below(9),
  ]);
  return instanceProblem(instanceFrom(vrplibText(customers, 40)));
}

/** Search options that give the same answer every time. */
export const REPEATABLE = {
  method: 'auto',
  improvers: null,
  tuning: {},
  timeLimitMs: null,
  iterations: 2000,
  seed: 1,
  workers: 1,
};

/** The last solution that a method gives. */
export function solveWith(problem, settings, tools) {
  return [...solve(problem, { ...REPEATABLE, stream: 0, deadline: null, ...settings }, tools)].at(
    -1,
  );
}

/** A heuristic's own routes, before they are fitted to the fleet. */
export function buildWith(problem, name, setting = {}) {
  const routes = new RouteList(problem.taskCount);
  const usual = {
    random: new Random(1),
    improver: null,
    neighbourCount: Infinity,
    routeShape: 1,
    secondsLeft: () => Infinity,
  };
  HEURISTICS[name]({ problem, view: trueView(problem), ...usual, ...setting })(routes);
  return routes;
}
