import { Budget } from './budget';
import type { Limits } from './budget';
import { GeneticAlgorithm } from './gaps/genetic-algorithm';
import { codingFor, thesisSettings } from './gaps/settings';
import type { GapsSettings } from './gaps/settings';
import { PathScanning } from './heuristics/path-scanning';
import { ParallelSavings } from './heuristics/savings';
import { listSavings } from './heuristics/savings-list';
import { TwoOpt } from './heuristics/two-opt';
import type { ImproverName, MethodName } from './method-names';
import { hasStreets, isBetter } from './problem';
import type { Problem, Solution } from './problem';
import { Random } from './random';
import { RouteList } from './route-list';
import type { Improver } from './route-list';
import { Annealing } from './search/annealing';
import { fitToFleet, solutionOf } from './search/fit-to-fleet';

export interface RunSettings extends Limits {
  method: MethodName;
  /** Null leaves the choice to the method. */
  improver: ImproverName | null;
  seed: number;
  /** Tells apart the workers that share a seed. */
  stream: number;
}

interface Run {
  problem: Problem;
  improver: ImproverName | null;
  budget: Budget;
  random: Random;
}

/** GAPS's part of `auto`: a share of the time, or so many children for each search iteration. */
const GAPS_TIME_SHARE = 0.05;
const GAPS_ITERATION_SHARE = 0.001;
/** So short a run only gets anywhere with a small population and small moves. */
const QUICK_GAPS: Partial<GapsSettings> = { populationSize: 10, firstModel: 'nearest-neighbour' };
/** Plain savings lists every link where there are no more than this many. */
const MAX_SAVINGS_LINKS = 2_000_000;

const IMPROVERS: Record<ImproverName, (problem: Problem) => Improver | null> = {
  none: () => null,
  '2opt': (problem) => new TwoOpt(problem),
};

const METHODS: Record<MethodName, (run: Run) => Iterable<Solution>> = {
  auto,
  gaps: (run) => gaps(run, thesisSettings(run.problem)),
  savings: (run) =>
    construct(run, (problem, routes) => {
      const list = listSavings(problem, Math.floor(MAX_SAVINGS_LINKS / problem.wayCount));
      new ParallelSavings(problem, list).build(list.saving, routes);
    }),
  'path-scanning': (run) =>
    construct(run, (problem, routes) => {
      new PathScanning(problem).build(new Float32Array(problem.taskCount), routes);
    }),
};

/** Yields the best solution so far every few hundredths of a second, so it can be left at any time. */
export function* solve(problem: Problem, settings: RunSettings): Generator<Solution> {
  if (problem.taskCount === 0) {
    yield { cost: 0, skipCost: 0, routes: [], unserved: [] };
    return;
  }
  const { method, improver, seed, stream } = settings;
  const run = { problem, improver, budget: new Budget(settings), random: new Random(seed, stream) };
  let best: Solution | null = null;
  for (const solution of METHODS[method](run)) {
    if (best === null || isBetter(solution, best)) best = solution;
    yield best;
  }
}

function construct(run: Run, build: (problem: Problem, routes: RouteList) => void): Solution[] {
  const routes = new RouteList(run.problem.taskCount);
  build(run.problem, routes);
  IMPROVERS[run.improver ?? 'none'](run.problem)?.improve(routes);
  return [solutionOf(fitToFleet(run.problem, routes.toArrays()))];
}

/** Returns its fittest routes, as the heuristic built them. */
function* gaps(run: Run, settings: GapsSettings): Generator<Solution, number[][]> {
  const { problem, budget, random } = run;
  // The thesis improves delivery routes, but not street routes.
  const improver = IMPROVERS[run.improver ?? (hasStreets(problem) ? 'none' : '2opt')](problem);
  const coding = codingFor(problem, settings, random);
  const algorithm = new GeneticAlgorithm(problem, coding, improver, settings, random);
  const fittest = (): Solution => solutionOf(fitToFleet(problem, algorithm.bestRoutes.toArrays()));
  let solution = fittest();
  yield solution;
  while (budget.take(1) > 0) {
    const scoreBefore = algorithm.bestScore;
    algorithm.step();
    if (algorithm.bestScore < scoreBefore) yield (solution = fittest());
    else if (budget.sliceIsOver()) yield solution;
  }
  return algorithm.bestRoutes.toArrays();
}

function* auto(run: Run): Generator<Solution> {
  const { problem, budget, random } = run;
  const start = yield* gaps(
    { ...run, budget: budget.stage(GAPS_TIME_SHARE, GAPS_ITERATION_SHARE) },
    { ...thesisSettings(problem), ...QUICK_GAPS },
  );
  yield* new Annealing(fitToFleet(problem, start), random).run(budget.remainder());
}
