import { SEARCH } from '../model/parameters';
import type { Solution } from '../model/problem';
import { climateFor } from '../search/calibration';
import { improveInRuns } from '../search/in-runs';
import type { SearchContext } from '../search/search';
import { bestReport, meet } from '../search/team';
import { improveInParts } from './in-parts';
import { isLarge } from './part-size';
import { regroup, regroupShare } from './regroup';

/** Takes the team's best plan as far as the budget allows. Yields the best so far, and returns it. */
export function* improve(search: SearchContext, own: Solution): Generator<Solution, Solution> {
  const { problem, team, without } = search;
  const report = { solution: own, progress: 0, iterations: search.budget.iterationsLeft() };
  const minutes = yield* meet(team, report, own);
  const { iterations = 0 } = minutes.reports[0];
  const start = bestReport(minutes.reports).solution;
  const climate = climateFor(problem, start, iterations);
  const isWorthDividing =
    minutes.reports.length > 1 &&
    problem.taskCount >= SEARCH.leastSharedTasks &&
    start.routes.length >= 2 * SEARCH.leastRoutesInPart;
  yield start;
  const divides = (isLarge(problem) || isWorthDividing) && !without.includes('parts');
  const spared =
    isLarge(problem) || without.includes('regroup')
      ? 0
      : regroupShare(problem, start, iterations * minutes.reports.length);
  const annealing = { ...search, budget: search.budget.share(1 - spared) };
  let best = divides
    ? yield* improveInParts(annealing, start, climate, minutes)
    : yield* improveInRuns(annealing, start, climate, iterations * (1 - spared));
  if (spared > 0) {
    // Who is still in the team may have changed.
    const later = yield* meet(team, { solution: best, progress: 0 }, best);
    best = yield* regroup(search, bestReport(later.reports).solution, climate, later);
  }
  yield best;
  return best;
}
