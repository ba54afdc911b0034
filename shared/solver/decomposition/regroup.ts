import { SEARCH } from '../model/parameters';
import type { Problem, Solution } from '../model/problem';
import { penaltyStepFor } from '../search/calibration';
import type { Calibration } from '../search/calibration';
import type { SearchContext } from '../search/search-context';
import type { TeamReports } from '../search/team';
import { searchInEpochs } from './epochs';

/** The share of a search that is left for regrouping: none until the annealing has time to spare. */
export function regroupShare(
  { taskCount, modeCount }: Problem,
  start: Solution,
  iterations: number,
): number {
  if (taskCount <= SEARCH.tasksInGroup || start.routes.length < 2 * SEARCH.routesInGroup) return 0;
  // A group of long routes is too large to be annealed many times.
  if (taskCount / start.routes.length > SEARCH.tasksInGroup / SEARCH.routesInGroup) return 0;
  const spare = 1 - (SEARCH.regroupFrom * modeCount) / iterations;
  return Math.min(Math.max(spare, 0), SEARCH.mostRegroupShare);
}

/**
 * Anneals a few neighbouring routes afresh, again and again, and keeps a result only if it is
 * better. Each area so gets several tries, where one annealing of the whole plan gives it one.
 */
export function regroup(
  search: SearchContext,
  start: Solution,
  calibration: Calibration,
  meeting: TeamReports,
): Generator<Solution, Solution> {
  return searchInEpochs(search, start, meeting, {
    size: {
      tasks: SEARCH.tasksInGroup,
      routes: SEARCH.routesInGroup,
      leastRoutes: SEARCH.routesInGroup,
      stretch: 1,
    },
    iterationsFor: ({ taskCount }) => SEARCH.groupIterationsPerTask * taskCount,
    calibrationFor: (_, iterations) => ({
      ...calibration,
      penaltyStep: penaltyStepFor(iterations),
      penaltyWeights: [...calibration.penaltyWeights],
    }),
    coolingBetween: () => ({ hot: SEARCH.groupTemperature, cold: SEARCH.lastTemperature }),
    keepsBest: () => true,
  });
}
