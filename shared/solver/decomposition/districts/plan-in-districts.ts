import type { Budget } from '../../model/budget';
import { hasRenewals, tasksPerRoute } from '../../model/features';
import { spareFleet } from '../../model/fleet';
import type { Problem, Solution } from '../../model/problem';
import type { Random } from '../../model/random';
import { joined, Subproblem } from '../../model/subproblem';
import type { PlanBuilder, SearchContext } from '../../search/search-context';
import { isLarge, subproblemSize } from '../subproblem-size';
import { Districts } from './districts';

/** How full a district is drawn while its route is rough, and once that has been shortened. */
const ROUGH_FILL = 0.93;
const FILL = 1;
/** A rough route is about this many times as long as a shortened one. */
const ROUGHNESS = 1.08;
/** About how much of a shift one route fewer saves, in getting to its district and renewing. */
const ROUTE_OVERHEAD = 0.35;
/** This share of the tasks may be left over, for the search to fit in. */
const REPAIRABLE_SHARE = 0.04;
/** The search gives so few routes better areas by itself, as it follows the roads where districts cut across them. */
const FEWEST_AREAS = 6;
const MOST_DRAFTS = 3;
/** No further rough draft is begun after this share of the budget. */
const DRAFTING_SHARE = 0.12;
/** Of what is left of the budget, for each draft whose routes are shortened. */
const SHORTENING_SHARE = 0.15;
/** With fewer iterations for each task than this, there is no time to shorten routes one by one. */
const LEAST_ITERATIONS_PER_TASK = 20;

/** The search is slow to bring in idle vehicles, so an early finish starts with a district for each. */
export function wantsEveryVehicle({ aims = [] }: Problem): boolean {
  return aims.includes('finish') && !aims.includes('vehicles');
}

export function startsInDistricts(problem: Problem): boolean {
  const { timing, positions, start, isArcRouting = false, aims = [] } = problem;
  const hasManyAreas =
    aims.includes('compact') && problem.taskCount >= FEWEST_AREAS * tasksPerRoute(problem);
  const suits = hasManyAreas || wantsEveryVehicle(problem) || hasRenewals(problem);
  return suits && isArcRouting && timing !== null && positions !== null && !start;
}

function districtsOf(problem: Problem, build: PlanBuilder): Districts | null {
  const { timing, positions } = problem;
  return (
    timing &&
    positions &&
    new Districts(problem, { timing, positions }, wantsEveryVehicle(problem), build)
  );
}

function roughDraft(districts: Districts, fill: number): Solution {
  const drafting = districts.draft(districts.countAt(fill));
  for (;;) {
    const next = drafting.next();
    if (next.done) return joined(next.value);
  }
}

/** A rough route for each district. Tasks that are barred to the largest vehicles get routes of their own. */
export function planInDistricts(problem: Problem, budget: Budget, build: PlanBuilder): Solution {
  const districts = districtsOf(problem, build);
  if (!districts) return build(problem);
  // The first draft rests on a guess, and may have far more routes than are needed.
  let best = roughDraft(districts, ROUGH_FILL);
  for (let draft = 1; draft <= MOST_DRAFTS; draft++) {
    if (budget.progress() > (draft === 1 ? 2 : 1) * DRAFTING_SHARE) break;
    const plan = roughDraft(districts, ROUGH_FILL);
    if (draft === 1 || plan.skipCost <= best.skipCost) best = plan;
    if (plan.unserved.length === 0) break;
  }
  return withSpareVehicles(problem, best, districts.others, build);
}

/**
 * As `planInDistricts`, but each route is shortened before it is weighed, so that the districts are
 * as few as will do. The search could hardly take one away later. Meanwhile it yields a rough plan.
 */
export function* planInFullDistricts(
  { problem, budget, random }: Pick<SearchContext, 'problem' | 'budget' | 'random'>,
  build: PlanBuilder,
): Generator<Solution, Solution> {
  const hasTime = budget.iterationsLeft() >= LEAST_ITERATIONS_PER_TASK * problem.taskCount;
  const districts = hasTime && districtsOf(problem, build);
  if (!districts) return planInDistricts(problem, budget, build);
  const whole = (plan: Solution): Solution =>
    withSpareVehicles(problem, plan, districts.others, build);
  let best = roughDraft(districts, ROUGH_FILL);
  const shown = withLeftovers(problem, whole(best), build);
  yield shown;
  let fewestThatFit = Infinity;
  let count = districts.countAt(FILL * ROUGHNESS, ROUTE_OVERHEAD);
  for (let draft = 0; draft < MOST_DRAFTS && !budget.isSpent(); draft++) {
    const slices = shortenedDraft(districts, count, budget.share(SHORTENING_SHARE), random);
    let next = slices.next();
    for (; !next.done; next = slices.next()) yield shown;
    const needed = districts.countAt(FILL);
    const isRepairable = next.value.unserved.length <= REPAIRABLE_SHARE * districts.tasks.length;
    const fits = needed <= count && isRepairable;
    if (fits || fewestThatFit === Infinity) best = next.value;
    if (fits) fewestThatFit = count;
    count = fits ? districts.countAt(FILL, ROUTE_OVERHEAD) : needed;
    if (count >= fewestThatFit) break;
  }
  return whole(best);
}

/** Yields between slices of time. */
function* shortenedDraft(
  districts: Districts,
  count: number,
  budget: Budget,
  random: Random,
): Generator<unknown, Solution> {
  const drafting = districts.draft(count);
  let next = drafting.next();
  for (let left = districts.tasks.length; !next.done; next = drafting.next()) {
    const [tasks, route] = next.value;
    yield* route.shorten(budget.share(tasks.length / left), random);
    left -= tasks.length;
    yield;
  }
  return joined(next.value);
}

/**
 * The plan with what it leaves out on routes of their own: untidy, but whole if the search is
 * stopped early.
 */
export function withLeftovers(problem: Problem, plan: Solution, build: PlanBuilder): Solution {
  return withSpareVehicles(problem, { ...plan, unserved: [], skipCost: 0 }, plan.unserved, build);
}

function withSpareVehicles(
  problem: Problem,
  plan: Solution,
  tasks: number[],
  build: PlanBuilder,
): Solution {
  let result = plan;
  const size = isLarge(problem) ? subproblemSize(problem) : problem.taskCount;
  for (let at = 0; at < tasks.length; at += size) {
    const subproblem = new Subproblem(
      problem,
      tasks.slice(at, at + size),
      spareFleet(problem, result.routes),
    );
    result = joined([result, subproblem.outward(build(subproblem.problem))]);
  }
  return result;
}
