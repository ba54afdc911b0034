import type { Outcome, SearchProgress, SolveResult } from './host';

/** Each is a POST that carries the token. Bytes go in the body, and other arguments in the query. */
export const API_PATHS = {
  solve: '/api/solve',
  stop: '/api/stop',
  ping: '/api/ping',
  writeBackup: '/api/backups/write',
  listBackups: '/api/backups/list',
  readBackup: '/api/backups/read',
  deleteBackups: '/api/backups/delete',
  /** The body is the keys, one to a line. */
  missingBackupParts: '/api/backups/parts/missing',
  writeBackupPart: '/api/backups/parts/write',
  readBackupPart: '/api/backups/parts/read',
};

export const TOKEN_HEADER = 'x-gaps-token';

/** A reply of this type is the bytes that were asked for. Other outcomes are JSON. */
export const BYTES_TYPE = 'application/octet-stream';

/** The reply to `solve` is a stream of these, one JSON value to a line. */
export type SolveEvent = { progress: SearchProgress } | { outcome: Outcome<SolveResult> };
