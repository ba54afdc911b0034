import { sum, sumBy } from '../../collections';
import type { Problem, Solution } from '../problem';
import type { Climate } from '../search/annealing';
import { SEARCH } from '../search/parameters';
import { improveInParts } from './in-parts';
import { improveInRuns } from './in-runs';
import { isLarge } from './part-size';
import type { Search } from './search';
import { bestOf, meet } from './team';

/** Takes the team's best plan as far as the budget allows. Yields the best so far, and returns it. */
export function* improve(search: Search, own: Solution): Generator<Solution, Solution> {
  const { problem, team, without } = search;
  const minutes = yield* meet(team, { solution: own, progress: 0 }, own);
  const start = bestOf(minutes.reports).solution;
  const climate: Climate = { meanLegCost: meanLegCost(problem, start), penaltyWeights: [] };
  const isWorthDividing =
    minutes.reports.length > 1 &&
    problem.taskCount >= SEARCH.leastSharedTasks &&
    start.routes.length >= 2 * SEARCH.leastRoutesInPart;
  yield start;
  const divides = (isLarge(problem) || isWorthDividing) && !without.includes('parts');
  const best = divides
    ? yield* improveInParts(search, start, climate, minutes)
    : yield* improveInRuns(search, start, climate);
  yield best;
  return best;
}

function meanLegCost(problem: Problem, { cost, routes, unserved }: Solution): number {
  const { serviceCost, vehicleTypes } = problem;
  const service = sum(serviceCost) - sumBy(unserved, (task) => serviceCost[task]);
  const fixed = sumBy(routes, (route) => vehicleTypes[route.vehicleType].fixedCost);
  const legCount = sumBy(routes, (route) => route.ways.length + 1);
  return Math.max((cost - service - fixed) / (legCount || 1), 1);
}
