import { largest, sum } from '../../base/collections';
import { mostLateCost } from './deadlines';
import type { Problem } from './problem';
import { roundTripCosts } from './travel/round-trips';

/** One task outweighs this many of the priority below. */
export const PRIORITY_FACTOR = 16;
/**
 * With aims, leaving a task out or missing a deadline costs this many times more, so that an aim
 * can outweigh cost but never those.
 */
export const ABOVE_AIMS = 100;

/** The problem with the prices that put tasks first, then deadlines, then aims. */
export function withPrices(problem: Problem): Problem {
  const factor = problem.aims?.length ? ABOVE_AIMS : 1;
  const deadlines = problem.deadlines?.map((own) =>
    own.isUrgency ? own : { ...own, price: own.price * factor },
  );
  return { ...problem, skipCost: skipCosts(problem), ...(deadlines && { deadlines }) };
}

/**
 * By task: the price of leaving it out. That is its prize if it is optional. Otherwise it is far
 * above the cost of serving any task, however late, and rises with its service cost.
 */
export function skipCosts(problem: Problem): Float64Array {
  const { serviceCost, taskCount, prize, priority, aims = [] } = problem;
  if (problem.skipCost) return problem.skipCost;
  const aboveTask = aboveAnyTask(problem);
  const base = aboveTask * (aims.length > 0 ? ABOVE_AIMS : 1);
  // A power of two, so that sums of these prices stay exact however large it is.
  const aboveLateness = 2 ** Math.ceil(Math.log2(1 + mostLateCost(problem) / aboveTask));
  const meanService = (sum(serviceCost) + 1) / taskCount;
  return Float64Array.from(serviceCost, (cost, task) => {
    if (prize && Number.isFinite(prize[task])) return prize[task];
    const own = Math.round(base * (1 + cost / meanService));
    return own * aboveLateness * PRIORITY_FACTOR ** (priority?.[task] ?? 0);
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

/** A plan that leaves out more than this share of the tasks, optional ones aside, is short of vehicles. */
const CROWDED_SHARE = 0.1;

export function isCrowded({ taskCount, prize }: Problem, unserved: number[]): boolean {
  const required = unserved.filter((task) => !Number.isFinite(prize?.[task]));
  return required.length > CROWDED_SHARE * taskCount;
}

/** A penalty at which the least excess costs more than leaving any task out. */
export function forbiddingWeight(prices: Float64Array): number {
  return 2 * Math.max(largest(prices), 1);
}
