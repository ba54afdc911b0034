import { sum, sumBy } from '../../base/collections';
import { SEARCH } from '../model/parameters';
import type { Problem, Solution } from '../model/problem';

/** What one search of a problem hands on to the next. */
export interface Calibration {
  /** The unit of temperatures and penalties. */
  meanLegCost: number;
  /** The factor by which a penalty rises or falls after each batch. */
  penaltyStep: number;
  /** As the last search left them, if there was one. */
  penaltyWeights: number[];
}

export function calibrationFor(problem: Problem, start: Solution, iterations: number): Calibration {
  return {
    meanLegCost: meanLegCost(problem, start),
    penaltyStep: penaltyStepFor(iterations),
    penaltyWeights: [],
  };
}

export function penaltyStepFor(iterations: number): number {
  const step = Math.exp((SEARCH.penaltyRange * SEARCH.batchSize) / iterations);
  return Math.min(Math.max(step, SEARCH.leastPenaltyStep), SEARCH.mostPenaltyStep);
}

function meanLegCost(problem: Problem, { cost, routes, unserved }: Solution): number {
  const { serviceCost, vehicleTypes } = problem;
  const service = sum(serviceCost) - sumBy(unserved, (task) => serviceCost[task]);
  const fixed = sumBy(routes, (route) => vehicleTypes[route.vehicleType].fixedCost);
  const legCount = sumBy(routes, (route) => route.modes.length + 1);
  return Math.max((cost - service - fixed) / (legCount || 1), 1);
}
