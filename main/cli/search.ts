import { UserError } from '../../shared/base/user-error';
import type { SearchOptions, SolveResult } from '../../shared/host/host';
import { checkSize } from '../../shared/planning/tasks/size-limits';
import type { Aim, Problem, Solution } from '../../shared/solver/model/problem';
import { SOLVER_ENTRY } from '../built-files';
import { nodeFork } from '../solving/node-child';
import { SolverPool } from '../solving/solver-pool';

export interface CommandSearch extends SearchOptions {
  aims: Aim[];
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
