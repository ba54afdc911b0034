import { groupBy, largest, sumBy } from '../../base/collections';
import { SEARCH } from '../model/parameters';
import { isBetter } from '../model/problem';
import type { Problem, Solution, Totals } from '../model/problem';
import { Subproblem } from '../model/subproblem';
import { planFrom } from '../moves/fit-to-fleet';
import { annealingFor } from '../search/annealing-for';
import type { Calibration } from '../search/calibration';
import type { Cooling } from '../search/cooling';
import type { SearchContext } from '../search/search-context';
import { bestReport, meet } from '../search/team';
import type { Report, TeamReports } from '../search/team';
import { DiscProblem } from './disc-problem';
import { DiscDivider } from './disc-divider';
import { Divider } from './divide';
import type { Area, AreaSize } from './divide';

/**
 * How the areas of a plan are cut and searched. Progress runs from 0 to 1 over all the epochs, and
 * `ahead` is the progress at which one ends.
 */
export interface EpochPlan {
  size: AreaSize;
  /** If set, an area is this many neighbouring tasks, and the rest of their routes is fixed. */
  discSize?: number;
  iterationsFor(subproblem: Problem): number;
  calibrationFor(area: Area, iterations: number): Calibration;
  coolingBetween(progress: number, ahead: number): Cooling;
  /** Whether an epoch that ends here hands on its best plan, rather than its latest. */
  keepsBest(ahead: number): boolean;
}

/**
 * In each epoch the plan is cut into areas, each worker anneals one as a subproblem, and the
 * results are merged.
 */
export function* searchInEpochs(
  search: SearchContext,
  start: Solution,
  firstMeeting: TeamReports,
  epochs: EpochPlan,
): Generator<Solution, Solution> {
  const { problem, shaping, team } = search;
  const budget = search.budget.share(1);
  const divider = new Divider(problem, search.commonRandom, epochs.size);
  const discs = epochs.discSize && new DiscDivider(problem, search.commonRandom, epochs.discSize);
  let [plan, best, meeting] = [start, start, firstMeeting];
  for (
    let progress = 0;
    progress < 1;
    progress = largest(meeting.reports.map((report) => report.progress))
  ) {
    const inDiscs = discs && plan.unserved.length === 0;
    const areas = (inDiscs ? discs : divider).divide(plan, meeting.reports.length);
    const index = meeting.place % areas.length;
    const area = areas[index];
    const routes = area.routes.map((route) => plan.routes[route]);
    const subproblem = inDiscs
      ? new DiscProblem(problem, routes, new Set(area.tasks), area.fleet)
      : new Subproblem(problem, area.tasks, area.fleet);
    const iterations = Math.max(epochs.iterationsFor(subproblem.problem), SEARCH.batchSize);
    const share = Math.min(iterations / budget.iterationsLeft(), 1);
    const { working, before } = planFrom(subproblem.problem, subproblem.inward(routes), shaping);
    const annealing = annealingFor(working, search, epochs.calibrationFor(area, iterations));
    const ahead = progress + (1 - progress) * share;
    const slices = annealing.run(budget.share(share), epochs.coolingBetween(progress, ahead));
    while (!slices.next().done) yield best;

    const latest = annealing.latest.read();
    const keepsBest = epochs.keepsBest(ahead) || (inDiscs && latest.unserved.length > 0);
    const solution = subproblem.outward(keepsBest ? annealing.best.read() : latest);
    meeting = yield* meet(
      team,
      { solution, progress: budget.progress(), subproblem: { index, before } },
      best,
    );
    plan = merged(plan, areas, meeting.reports);
    if (isBetter(plan, best)) best = plan;
    yield best;
  }
  return best;
}

/** Where several workers had one area, the best of their results stands. */
function merged(plan: Solution, areas: Area[], reports: Report[]): Solution {
  const results = [...groupBy(reports, (report) => report.subproblem?.index).values()]
    .map(bestReport)
    .flatMap(({ solution, subproblem }) =>
      subproblem ? [{ solution, before: subproblem.before, area: areas[subproblem.index] }] : [],
    );
  const replacedRoutes = new Set(results.flatMap(({ area }) => area.routes));
  const retriedTasks = new Set(results.flatMap(({ area }) => area.unserved));
  const total = (key: keyof Totals): number =>
    (plan[key] ?? 0) +
    sumBy(results, ({ solution, before }) => (solution[key] ?? 0) - (before[key] ?? 0));
  return {
    cost: total('cost'),
    skipCost: total('skipCost'),
    ...(total('lateCost') !== 0 && { lateCost: total('lateCost') }),
    ...(total('groupCost') !== 0 && { groupCost: total('groupCost') }),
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
