import { groupBy, largest, sumBy } from '../../base/collections';
import { SEARCH } from '../model/parameters';
import { isBetter } from '../model/problem';
import type { Solution, Totals } from '../model/problem';
import { Subproblem } from '../model/subproblem';
import { planFrom } from '../moves/fit-to-fleet';
import { Annealing } from '../search/annealing';
import type { Calibration } from '../search/calibration';
import type { Cooling } from '../search/cooling';
import type { SearchContext } from '../search/search';
import { bestReport, meet } from '../search/team';
import type { Report, TeamReports } from '../search/team';
import { Divider } from './divide';
import type { Area, AreaSize } from './divide';

/** How the areas of a plan are cut and searched. Progress runs from 0 to 1 over all the rounds. */
export interface RoundPlan {
  size: AreaSize;
  iterationsFor(part: Subproblem): number;
  climateFor(part: Subproblem, iterations: number): Calibration;
  coolingBetween(progress: number, ahead: number): Cooling;
  /** Whether a round that ends here hands on its best plan, rather than its latest. */
  keepsBest(ahead: number): boolean;
}

/** In each round every worker takes another area of the same plan, so a team does the work of one much faster worker. */
export function* searchInRounds(
  search: SearchContext,
  start: Solution,
  firstMinutes: TeamReports,
  rounds: RoundPlan,
): Generator<Solution, Solution> {
  const { problem, random, shaping, team } = search;
  const budget = search.budget.share(1);
  const divider = new Divider(problem, search.commonRandom, rounds.size);
  let [plan, best, minutes] = [start, start, firstMinutes];
  for (
    let progress = 0;
    progress < 1;
    progress = largest(minutes.reports.map((report) => report.progress))
  ) {
    const areas = divider.divide(plan, minutes.reports.length);
    const index = minutes.place % areas.length;
    const part = new Subproblem(problem, areas[index].tasks, areas[index].fleet);
    const routes = part.inward(areas[index].routes.map((route) => plan.routes[route]));
    const iterations = Math.max(rounds.iterationsFor(part), SEARCH.batchSize);
    const share = Math.min(iterations / budget.iterationsLeft(), 1);
    const { working, before } = planFrom(part.problem, routes, shaping);
    const annealing = new Annealing(
      working,
      random,
      rounds.climateFor(part, iterations),
      search.without,
    );
    const ahead = progress + (1 - progress) * share;
    const slices = annealing.run(budget.share(share), rounds.coolingBetween(progress, ahead));
    while (!slices.next().done) yield best;

    const solution = part.outward(
      (rounds.keepsBest(ahead) ? annealing.best : annealing.latest).read(),
    );
    minutes = yield* meet(
      team,
      { solution, progress: budget.progress(), part: { index, before } },
      best,
    );
    plan = merged(plan, areas, minutes.reports);
    if (isBetter(plan, best)) best = plan;
    yield best;
  }
  return best;
}

/** Where several workers had one area, the best of their results stands. */
function merged(plan: Solution, areas: Area[], reports: Report[]): Solution {
  const results = [...groupBy(reports, (report) => report.part?.index).values()]
    .map(bestReport)
    .flatMap(({ solution, part }) =>
      part ? [{ solution, before: part.before, area: areas[part.index] }] : [],
    );
  const replacedRoutes = new Set(results.flatMap(({ area }) => area.routes));
  const retriedTasks = new Set(results.flatMap(({ area }) => area.unserved));
  const total = (key: keyof Totals): number =>
    (plan[key] ?? 0) +
    sumBy(results, ({ solution, before }) => (solution[key] ?? 0) - (before[key] ?? 0));
  return {
    cost: total('cost'),
    skipCost: total('skipCost'),
    ...(total('aimCost') !== 0 && { aimCost: total('aimCost') }),
    routes: [
      ...plan.routes.filter((_, route) => !replacedRoutes.has(route)),
      ...results.flatMap(({ solution }) => solution.routes),
    ],
    unserved: [
      ...plan.unserved.filter((task) => !retriedTasks.has(task)),
      ...results.flatMap(({ solution }) => solution.unserved),
    ].sort((a, b) => a - b),
  };
}
