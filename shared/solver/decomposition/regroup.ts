import { SEARCH } from '../model/parameters';
import type { Problem, Solution } from '../model/problem';
import { penaltyStepFor } from '../search/calibration';
import type { Calibration } from '../search/calibration';
import type { SearchContext } from '../search/search';
import type { TeamReports } from '../search/team';
import { searchInRounds } from './epochs';

/** The share of a search that is left for regrouping: none until the annealing has time to spare. */
export function regroupShare(
  { taskCount, modeCount }: Problem,
  start: Solution,
  iterations: number,
): number {
  if (taskCount <= SEARCH.tasksInGroup || start.routes.length < 2 * SEARCH.routesInGroup) return 0;
  const spare = 1 - (SEARCH.regroupFrom * modeCount) / iterations;
  return Math.min(Math.max(spare, 0), SEARCH.mostRegroupShare);
}

/**
 * Melts a few neighbouring routes at a time, anneals them afresh, and keeps the result only if it is
 * better. One annealing has to be lucky everywhere at once, and this does not.
 */
export function regroup(
  search: SearchContext,
  start: Solution,
  climate: Calibration,
  minutes: TeamReports,
): Generator<Solution, Solution> {
  return searchInRounds(search, start, minutes, {
    size: {
      tasks: SEARCH.tasksInGroup,
      routes: SEARCH.routesInGroup,
      leastRoutes: SEARCH.routesInGroup,
      stretch: 1,
    },
    iterationsFor: ({ tasks }) => SEARCH.groupIterationsPerTask * tasks.length,
    climateFor: (_, iterations) => ({
      ...climate,
      penaltyStep: penaltyStepFor(iterations),
      penaltyWeights: [...climate.penaltyWeights],
    }),
    coolingBetween: () => ({ hot: SEARCH.groupTemperature, cold: SEARCH.lastTemperature }),
    keepsBest: () => true,
  });
}
