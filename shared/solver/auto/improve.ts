import type { Solution } from '../problem';
import { climateFor } from '../search/climate';
import { SEARCH } from '../search/parameters';
import { improveInParts } from './in-parts';
import { improveInRuns } from './in-runs';
import { isLarge } from './part-size';
import type { Search } from './search';
import { bestOf, meet } from './team';

/** Takes the team's best plan as far as the budget allows. Yields the best so far, and returns it. */
export function* improve(search: Search, own: Solution): Generator<Solution, Solution> {
  const { problem, team, without } = search;
  const report = { solution: own, progress: 0, iterations: search.budget.iterationsLeft() };
  const minutes = yield* meet(team, report, own);
  const { iterations = 0 } = minutes.reports[0];
  const start = bestOf(minutes.reports).solution;
  const climate = climateFor(problem, start, iterations);
  const isWorthDividing =
    minutes.reports.length > 1 &&
    problem.taskCount >= SEARCH.leastSharedTasks &&
    start.routes.length >= 2 * SEARCH.leastRoutesInPart;
  yield start;
  const divides = (isLarge(problem) || isWorthDividing) && !without.includes('parts');
  const best = divides
    ? yield* improveInParts(search, start, climate, minutes)
    : yield* improveInRuns(search, start, climate, iterations);
  yield best;
  return best;
}
