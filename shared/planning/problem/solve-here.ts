import { solve } from '../../solver/methods/methods';
import type { RunSettings } from '../../solver/methods/methods';
import type { Problem, Solution } from '../../solver/model/problem';

/** The solutions of a short search on this thread, the best last. They are the same every time. */
export function solveHere(
  problem: Problem,
  method: RunSettings['method'],
  iterations: number,
): Solution[] {
  return [
    ...solve(problem, {
      method,
      improvers: null,
      tuning: {},
      deadline: null,
      iterations,
      seed: 1,
      stream: 0,
    }),
  ];
}
