import { Budget } from './budget';
import type { Limits } from './budget';
import { defaultTuning } from './default-tuning';
import { CoordinateCoding } from './gaps/coordinate-coding';
import { GeneticAlgorithm } from './gaps/genetic-algorithm';
import type { PopulationView } from './gaps/population-view';
import { WeightCoding } from './gaps/weight-coding';
import type { BinarySolver, Build } from './heuristics/heuristic';
import { CLUSTER_FIRST, HEURISTICS } from './heuristics/heuristics';
import { improverOf } from './improvers/improvers';
import { isSearch } from './method-names';
import type { HeuristicName, ImproverName, MethodName } from './method-names';
import { hasStreets, isBetter } from './problem';
import type { Problem, Solution } from './problem';
import { trueView } from './problem-view';
import type { ProblemView } from './problem-view';
import { Random } from './random';
import { RouteList } from './route-list';
import type { Improver } from './route-list';
import { Annealing } from './search/annealing';
import { fitToFleet, solutionOf } from './search/fit-to-fleet';
import type { Tuning } from './tuning';

export interface MethodChoice {
  method: MethodName;
  /** Null leaves the choice to the method. */
  improvers: ImproverName[] | null;
  /** Whatever is left out takes the thesis's value. */
  tuning: Partial<Tuning>;
}

export interface RunSettings extends MethodChoice, Limits {
  seed: number;
  /** Tells apart the workers that share a seed. */
  stream: number;
}

/** What the solver borrows from the process that runs it. */
export interface Tools {
  solveBinary?: BinarySolver;
  /** Called now and then while GAPS runs, with a function that describes the population. */
  watch?: (describe: (memberCount: number) => PopulationView) => void;
}

interface Run extends Tools {
  problem: Problem;
  improvers: ImproverName[] | null;
  tuning: Tuning;
  budget: Budget;
  random: Random;
}

/** GAPS's part of `auto`: a share of the time, or so many children for each search iteration. */
const GAPS_TIME_SHARE = 0.03;
const GAPS_ITERATION_SHARE = 0.001;
/** So short a run only gets anywhere with a small population and small moves. */
const QUICK_GAPS: Partial<Tuning> = {
  population: 10,
  firstModel: 'nearest-neighbour',
  zoneScale: 1,
};
/**
 * Under GAPS savings links only so many neighbours, so that a child costs linear time. Too few
 * leave a large cluster of customers with no link to the next.
 */
export const GAPS_NEIGHBOURS = 64;
/** On its own it lists every link, where there are no more than this many. */
const MAX_SAVINGS_LINKS = 2_000_000;

/** Yields the best solution so far every few hundredths of a second, so it can be left at any time. */
export function* solve(
  problem: Problem,
  settings: RunSettings,
  tools: Tools = {},
): Generator<Solution> {
  if (problem.taskCount === 0) {
    yield { cost: 0, skipCost: 0, routes: [], unserved: [] };
    return;
  }
  const { method, improvers, seed, stream } = settings;
  const tuning = {
    ...defaultTuning(problem, settings.tuning.heuristic),
    ...(method === 'auto' && QUICK_GAPS),
    ...settings.tuning,
  };
  const run = {
    ...tools,
    problem,
    improvers,
    tuning,
    budget: new Budget(settings),
    random: new Random(seed, stream),
  };
  let best: Solution | null = null;
  for (const solution of isSearch(method)
    ? { auto, gaps }[method](run)
    : [construct(run, method)]) {
    if (best === null || isBetter(solution, best)) best = solution;
    yield best;
  }
}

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

function construct(given: Run, name: HeuristicName): Solution {
  const run = name === 'postman' ? { ...given, problem: withoutLimits(given.problem) } : given;
  const { problem } = run;
  const improver = improverFor(run, CLUSTER_FIRST.includes(name) ? ['2opt'] : []);
  const routes = new RouteList(problem.taskCount);
  prepare(
    run,
    name,
    trueView(problem),
    improver,
    Math.floor(MAX_SAVINGS_LINKS / problem.wayCount),
  )(routes);
  improver?.improve(routes);
  return solutionOf(fitToFleet(problem, routes.toArrays()));
}

/** The postman's tour is a yardstick rather than a plan: the audit reports the limits that it breaks. */
function withoutLimits(problem: Problem): Problem {
  return { ...problem, timing: null, demand: new Int32Array(problem.taskCount) };
}

/** Returns its fittest routes, as the heuristic built them. */
function* gaps(run: Run): Generator<Solution, number[][]> {
  const { problem, budget, random, tuning, watch } = run;
  // The thesis improves delivery routes, but not street routes.
  const improver = improverFor(run, hasStreets(problem) ? [] : ['2opt']);
  const coding =
    tuning.coding === 'weights'
      ? new WeightCoding(problem, tuning)
      : new CoordinateCoding(problem, tuning, random);
  const build = prepare(run, tuning.heuristic, coding, improver, GAPS_NEIGHBOURS);
  const algorithm = new GeneticAlgorithm(problem, { coding, build, improver }, tuning, random);
  const fittest = (): Solution => solutionOf(fitToFleet(problem, algorithm.bestRoutes.toArrays()));
  let solution = fittest();
  yield solution;
  while (budget.take(1) > 0) {
    const scoreBefore = algorithm.bestScore;
    algorithm.step();
    if (algorithm.bestScore < scoreBefore) yield (solution = fittest());
    if (!budget.sliceIsOver()) continue;
    watch?.((memberCount) => algorithm.view(memberCount));
    yield solution;
  }
  return algorithm.bestRoutes.toArrays();
}

function* auto(run: Run): Generator<Solution> {
  const { problem, budget, random } = run;
  const start = yield* gaps({
    ...run,
    budget: budget.stage(GAPS_TIME_SHARE, GAPS_ITERATION_SHARE),
  });
  yield* new Annealing(fitToFleet(problem, start), random).run(budget.remainder());
}
