import { SEARCH } from '../model/parameters';
import { isBetter } from '../model/problem';
import type { Solution } from '../model/problem';
import { inPlanOrder } from '../model/subproblem';
import { planFrom } from '../moves/fit-to-fleet';
import { annealingFor } from './annealing-for';
import type { Calibration } from './calibration';
import { coolingFor } from './cooling';
import type { SearchContext } from './search-context';
import { bestReport, meet } from './team';

/**
 * Anneals the whole plan, several times over if it is small. Each run starts from the best plan
 * that any worker has found. `iterations` is the same for all of them, so they meet equally often.
 */
export function* improveInRuns(
  search: SearchContext,
  start: Solution,
  calibration: Calibration,
  iterations: number,
): Generator<Solution, Solution> {
  const { problem, budget, shaping, team } = search;
  const { hot, cold } = coolingFor(iterations / problem.taskCount);
  const runLength = Math.max(
    SEARCH.runIterationsPerPair * problem.taskCount ** 2,
    SEARCH.leastRunIterations,
  );
  const runCount = Math.max(Math.floor(iterations / runLength), 1);
  const subproblem = inPlanOrder(problem, start);
  let best = start;
  let firstAimCost: number | undefined;
  const keep = (found: Solution): Solution => {
    // Shaping costs are counted from the first plan's, so that it compares with earlier stages' plans.
    const solution = firstAimCost
      ? { ...found, aimCost: (found.aimCost ?? 0) - firstAimCost }
      : found;
    if (isBetter(solution, best)) best = subproblem.outward(solution);
    return best;
  };

  for (let left = runCount; left > 0; left--) {
    const { working, before } = planFrom(
      subproblem.problem,
      subproblem.inward(best.routes),
      shaping,
    );
    firstAimCost ??= (before.aimCost ?? 0) - (start.aimCost ?? 0);
    const annealing = annealingFor(working, search, calibration);
    const cooling = { hot: left === runCount ? hot : hot * SEARCH.reheat, cold };
    for (const found of annealing.run(budget.share(1 / left), cooling)) yield keep(found.read());
    yield keep(annealing.best.read());
    const { reports } = yield* meet(team, { solution: best, progress: budget.progress() }, best);
    best = bestReport(reports).solution;
    if (reports.some((report) => report.progress >= 1)) break;
  }
  return best;
}
