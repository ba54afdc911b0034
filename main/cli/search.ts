import { UserError } from '../../shared/base/user-error';
import { MAX_WORKERS } from '../../shared/host/host';
import type { SearchOptions, SolveResult } from '../../shared/host/host';
import { checkSize } from '../../shared/planning/problem/problem-size';
import {
  IMPROVER_NAMES,
  METHOD_NAMES,
  parseImprovers,
  STAGE_NAMES,
} from '../../shared/solver/model/method-names';
import { AIMS } from '../../shared/solver/model/problem';
import type { Aim, Problem, Solution } from '../../shared/solver/model/problem';
import { optionNameOf, TUNING, TUNING_NAMES, tuningClash } from '../../shared/solver/model/tuning';
import type { Tuning } from '../../shared/solver/model/tuning';
import { SOLVER_ENTRY } from '../built-files';
import { nodeFork } from '../solving/node-child';
import { SolverPool } from '../solving/solver-pool';
import { UsageError } from './arguments';
import type { Arguments } from './arguments';

const DEFAULT_SECONDS = 10;
const MAX_SECONDS = 1_000_000;

const TUNING_OPTIONS = TUNING_NAMES.map(optionNameOf);

export const SEARCH_OPTIONS = [
  'method',
  'improve',
  'time',
  'iterations',
  'seed',
  'workers',
  'aim',
  'without',
  ...TUNING_OPTIONS,
];

function wrapped(words: readonly string[]): string {
  return words
    .join(', ')
    .replace(/(.{1,72})(?: |$)/g, `$1\n${' '.repeat(22)}`)
    .trimEnd();
}

export const SEARCH_USAGE = `Search options:
  --method NAME       ${wrapped(METHOD_NAMES)}
  --improve NAMES     none, or any of ${IMPROVER_NAMES.join(',')}
  --time SECONDS      default ${DEFAULT_SECONDS}, or no limit with --iterations
  --iterations N      with the same seed and workers, gives the same plan every time
  --seed N            default 1
  --workers N         default: one for each core
  --aim NAMES         besides cost, any of ${AIMS.join(',')}
  --without NAMES     stages of auto to switch off: ${STAGE_NAMES.join(',')}

Settings of GAPS, whose defaults are the thesis's:
${TUNING_NAMES.map((name) => {
  const option = TUNING[name];
  const values =
    'choices' in option ? wrapped(option.choices) : `${option.least} to ${option.most}`;
  return `  --${optionNameOf(name).padEnd(18)}${values}`;
}).join('\n')}`;

function tuningOptions(given: Arguments): Partial<Tuning> {
  const entries = TUNING_NAMES.flatMap((name): [string, unknown][] => {
    const [option, flag] = [TUNING[name], optionNameOf(name)];
    if (!given.has(flag)) return [];
    if ('choices' in option) return [[name, given.choice<string>(flag, option.choices)]];
    return [[name, given[option.isWhole ? 'whole' : 'number'](flag, option.least, option.most)]];
  });
  const tuning = Object.fromEntries(entries);
  const clash = tuningClash(tuning);
  if (clash) throw new UsageError(clash);
  return tuning;
}

export interface CommandSearch extends SearchOptions {
  aims: Aim[];
}

export function searchOptions(given: Arguments): CommandSearch {
  const iterations = given.whole('iterations', 1, Number.MAX_SAFE_INTEGER);
  const seconds = given.positive('time', MAX_SECONDS) ?? (iterations ? null : DEFAULT_SECONDS);
  const method = given.choice('method', METHOD_NAMES) ?? 'auto';
  const onlyForAuto = ['aim', 'without', 'start'].find((name) => given.has(name));
  if (onlyForAuto && method !== 'auto')
    throw new UsageError(`--${onlyForAuto} needs --method auto.`);
  return {
    method,
    aims: given.choices('aim', AIMS) ?? [],
    without: given.choices('without', STAGE_NAMES) ?? [],
    improvers: given.parsed(
      'improve',
      `none, or a list from ${IMPROVER_NAMES.join(',')}`,
      parseImprovers,
    ),
    tuning: tuningOptions(given),
    timeLimitMs: seconds === null ? null : seconds * 1000,
    iterations,
    seed: given.whole('seed', 0, Number.MAX_SAFE_INTEGER) ?? 1,
    workers: given.whole('workers', 1, MAX_WORKERS),
  };
}

/** Solves in child processes. Ctrl+C is Stop: the best plan so far is kept. */
export async function search(
  given: Problem,
  { aims, ...options }: CommandSearch,
  isGoodEnough: (best: Solution) => boolean = () => false,
): Promise<SolveResult & { solution: Solution }> {
  const problem = { ...given, aims };
  checkSize(problem, options);
  const showsProgress = process.stderr.isTTY;
  const pool = new SolverPool(nodeFork(SOLVER_ENTRY), { ...options, problem }, (report) => {
    if (!('best' in report)) return;
    const { best } = report;
    if (isGoodEnough(best)) pool.stop();
    if (!showsProgress) return;
    const progress = `${best.routes.length} routes, ${best.unserved.length} unserved`;
    process.stderr.write(`\r\x1b[KSearching: ${progress}. Ctrl+C stops here.`);
  });
  const stop = (): void => pool.stop();
  process.once('SIGINT', stop);
  const { solution, warnings } = await pool.result;
  process.off('SIGINT', stop);
  if (showsProgress) process.stderr.write('\r\x1b[K');
  if (solution === null) throw new UserError('Stopped before there was a plan.');
  return { solution, warnings };
}
