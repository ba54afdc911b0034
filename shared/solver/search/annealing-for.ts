import { solutionOf } from '../evaluation/snapshot';
import type { WorkingPlan } from '../evaluation/working-plan';
import type { Budget } from '../model/budget';
import type { Solution } from '../model/problem';
import { Annealing } from './annealing';
import type { Calibration } from './calibration';
import type { Cooling } from './cooling';
import { fitsKernel, heated, isPlainSearch, PlainAnnealing } from './plain/plain-annealing';
import type { SearchContext } from './search-context';

interface KeptPlan {
  read(): Solution;
}

/** Of the plans that keep every limit, it holds the best and the latest. */
export interface AnnealingRun {
  best: KeptPlan;
  latest: KeptPlan;
  run(budget: Budget, cooling: Cooling): Generator<KeptPlan>;
}

/** The best search for a plan of the whole problem, or of a part of it. */
export function annealingFor(
  plan: WorkingPlan,
  search: SearchContext,
  calibration: Calibration,
): AnnealingRun {
  const start = isPlainSearch(search) ? solutionOf(plan) : null;
  if (!start || !fitsKernel(plan.problem, start))
    return new Annealing(plan, search.random, calibration, search.without);
  const annealing = new PlainAnnealing(plan.problem, start, search, calibration);
  return {
    best: annealing.best,
    latest: annealing.latest,
    run: (budget, cooling) => annealing.run(budget, heated(search.problem, cooling)),
  };
}
