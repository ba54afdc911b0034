import type { SearchOptions, SolveResult } from '../../shared/host/host';
import { MAX_WORKERS } from '../../shared/host/solve-request';
import { IMPROVER_NAMES, METHOD_NAMES } from '../../shared/solver/method-names';
import type { Problem, Solution } from '../../shared/solver/problem';
import { UserError } from '../../shared/user-error';
import { SOLVER_ENTRY } from '../built-files';
import { nodeFork } from '../solving/node-child';
import { SolverPool } from '../solving/solver-pool';
import type { Arguments } from './arguments';

const DEFAULT_SECONDS = 10;
const MAX_SECONDS = 1_000_000;

export const SEARCH_OPTIONS = ['method', 'improve', 'time', 'iterations', 'seed', 'workers'];

export const SEARCH_USAGE = `Search options:
  --method NAME     ${METHOD_NAMES.join(', ')} (default auto)
  --improve NAME    ${IMPROVER_NAMES.join(', ')}
  --time SECONDS    default ${DEFAULT_SECONDS}, or no limit with --iterations
  --iterations N    with the same seed and workers, gives the same plan every time
  --seed N          default 1
  --workers N       default: one for each core`;

export function searchOptions(given: Arguments): SearchOptions {
  const iterations = given.whole('iterations', 1, Number.MAX_SAFE_INTEGER);
  const seconds = given.positive('time', MAX_SECONDS) ?? (iterations ? null : DEFAULT_SECONDS);
  return {
    method: given.choice('method', METHOD_NAMES) ?? 'auto',
    improver: given.choice('improve', IMPROVER_NAMES),
    timeLimitMs: seconds === null ? null : seconds * 1000,
    iterations,
    seed: given.whole('seed', 0, Number.MAX_SAFE_INTEGER) ?? 1,
    workers: given.whole('workers', 1, MAX_WORKERS),
  };
}

/** Solves in child processes. Ctrl+C is Stop: the best plan so far is kept. */
export async function search(
  problem: Problem,
  options: SearchOptions,
): Promise<SolveResult & { solution: Solution }> {
  const showsProgress = process.stderr.isTTY;
  const pool = new SolverPool(nodeFork(SOLVER_ENTRY), { ...options, problem }, (best) => {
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
