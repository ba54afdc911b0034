import { adopt } from '../decomposition/adopt';
import {
  planInDistricts,
  planInFullDistricts,
  startsInDistricts,
  withLeftovers,
} from '../decomposition/districts/plan-in-districts';
import { planInStages } from '../decomposition/districts/plan-in-stages';
import { improve } from '../decomposition/improve';
import { kindByKind } from '../decomposition/kind-by-kind';
import { isLarge } from '../decomposition/subproblem-size';
import { planInAreas } from '../decomposition/plan-in-areas';
import { planInStrips } from '../decomposition/plan-in-strips';
import { solutionOf } from '../evaluation/snapshot';
import type { StageName } from '../model/method-names';
import { SEARCH } from '../model/parameters';
import { hasLongPlainRoutes } from '../model/plain';
import { isBetter } from '../model/problem';
import type { Solution } from '../model/problem';
import { Random } from '../model/random';
import { isCrowded } from '../model/skip-costs';
import { joined } from '../model/subproblem';
import { withMatrices } from '../model/travel/tables';
import type { Tuning } from '../model/tuning';
import { packSmallestFirst } from '../moves/fit-to-fleet';
import { AimPrices } from '../search/aim-prices';
import type { PlanBuilder } from '../search/search-context';
import { pursueAims } from './aims';
import { withDeadlinesFirst } from './deadlines-first';
import { joinLooseEnds } from './loose-ends';
import { construct, gaps } from './thesis-methods';
import type { Run } from './thesis-methods';

/** With a limit on iterations, GAPS breeds this many children for each of them. */
const GAPS_ITERATION_SHARE = 0.001;
/** So short a run only gets anywhere with a small population and small moves. */
const QUICK_GAPS: Partial<Tuning> = {
  heuristic: 'savings',
  population: 10,
  firstModel: 'nearest-neighbour',
  zoneScale: 1,
};
/** Savings links only this many neighbours, so that the first plan comes soon. */
const SAVINGS_NEIGHBOURS = 32;
/** No worker has this stream. */
const COMMON_STREAM = -1;

/** What the Plan button runs. `chosen` is the user's settings for the GAPS stage. */
export function* auto(
  run: Run,
  chosen: Partial<Tuning>,
  seed: number,
  without: StageName[],
): Generator<Solution> {
  const problem = isLarge(run.problem) ? run.problem : withMatrices(run.problem);
  const tuning = { ...run.tuning, ...QUICK_GAPS, ...chosen };
  const { budget, random } = run;
  const team = without.includes('teamwork') ? undefined : run.team;
  const commonRandom = team ? new Random(seed, COMMON_STREAM) : random;
  const search = { problem, shaping: {}, budget, random, commonRandom, without, team };
  const bySavings: PlanBuilder = (subproblem) =>
    kindByKind(subproblem, (own) =>
      joinLooseEnds(
        own,
        construct({ ...run, tuning, problem: own }, 'savings', SAVINGS_NEIGHBOURS),
      ),
    );
  function* planning(): Generator<Solution, Solution> {
    const first = yield* firstPlan({ ...run, problem, tuning }, without, bySavings);
    return yield* withDeadlinesFirst(search, first, bySavings);
  }
  if (!problem.aims?.length) {
    yield* improve(search, yield* planning());
    return;
  }
  const prices = new AimPrices(problem);
  let start = joined([]);
  for (const plan of planning()) yield prices.add((start = prices.toSearch(plan)));
  for (const plan of pursueAims({ ...search, problem: prices.problem }, start, prices, bySavings))
    yield prices.add(plan);
}

/** Returns the last plan that it yields. */
function* firstPlan(
  run: Run,
  without: StageName[],
  bySavings: PlanBuilder,
): Generator<Solution, Solution> {
  const { problem } = run;

  let plan: Solution;
  if (problem.start) plan = adopt(problem, problem.start);
  else if (problem.stage && problem.isArcRouting)
    plan = planInStages(problem, problem.stage, run.budget, bySavings);
  else if (startsInDistricts(problem)) {
    plan = problem.kind
      ? kindByKind(problem, (own) => planInDistricts(own, run.budget, bySavings))
      : yield* planInFullDistricts(run, bySavings);
    yield withLeftovers(problem, plan, bySavings);
  } else if (isLarge(problem))
    plan = hasLongPlainRoutes(problem)
      ? planInStrips(problem, bySavings)
      : planInAreas(problem, run.budget, bySavings);
  else if (without.includes('gaps')) plan = bySavings(problem);
  else {
    const budget = run.budget.stage(SEARCH.gapsShare, GAPS_ITERATION_SHARE);
    plan = joinLooseEnds(problem, yield* gaps({ ...run, budget }, SAVINGS_NEIGHBOURS));
  }
  // Streets that were chosen by their size would be scattered over the town.
  const mayRepack = !problem.start && !problem.isArcRouting && !isLarge(problem);
  if (mayRepack && isCrowded(problem, plan.unserved)) {
    const packed = solutionOf(packSmallestFirst(problem));
    if (isBetter(packed, plan)) plan = packed;
  }
  yield plan;
  return plan;
}
