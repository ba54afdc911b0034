import { largest, sum } from '../../base/collections';
import { adopt } from '../decomposition/adopt';
import {
  startsInDistricts,
  wantsEveryVehicle,
  withLeftovers,
} from '../decomposition/districts/plan-in-districts';
import { improve } from '../decomposition/improve';
import { finishOf } from '../evaluation/route-figures';
import { capacityOf, demandOf, hasRenewals } from '../model/features';
import type { Problem, Solution } from '../model/problem';
import type { AimPrices } from '../search/aim-prices';
import type { PlanBuilder, SearchContext } from '../search/search-context';
import { shaped } from '../search/shaping';
import { bestReport, meet } from '../search/team';

// Each stage's share of what is left of the budget.
const FIRST_STAGE = 0.25;
const TIGHTENING = 0.5;
const ATTEMPT = 0.35;
const MAX_FAILURES = 4;
/** The first stage is run again, so many times, while no more than this share of the tasks is left over. */
const MAX_RETRIES = 2;
const RETRIED_SHARE = 0.005;
/** The first try at an earlier finish takes this much off the longest day. Each failure quarters it. */
const FIRST_CUT = 0.1;

/**
 * Plans for least cost first. Fewer vehicles and an earlier finish are then sought by tightening a
 * limit for as long as all the work still fits, and even or compact routes by a cost on each route.
 */
export function* pursueAims(
  search: SearchContext,
  start: Solution,
  prices: AimPrices,
  build: PlanBuilder,
): Generator<Solution> {
  const { budget, team } = search;
  const { aims = [] } = search.problem;
  let { problem } = search;
  // Without this limit, the first stage would merge the districts again.
  const isSound = start.unserved.length === 0 && !start.lateCost;
  if (startsInDistricts(problem) && wantsEveryVehicle(problem) && isSound)
    problem = LIMIT_FOR.finish.kept(problem, start);
  const first = { ...search, problem, budget: budget.share(FIRST_STAGE) };
  // Planning for cost alone would undo the districts, so they are shaped from the start. This stage
  // shortens them, which tells the last one what an even share of work is.
  const keepsDistricts = startsInDistricts(problem) && aims.includes('compact');
  let best = yield* improve(
    keepsDistricts ? { ...first, ...shaped(problem, start, 0) } : first,
    start,
  );
  // The last few leftovers take longest to fit in, but a whole route depends on them.
  for (let retry = 0; keepsDistricts && retry < MAX_RETRIES; retry++) {
    const leftCount = best.unserved.length;
    if (leftCount === 0 || leftCount > RETRIED_SHARE * problem.taskCount) break;
    const again = { ...search, ...shaped(problem, best, 0), budget: budget.share(FIRST_STAGE) };
    best = yield* improve(again, best);
  }
  // If over half of the leftovers are still out, the search is too slow to fit them in, so they get
  // routes of their own.
  if (keepsDistricts && best.unserved.length > start.unserved.length / 2)
    best = withLeftovers(problem, best, build);
  for (const aim of ['vehicles', 'finish'] as const) {
    if (!aims.includes(aim)) continue;
    const limit = LIMIT_FOR[aim];
    const own = yield* tighten(
      { ...search, problem, budget: budget.share(TIGHTENING) },
      best,
      limit,
    );
    const { reports } = yield* meet(team, { solution: own, progress: 0 }, own);
    best = bestReport(
      reports.map(({ solution }) => ({ solution: prices.add(solution), plan: solution })),
    ).plan;
    problem = limit.kept(problem, best);
  }
  best = yield* improve({ ...search, ...shaped(problem, best) }, best);
  // Otherwise the rough first plan would win, as the only one that serves every task.
  if (keepsDistricts && best.unserved.length > 0) yield withLeftovers(problem, best, build);
}

interface AimLimit {
  /** What the aim is to lessen. */
  figureOf: (problem: Problem, plan: Solution) => number;
  /** A limit just tighter than a plan meets. */
  tighter: (problem: Problem, plan: Solution, failures: number) => Problem | null;
  /** The tightest limit that it does meet. */
  kept: (problem: Problem, plan: Solution) => Problem;
}

const LIMIT_FOR: Record<'vehicles' | 'finish', AimLimit> = {
  vehicles: {
    figureOf: (_, { routes }) => routes.length,
    tighter: (problem, { routes }) =>
      routes.length > fewestVehicles(problem) ? { ...problem, maxRoutes: routes.length - 1 } : null,
    kept: (problem, { routes }) => ({ ...problem, maxRoutes: routes.length }),
  },
  finish: {
    figureOf: finishOf,
    tighter(problem, plan, failures) {
      const finish = finishOf(problem, plan);
      const day = finish - Math.min(...problem.vehicleTypes.map((type) => type.shiftStart));
      return day > 0
        ? homeBy(problem, finish - Math.ceil((day * FIRST_CUT) / 4 ** failures))
        : null;
    },
    kept: (problem, plan) => homeBy(problem, finishOf(problem, plan)),
  },
};

/** Each worker tries on its own, since they would not succeed at the same moment. */
function* tighten(
  search: SearchContext,
  start: Solution,
  { figureOf, tighter }: AimLimit,
): Generator<Solution, Solution> {
  const { budget, random } = search;
  let best = start;
  // A plan is measured under the limit that it met: a looser one may let it move its break and end
  // later.
  let met = search.problem;
  // An attempt can succeed without using any budget, so meeting a limit again must not count.
  const metLimits = new Set<string>();
  for (let failures = 0; failures < MAX_FAILURES && !budget.isSpent();) {
    const problem = tighter(met, best, failures);
    if (problem === null) break;
    const longestFirst = best.routes.toSorted((a, b) => b.modes.length - a.modes.length);
    const attempt = {
      ...search,
      problem,
      team: undefined,
      commonRandom: random,
      budget: budget.share(ATTEMPT),
    };
    const [before, figure] = [best, figureOf(met, best)];
    for (const solution of improve(attempt, adopt(problem, longestFirst))) {
      const isLater = (solution.lateCost ?? 0) > (before.lateCost ?? 0);
      const isSound = solution.skipCost <= before.skipCost && !isLater;
      // Meeting the limit is not enough: a task that has to wait may end after it all the same.
      if (isSound && figureOf(problem, solution) < figure) best = solution;
      yield best;
      if (best !== before) break;
    }
    const limit = JSON.stringify([problem.maxRoutes, problem.vehicleTypes]);
    if (best === before || metLimits.has(limit)) failures++;
    if (best === before) continue;
    met = problem;
    metLimits.add(limit);
  }
  return best;
}

/** A lower bound, from the loads that must be carried. */
function fewestVehicles(problem: Problem): number {
  if (hasRenewals(problem) || problem.prize) return 1;
  const capacity = largest(problem.vehicleTypes.map(capacityOf));
  return Math.max(Math.ceil(sum(demandOf(problem)) / Math.max(capacity, 1)), 1);
}

function homeBy(problem: Problem, time: number): Problem {
  const { timing } = problem;
  if (timing && problem.finishesAtLastTask) {
    const taskModes = problem.firstMode[problem.taskCount];
    const latest = timing.latest.map((own, mode) =>
      mode < taskModes ? Math.max(Math.min(own, time - timing.service[mode]), 0) : own,
    );
    return { ...problem, timing: { ...timing, latest } };
  }
  const vehicleTypes = problem.vehicleTypes.map((type) => ({
    ...type,
    count: time < type.shiftStart ? 0 : type.count,
    shiftEnd: Math.min(type.shiftEnd, time),
  }));
  return { ...problem, vehicleTypes };
}
