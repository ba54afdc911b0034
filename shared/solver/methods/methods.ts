import { oncePerRecord } from '../../base/memo';
import { solutionOf } from '../evaluation/snapshot';
import { Budget, slownessOf } from '../model/budget';
import type { Limits } from '../model/budget';
import { withDeadlinesAsWindows } from '../model/deadlines';
import { defaultTuning } from '../model/default-tuning';
import type { ImproverName, MethodName, StageName } from '../model/method-names';
import { SEARCH } from '../model/parameters';
import { isBetter, isCheaper } from '../model/problem';
import type { Problem, Solution } from '../model/problem';
import { Random } from '../model/random';
import { withPrices } from '../model/skip-costs';
import { withMatrices } from '../model/travel/tables';
import type { Tuning } from '../model/tuning';
import { planFrom } from '../moves/fit-to-fleet';
import { LockedProblem } from '../search/locks';
import { auto } from './auto';
import { construct, gaps } from './thesis-methods';
import type { Tools } from './thesis-methods';

export { GAPS_NEIGHBOURS } from './thesis-methods';
export type { Tools } from './thesis-methods';

export interface MethodChoice {
  method: MethodName;
  /** Null leaves the choice to the method. */
  improvers: ImproverName[] | null;
  /** Whatever is left out takes the thesis's value. */
  tuning: Partial<Tuning>;
  /** Stages of `auto` to switch off, to see what they contribute. */
  without?: StageName[];
}

export interface RunSettings extends MethodChoice, Limits {
  seed: number;
  /** Tells apart the workers that share a seed. */
  stream: number;
}

/** The search for least cost counts once this much of it is done, since its last moments may be cut off. */
const NEARLY_OVER = 0.8;

/** Yields the best solution so far every few hundredths of a second, so it can be left at any time. */
export function* solve(
  problem: Problem,
  settings: RunSettings,
  tools: Tools = {},
): Generator<Solution> {
  const further = new Budget(settings).overtime(SEARCH.cheapestShare);
  const priced = withPrices(problem);
  const locks = LockedProblem.of(priced);
  const open = locks?.problem ?? priced;
  const restored = (solution: Solution): Solution => locks?.restore(solution) ?? solution;
  let best: Solution | null = null;
  let cheapest: Solution | null = null;
  let shown: Solution | null = null;
  for (const solution of runMethod(open, settings, tools)) {
    if (isCheaper(solution, cheapest)) cheapest = solution;
    if (shown === null || isBetter(solution, best)) shown = restored((best = solution));
    yield shown;
  }
  if (!problem.findsCheapest || shown === null || cheapest === null) return;

  const forCost = {
    ...open,
    aims: undefined,
    groups: undefined,
    interruption: undefined,
    start: cheapest.routes,
  };
  const clock = new Budget({ ...further, iterations: null });
  let attached: Solution | null = null;
  for (const solution of runMethod(forCost, { ...settings, ...further }, tools)) {
    if (isCheaper(solution, cheapest)) cheapest = solution;
    if (cheapest !== attached && clock.progress() >= NEARLY_OVER)
      shown = { ...shown, cheapest: restored((attached = cheapest)) };
    yield shown;
  }
  yield { ...shown, cheapest: restored(cheapest) };
}

function runMethod(given: Problem, settings: RunSettings, tools: Tools): Iterable<Solution> {
  if (given.taskCount === 0) return [{ cost: 0, skipCost: 0, routes: [], unserved: [] }];
  const { method, improvers, seed, stream } = settings;
  const problem = method === 'auto' ? given : withMatrices(given);
  const run = {
    ...tools,
    problem,
    improvers,
    tuning: { ...defaultTuning(problem, settings.tuning.heuristic), ...settings.tuning },
    budget: new Budget(settings, slownessOf(problem)),
    random: new Random(seed, stream),
  };
  if (method === 'auto') return auto(run, settings.tuning, seed, settings.without ?? []);
  const classical = { ...run, problem: withDeadlinesAsWindows(problem) };
  const solutions = method === 'gaps' ? gaps(classical) : [construct(classical, method)];
  return problem.deadlines ? withLateTasks(problem, solutions) : solutions;
}

/** Puts in the tasks that had to be left out while deadlines were taken for windows. */
function* withLateTasks(problem: Problem, solutions: Iterable<Solution>): Generator<Solution> {
  const completed = oncePerRecord(({ routes }: Solution) =>
    solutionOf(planFrom(problem, routes).working),
  );
  for (const solution of solutions) yield completed(solution);
}
