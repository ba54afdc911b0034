import { largestVehicleType, tasksOfModes } from '../features';
import type { Problem } from '../problem';
import { allModes, costTable } from './tables';

/** The cost of serving each task on a route of its own, its service cost aside. */
export function roundTripCosts(problem: Problem): Float64Array {
  const { startMode, endMode } = problem.vehicleTypes[largestVehicleType(problem)];
  const modes = allModes(problem);
  const out = costTable(problem, Int32Array.of(startMode), modes);
  // Without matrices each source needs a search of its own, so the leg out stands in for the leg home.
  const home = problem.source ? out : costTable(problem, modes, Int32Array.of(endMode));
  return leastByTask(problem, (mode) => out[mode] + home[mode]);
}

/** The cost of travel from one task to each task. */
export function costsFrom(problem: Problem, task: number): Float64Array {
  const costs = costTable(problem, Int32Array.of(problem.firstMode[task]), allModes(problem));
  return leastByTask(problem, (mode) => costs[mode]).fill(0, task, task + 1);
}

function leastByTask(problem: Problem, costOf: (mode: number) => number): Float64Array {
  const least = new Float64Array(problem.taskCount).fill(Infinity);
  tasksOfModes(problem).forEach(
    (task, mode) => (least[task] = Math.min(least[task], costOf(mode))),
  );
  return least;
}
