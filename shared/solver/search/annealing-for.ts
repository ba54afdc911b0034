import type { WorkingPlan } from '../evaluation/working-plan';
import type { Budget } from '../model/budget';
import { WINDOW_SEARCH } from '../model/parameters';
import type { Solution } from '../model/problem';
import { Annealing } from './annealing';
import type { Calibration } from './calibration';
import type { Cooling } from './cooling';
import type { SearchContext } from './search-context';
import { hasOnlyWindows, WindowAnnealing } from './windows/window-annealing';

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
  { problem: whole, random, without }: SearchContext,
  calibration: Calibration,
): AnnealingRun {
  const { timing, taskCount } = plan.problem;
  if (!timing || whole.taskCount > WINDOW_SEARCH.mostTasks || !hasOnlyWindows(plan))
    return new Annealing(plan, random, calibration, without);
  const annealing = new WindowAnnealing(plan, timing, random, calibration, without);
  if (taskCount < whole.taskCount) return annealing;
  // With windows that cannot be broken, a whole plan needs more heat to leave the shape that it started with.
  const { firstHeat, lastHeat } = WINDOW_SEARCH;
  return {
    best: annealing.best,
    latest: annealing.latest,
    run: (budget, { hot, cold }) =>
      annealing.run(budget, { hot: hot * firstHeat, cold: cold * lastHeat }),
  };
}
