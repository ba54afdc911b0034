import { SEARCH } from '../model/parameters';
import type { Solution } from '../model/problem';
import { calibrationFor } from '../search/calibration';
import { improveInRuns } from '../search/in-runs';
import { evolve, populationSize } from '../search/plain/evolve';
import { fitsKernel, isPlainSearch } from '../search/plain/plain-annealing';
import type { SearchContext } from '../search/search-context';
import { bestReport, meet } from '../search/team';
import { improveInSubproblems } from './in-subproblems';
import { isLarge } from './subproblem-size';
import { regroup, regroupShare } from './regroup';

/** Takes the team's best plan as far as the budget allows. Yields the best so far, and returns it. */
export function* improve(search: SearchContext, own: Solution): Generator<Solution, Solution> {
  const { problem, team, without } = search;
  const report = { solution: own, progress: 0, iterations: search.budget.iterationsLeft() };
  const meeting = yield* meet(team, report, own);
  const { iterations = 0 } = meeting.reports[0];
  const start = bestReport(meeting.reports).solution;
  const calibration = calibrationFor(problem, start, iterations);
  const isWorthDividing =
    meeting.reports.length > 1 &&
    problem.taskCount >= SEARCH.leastSharedTasks &&
    start.routes.length >= 2 * SEARCH.leastRoutesInSubproblem;
  yield start;
  const divides = (isLarge(problem) || isWorthDividing) && !without.includes('parts');
  const isPlain = isPlainSearch(search);
  const teamIterations = iterations * meeting.reports.length;
  const breeds =
    isPlain && !divides && !without.includes('population') && fitsKernel(problem, start);
  const size = breeds ? populationSize(problem, start, teamIterations) : 1;
  const regroups = !isPlain && !isLarge(problem) && !without.includes('regroup');
  const spared = regroups ? regroupShare(problem, start, teamIterations) : 0;
  const annealing = { ...search, budget: search.budget.share(1 - spared) };
  let best: Solution;
  if (divides) best = yield* improveInSubproblems(annealing, start, calibration, meeting);
  else if (size > 1)
    best = yield* evolve(annealing, start, calibration, size, meeting.reports.length);
  else best = yield* improveInRuns(annealing, start, calibration, iterations * (1 - spared));
  if (spared > 0) {
    // A worker may have failed since the first meeting, so the team is counted again.
    const later = yield* meet(team, { solution: best, progress: 0 }, best);
    best = yield* regroup(search, bestReport(later.reports).solution, calibration, later);
  }
  yield best;
  return best;
}
