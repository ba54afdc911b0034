import { adopt } from '../decomposition/adopt';
import { improve } from '../decomposition/improve';
import { isLarge } from '../decomposition/subproblem-size';
import { withDeadlinesAsWindows } from '../model/deadlines';
import { allTasks } from '../model/features';
import { isBetter } from '../model/problem';
import type { Problem, Solution, SolvedRoute } from '../model/problem';
import { ABOVE_AIMS } from '../model/skip-costs';
import { Subproblem } from '../model/subproblem';
import type { PlanBuilder, SearchContext } from '../search/search-context';

/** Of the budget, for all the deadlines together. */
const DEADLINES_SHARE = 0.3;
/** At their full prices no iteration that makes a route later is accepted, so the search would stick. */
const SOFTENING = 20;

/**
 * A better start than a first plan that misses a deadline, since the search is slow to reorder whole
 * routes. If taking deadlines for windows does not meet them, the work of each is planned in turn,
 * with no later work in its way.
 */
export function* withDeadlinesFirst(
  search: SearchContext,
  first: Solution,
  build: PlanBuilder,
): Generator<Solution, Solution> {
  const { problem, random } = search;
  const { deadline, deadlines } = problem;
  if (!first.lateCost || !deadline || !deadlines || problem.start || isLarge(problem)) return first;
  if (deadlines.every(({ isUrgency }) => isUrgency)) return first;
  let best = betterOf(first, adopt(problem, build(withDeadlinesAsWindows(problem)).routes));
  yield best;
  if (!best.lateCost) return best;

  const budget = search.budget.share(DEADLINES_SHARE);
  let routes: SolvedRoute[] = [];
  for (let count = 1; count <= deadlines.length; count++) {
    const due = allTasks(problem).filter((task) => deadline[task] > 0 && deadline[task] <= count);
    if (due.length === 0) continue;
    const subproblem = new Subproblem(problem, due);
    const stages = deadlines.length - count + 1;
    const own = budget.share(1 / stages);
    let inner = subproblem.inward(routes);
    for (const [softening, share] of [
      [SOFTENING, 0.7],
      [1, 1],
    ]) {
      const stage = softened(subproblem.problem, softening);
      // Each worker tries on its own, and the next meeting takes the best.
      const alone = {
        ...search,
        problem: stage,
        team: undefined,
        commonRandom: random,
        budget: own.share(share),
      };
      for (const solution of improve(alone, adopt(stage, inner))) {
        inner = solution.routes;
        yield best;
      }
    }
    routes = subproblem.outward({ ...best, routes: inner, unserved: [] }).routes;
  }
  yield (best = betterOf(best, adopt(problem, routes)));
  return best;
}

function betterOf(best: Solution, other: Solution): Solution {
  return isBetter(other, best) ? other : best;
}

/** With the prices of lateness and of vehicles divided, which keeps the balance between them. */
function softened(problem: Problem, factor: number): Problem {
  const divisor = factor * (problem.aims?.length ? ABOVE_AIMS : 1);
  return {
    ...problem,
    deadlines: problem.deadlines?.map((own) => ({ ...own, price: own.price / divisor })),
    vehicleTypes: problem.vehicleTypes.map((type) => ({
      ...type,
      fixedCost: Math.round(type.fixedCost / factor),
    })),
  };
}
