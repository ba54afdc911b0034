import type { RunSettings } from '../solver/methods/methods';
import { METHOD_NAMES } from '../solver/model/method-names';
import type { Problem, Solution } from '../solver/model/problem';
import type { Report, TeamReports } from '../solver/search/team';
import type { PopulationView } from '../solver/thesis/gaps/population-view';

export interface ChildRun {
  problem: Problem;
  settings: RunSettings;
  watchesPopulation: boolean;
  isInTeam?: boolean;
  /** Whether it should leave the cores to a window that needs them. */
  isLowPriority?: boolean;
}

export type ToChild =
  ({ kind: 'solve' } & ChildRun) | { kind: 'meeting'; meeting: TeamReports } | { kind: 'stop' };

/** Only `done` means success: a killed child can exit with code 0. */
export type FromChild =
  | { kind: 'progress' | 'done'; solution: Solution }
  | { kind: 'population'; population: PopulationView }
  | { kind: 'report'; report: Report }
  /** The processor time that it has had so far. */
  | { kind: 'usage'; processorMs: number }
  | { kind: 'failed'; message: string };

// These checks do without zod, whose loading would come out of every search's time limit.

type Check = (value: unknown) => boolean;

const isNumber: Check = (value) => typeof value === 'number';
const isBoolean: Check = (value) => typeof value === 'boolean';
const isIndex: Check = (value) => Number.isInteger(value) && (value as number) >= 0;
const isIntegers: Check = (value) => value instanceof Int32Array;

function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

function orAbsent(check: Check): Check {
  return (value) => value === undefined || value === null || check(value);
}

function having(fields: Record<string, Check>): Check {
  const checks = Object.entries(fields);
  return (value) =>
    typeof value === 'object' &&
    value !== null &&
    checks.every(([name, check]) => check((value as Record<string, unknown>)[name]));
}

function isOfKind(kinds: Record<string, Check>, message: unknown): boolean {
  return Object.entries(kinds).some(
    ([kind, check]) => (message as { kind?: unknown } | null)?.kind === kind && check(message),
  );
}

const TOTALS = {
  cost: isNumber,
  skipCost: isNumber,
  lateCost: orAbsent(isNumber),
  groupCost: orAbsent(isNumber),
  aimCost: orAbsent(isNumber),
};

const SOLUTION = {
  ...TOTALS,
  routes: listOf(
    having({
      vehicleType: isIndex,
      modes: listOf(isIndex),
      breakAfter: orAbsent(isIndex),
      breakBefore: orAbsent(isIndex),
    }),
  ),
  unserved: listOf(isIndex),
};

export const isSolution = having({ ...SOLUTION, cheapest: orAbsent(having(SOLUTION)) });

export const isPopulation = having({
  geneWidth: isIndex,
  children: isIndex,
  generation: isIndex,
  restarts: isIndex,
  members: listOf(listOf(isNumber)),
});

const isReport = having({
  solution: isSolution,
  progress: isNumber,
  subproblem: orAbsent(having({ index: isNumber, before: having(TOTALS) })),
  iterations: orAbsent(isNumber),
});

const TO_CHILD: Record<ToChild['kind'], Check> = {
  solve: having({
    // A problem from a window has been through `problemSchema` in the parent.
    problem: having({
      taskCount: isIndex,
      modeCount: isIndex,
      vehicleTypes: listOf(having({})),
      firstMode: isIntegers,
      loads: listOf(having({ delivered: isIntegers })),
      cost: isIntegers,
    }),
    settings: having({
      method: (name) => METHOD_NAMES.some((known) => known === name),
      tuning: having({}),
      seed: isNumber,
      stream: isIndex,
      deadline: orAbsent(isNumber),
      iterations: orAbsent(isNumber),
    }),
    watchesPopulation: isBoolean,
  }),
  meeting: having({ meeting: having({ reports: listOf(isReport), place: isIndex }) }),
  stop: having({}),
};

const FROM_CHILD: Record<FromChild['kind'], Check> = {
  progress: having({ solution: isSolution }),
  done: having({ solution: isSolution }),
  population: having({ population: isPopulation }),
  report: having({ report: isReport }),
  usage: having({ processorMs: isNumber }),
  failed: having({ message: (text) => typeof text === 'string' }),
};

export function isToChild(message: unknown): message is ToChild {
  return isOfKind(TO_CHILD, message);
}

export function isFromChild(message: unknown): message is FromChild {
  return isOfKind(FROM_CHILD, message);
}
