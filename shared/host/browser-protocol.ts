import type { Outcome, Progress, SolveResult } from './host';

/** Each is a POST that carries the token. `solve` and `stop` take the job's id as `?job=`. */
export const API_PATHS = { solve: '/api/solve', stop: '/api/stop', ping: '/api/ping' };

export const TOKEN_HEADER = 'x-gaps-token';

/** The reply to `solve` is a stream of these, one JSON value to a line. */
export type SolveEvent = { progress: Progress } | { outcome: Outcome<SolveResult> };
