import { sumBy } from '../../base/collections';
import { SEARCH } from '../model/parameters';
import type { Solution } from '../model/problem';
import type { Calibration } from '../search/calibration';
import { coolingFor, temperatureAt } from '../search/cooling';
import type { SearchContext } from '../search/search';
import type { TeamReports } from '../search/team';
import { searchInRounds } from './epochs';
import { partSize } from './part-size';

/** One long annealing of the whole plan, carried out an area at a time. */
export function improveInParts(
  search: SearchContext,
  start: Solution,
  climate: Calibration,
  minutes: TeamReports,
): Generator<Solution, Solution> {
  const { problem, budget } = search;
  const roundSize = Math.min(SEARCH.roundIterations, budget.iterationsLeft() / SEARCH.leastRounds);
  const cooling = coolingFor(
    (budget.iterationsLeft() * minutes.reports.length) / problem.taskCount,
  );
  const climates = new LocalClimates(climate, problem.taskCount);
  return searchInRounds(search, start, minutes, {
    size: {
      tasks: partSize(problem),
      routes: SEARCH.leastRoutesInPart,
      leastRoutes: 1,
      stretch: SEARCH.partStretch,
    },
    iterationsFor: ({ lean }) =>
      Math.max(roundSize, SEARCH.roundIterationsPerLeg * lean.modeCount ** 2),
    climateFor: ({ tasks }) => climates.around(tasks),
    coolingBetween: (progress, ahead) => ({
      hot: temperatureAt(cooling, progress),
      cold: temperatureAt(cooling, ahead),
    }),
    // Always going back to a round's best would undo the annealing.
    keepsBest: (ahead) => ahead > SEARCH.keepsBestFrom,
  });
}

/**
 * Room on a vehicle is worth far more at the edge of a map than beside the depot, and a round is too
 * short to find that out again. So each task remembers the penalties of its last round.
 */
class LocalClimates {
  private readonly lastOf: (Calibration | undefined)[];
  private latest: Calibration;

  constructor(first: Calibration, taskCount: number) {
    this.latest = first;
    this.lastOf = new Array<Calibration | undefined>(taskCount);
  }

  /** The search leaves its penalties in the climate that it is given. */
  around(tasks: number[]): Calibration {
    const known = tasks.flatMap((task) => this.lastOf[task] ?? []);
    const penaltyWeights = this.latest.penaltyWeights.map((latest, at) => {
      const weights = known.flatMap((climate) => climate.penaltyWeights.at(at) ?? []);
      return weights.length > 0 ? Math.exp(sumBy(weights, Math.log) / weights.length) : latest;
    });
    this.latest = { ...this.latest, penaltyWeights };
    for (const task of tasks) this.lastOf[task] = this.latest;
    return this.latest;
  }
}
