import type { RunSettings } from '../solver/methods';
import type { Problem, Solution } from '../solver/problem';

export type ToChild = { kind: 'solve'; problem: Problem; settings: RunSettings } | { kind: 'stop' };

/** Only `done` means success: a killed child can exit with code 0. */
export type FromChild =
  { kind: 'progress' | 'done'; solution: Solution } | { kind: 'failed'; message: string };
