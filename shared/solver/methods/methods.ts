import { Budget } from '../model/budget';
import type { Limits } from '../model/budget';
import { defaultTuning } from '../model/default-tuning';
import type { ImproverName, MethodName, StageName } from '../model/method-names';
import { isBetter } from '../model/problem';
import type { Problem, Solution } from '../model/problem';
import { Random } from '../model/random';
import { skipCosts } from '../model/skip-costs';
import { withMatrices } from '../model/travel/tables';
import type { Tuning } from '../model/tuning';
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

/** Yields the best solution so far every few hundredths of a second, so it can be left at any time. */
export function* solve(
  problem: Problem,
  settings: RunSettings,
  tools: Tools = {},
): Generator<Solution> {
  const priced = { ...problem, skipCost: skipCosts(problem) };
  const locks = LockedProblem.of(priced);
  let best: Solution | null = null;
  let shown: Solution | null = null;
  for (const solution of runMethod(locks?.problem ?? priced, settings, tools)) {
    if (shown === null || isBetter(solution, best)) {
      best = solution;
      shown = locks?.restore(solution) ?? solution;
    }
    yield shown;
  }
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
    budget: new Budget(settings),
    random: new Random(seed, stream),
  };
  if (method === 'auto') return auto(run, settings.tuning, seed, settings.without ?? []);
  return method === 'gaps' ? gaps(run) : [construct(run, method)];
}
