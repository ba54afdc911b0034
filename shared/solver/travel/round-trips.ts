import { largestVehicleType, tasksOfWays } from '../features';
import type { Problem } from '../problem';
import { allWays, costTable } from './tables';

/** The cost of serving each task on a route of its own, its service cost aside. */
export function roundTripCosts(problem: Problem): Float64Array {
  const { startWay, endWay } = problem.vehicleTypes[largestVehicleType(problem)];
  const ways = allWays(problem);
  const out = costTable(problem, Int32Array.of(startWay), ways);
  // Many sources cost far more than many targets, and without matrices the way out will do.
  const home = problem.source ? out : costTable(problem, ways, Int32Array.of(endWay));
  return leastByTask(problem, (way) => out[way] + home[way]);
}

/** The cost of travel from one task to each task. */
export function costsFrom(problem: Problem, task: number): Float64Array {
  const costs = costTable(problem, Int32Array.of(problem.firstWay[task]), allWays(problem));
  return leastByTask(problem, (way) => costs[way]).fill(0, task, task + 1);
}

function leastByTask(problem: Problem, costOf: (way: number) => number): Float64Array {
  const least = new Float64Array(problem.taskCount).fill(Infinity);
  tasksOfWays(problem).forEach((task, way) => (least[task] = Math.min(least[task], costOf(way))));
  return least;
}
