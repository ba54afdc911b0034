import { sumBy } from '../../base/collections';
import { slownessOf } from '../model/budget';
import { SEARCH } from '../model/parameters';
import { hasLongPlainRoutes } from '../model/plain';
import type { Solution } from '../model/problem';
import type { Calibration } from '../search/calibration';
import { coolingFor, temperatureAt } from '../search/cooling';
import { isPlainSearch } from '../search/plain/plain-annealing';
import type { SearchContext } from '../search/search-context';
import type { TeamReports } from '../search/team';
import { searchInEpochs } from './epochs';
import { subproblemSize } from './subproblem-size';

/** One long annealing of the whole plan, carried out an area at a time. */
export function improveInSubproblems(
  search: SearchContext,
  start: Solution,
  calibration: Calibration,
  meeting: TeamReports,
): Generator<Solution, Solution> {
  const { problem, budget } = search;
  const isPlain = isPlainSearch(search);
  const slowness = slownessOf(problem) / (isPlain ? SEARCH.plainEpochFactor : 1);
  const epochSize = Math.min(
    SEARCH.epochIterations / slowness,
    budget.iterationsLeft() / SEARCH.leastEpochs,
  );
  const cooling = coolingFor(
    (budget.iterationsLeft() * meeting.reports.length) / problem.taskCount,
  );
  const calibrations = new LocalCalibrations(calibration, problem.taskCount);
  return searchInEpochs(search, start, meeting, {
    size: {
      tasks: subproblemSize(problem),
      routes: SEARCH.leastRoutesInSubproblem,
      leastRoutes: 1,
      stretch: SEARCH.subproblemStretch,
    },
    discSize: isPlain && hasLongPlainRoutes(problem) ? SEARCH.tasksInSubproblem : undefined,
    iterationsFor: ({ modeCount }) =>
      Math.max(epochSize, (SEARCH.epochIterationsPerLeg * modeCount ** 2) / slowness),
    calibrationFor: ({ tasks }) => calibrations.around(tasks),
    coolingBetween: (progress, ahead) => ({
      hot: temperatureAt(cooling, progress),
      cold: temperatureAt(cooling, ahead),
    }),
    // Always going back to an epoch's best would undo the annealing.
    keepsBest: (ahead) => ahead > SEARCH.keepsBestFrom,
  });
}

/**
 * Spare capacity is worth far more a long mode from the depot than beside it, and an epoch is too
 * short to find that out again. So each task remembers the penalties of its last epoch.
 */
class LocalCalibrations {
  private readonly lastOf: (Calibration | undefined)[];
  private latest: Calibration;

  constructor(first: Calibration, taskCount: number) {
    this.latest = first;
    this.lastOf = new Array<Calibration | undefined>(taskCount);
  }

  /**
   * Starts from the geometric mean of the tasks' last penalties. The search then updates it in
   * place.
   */
  around(tasks: number[]): Calibration {
    const known = tasks.flatMap((task) => this.lastOf[task] ?? []);
    const penaltyWeights = this.latest.penaltyWeights.map((latest, at) => {
      const weights = known.flatMap((calibration) => calibration.penaltyWeights.at(at) ?? []);
      return weights.length > 0 ? Math.exp(sumBy(weights, Math.log) / weights.length) : latest;
    });
    this.latest = { ...this.latest, penaltyWeights };
    for (const task of tasks) this.lastOf[task] = this.latest;
    return this.latest;
  }
}
