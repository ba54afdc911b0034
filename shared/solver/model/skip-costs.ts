import { largest, sum } from '../../base/collections';
import type { Problem } from './problem';
import { roundTripCosts } from './travel/round-trips';

/** One task outweighs this many of the priority below. */
export const PRIORITY_FACTOR = 16;
/**
 * With aims, leaving a task out costs this many times more, so that an aim can outweigh cost but
 * never a task.
 */
const ABOVE_AIMS = 100;

/**
 * By task: the price of leaving it out. That is its prize if it is optional. Otherwise it is far
 * above the cost of serving any task, and rises with its service cost.
 */
export function skipCosts(problem: Problem): Float64Array {
  const { serviceCost, taskCount, prize, priority, aims = [] } = problem;
  if (problem.skipCost) return problem.skipCost;
  const base = aboveAnyTask(problem) * (aims.length > 0 ? ABOVE_AIMS : 1);
  const meanService = (sum(serviceCost) + 1) / taskCount;
  return Float64Array.from(serviceCost, (cost, task) => {
    if (prize && Number.isFinite(prize[task])) return prize[task];
    return Math.round(base * (1 + cost / meanService)) * PRIORITY_FACTOR ** (priority?.[task] ?? 0);
  });
}

/** Ten times what the dearest task could cost on a vehicle of its own. */
export function aboveAnyTask(problem: Problem): number {
  const dearestVehicle = largest(
    problem.vehicleTypes.map(
      (type) => type.fixedCost + type.waitingCost * (type.shiftEnd - type.shiftStart),
    ),
  );
  return (
    10 * (1 + largest(roundTripCosts(problem)) + largest(problem.serviceCost) + dearestVehicle)
  );
}
