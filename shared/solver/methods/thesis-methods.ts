import { solutionOf } from '../evaluation/snapshot';
import type { Budget } from '../model/budget';
import type { HeuristicName, ImproverName } from '../model/method-names';
import { isBetter } from '../model/problem';
import type { Problem, Solution } from '../model/problem';
import type { Random } from '../model/random';
import type { Tuning } from '../model/tuning';
import { fitToFleet } from '../moves/fit-to-fleet';
import type { Team } from '../search/team';
import { CoordinateCoding } from '../thesis/gaps/coordinate-coding';
import { GeneticAlgorithm } from '../thesis/gaps/genetic-algorithm';
import type { PopulationView } from '../thesis/gaps/population-view';
import { WeightCoding } from '../thesis/gaps/weight-coding';
import type { BinarySolver, Build } from '../thesis/heuristics/heuristic';
import { CLUSTER_FIRST, HEURISTICS } from '../thesis/heuristics/heuristics';
import { trueView } from '../thesis/heuristics/problem-view';
import type { ProblemView } from '../thesis/heuristics/problem-view';
import { improverOf } from '../thesis/improvers/improvers';
import { RouteList } from '../thesis/routes/route-list';
import type { Improver } from '../thesis/routes/route-list';

/** What the process that runs the solver supplies to it. */
export interface Tools {
  solveBinary?: BinarySolver;
  team?: Team;
  /** Called now and then while GAPS runs, with a function that describes the population. */
  watch?: (describe: (memberCount: number) => PopulationView) => void;
}

export interface Run extends Tools {
  problem: Problem;
  improvers: ImproverName[] | null;
  tuning: Tuning;
  budget: Budget;
  random: Random;
}

/**
 * Under GAPS savings links only this many neighbours, so that a child costs linear time. Too few
 * leave a large cluster of customers with no link to the next.
 */
export const GAPS_NEIGHBOURS = 64;
/** On its own it lists every link, where there are no more than this many. */
const MAX_SAVINGS_LINKS = 2_000_000;

function prepare(
  run: Run,
  name: HeuristicName,
  view: ProblemView,
  improver: Improver | null,
  neighbourCount: number,
): Build {
  const { problem, random, budget, solveBinary = null } = run;
  const secondsLeft = (): number => budget.secondsLeft();
  const { routeShape } = run.tuning;
  return HEURISTICS[name]({
    problem,
    view,
    random,
    improver,
    neighbourCount,
    routeShape,
    secondsLeft,
    solveBinary,
  });
}

function improverFor({ problem, improvers, budget }: Run, usual: ImproverName[]): Improver | null {
  return improverOf(problem, improvers ?? usual, () => budget.secondsLeft() > 0);
}

export function construct(
  given: Run,
  name: HeuristicName,
  neighbourCount = Math.floor(MAX_SAVINGS_LINKS / given.problem.modeCount),
): Solution {
  const run = name === 'postman' ? { ...given, problem: withoutLimits(given.problem) } : given;
  const { problem } = run;
  const improver = improverFor(run, CLUSTER_FIRST.includes(name) ? ['2opt'] : []);
  const routes = new RouteList(problem.taskCount);
  prepare(run, name, trueView(problem), improver, neighbourCount)(routes);
  improver?.improve(routes);
  return solutionOf(fitToFleet(problem, routes.toArrays()));
}

/**
 * The postman's tour is a yardstick rather than a plan: the audit reports the limits that it
 * breaks.
 */
function withoutLimits(problem: Problem): Problem {
  const loads = problem.loads.with(0, {
    ...problem.loads[0],
    delivered: new Int32Array(problem.taskCount),
  });
  return { ...problem, timing: null, loads };
}

/** Returns its best plan. */
export function* gaps(run: Run, neighbourCount = GAPS_NEIGHBOURS): Generator<Solution, Solution> {
  const { problem, budget, random, tuning, watch } = run;
  // The thesis improves routes in node routing, but not in arc routing.
  const improver = improverFor(run, problem.isArcRouting ? [] : ['2opt']);
  const coding =
    tuning.coding === 'weights'
      ? new WeightCoding(problem, tuning)
      : new CoordinateCoding(problem, tuning, random);
  const build = prepare(run, tuning.heuristic, coding, improver, neighbourCount);
  const algorithm = new GeneticAlgorithm(problem, { coding, build, improver }, tuning, random);
  const fittest = (): Solution => solutionOf(fitToFleet(problem, algorithm.bestRoutes.toArrays()));
  let solution = fittest();
  yield solution;
  while (budget.take(1) > 0) {
    const scoreBefore = algorithm.bestScore;
    algorithm.step();
    if (algorithm.bestScore < scoreBefore) {
      const fitted = fittest();
      if (isBetter(fitted, solution)) yield (solution = fitted);
    }
    if (!budget.sliceIsOver()) continue;
    watch?.((memberCount) => algorithm.view(memberCount));
    yield solution;
  }
  return solution;
}
