import type { Shaping } from '../evaluation/rules/rules-for';
import type { Budget } from '../model/budget';
import type { StageName } from '../model/method-names';
import type { Problem, Solution } from '../model/problem';
import type { Random } from '../model/random';
import type { Team } from './team';

/** Everything that a stage of `auto` works with. */
export interface SearchContext {
  problem: Problem;
  shaping: Shaping;
  budget: Budget;
  random: Random;
  /** Draws the same numbers in every worker, so that they divide the work alike. */
  commonRandom: Random;
  without: StageName[];
  team?: Team;
}

/** Builds a quick first plan, for the whole problem or a subproblem. */
export type PlanBuilder = (problem: Problem) => Solution;
