import { messageOf } from '../base/user-error';
import type { MethodChoice } from '../solver/methods/methods';
import type { Problem, Solution } from '../solver/model/problem';
import type { PopulationView } from '../solver/thesis/gaps/population-view';
import type { Backup } from './backups';
import type { Desktop } from './desktop';

export const MAX_WORKERS = 256;

export interface SearchOptions extends MethodChoice {
  /** At least one of the two limits is set. */
  timeLimitMs: number | null;
  iterations: number | null;
  seed: number;
  /** Null is one for each core. */
  workers: number | null;
  /** Whether progress should include GAPS's population. */
  watchesPopulation?: boolean;
}

export interface SolveRequest extends SearchOptions {
  problem: Problem;
}

export type SearchProgress = { best: Solution } | { population: PopulationView };

export interface SolveResult {
  /** Null only if the run was stopped before it had any plan. */
  solution: Solution | null;
  warnings: string[];
}

/** Failures travel as data, because an error thrown across a process boundary loses its kind. */
export type Outcome<T> = { ok: true; value: T } | { ok: false; message: string };

export async function outcomeOf<T>(work: () => Promise<T> | T): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, message: messageOf(error) };
  }
}

/**
 * A folder of the host's own, apart from the database. A backup is a whole `.gaps` file, or a
 * manifest that names parts, which the backups of one project share.
 */
export interface Backups {
  /** Those of `keys` that the folder lacks, or holds damaged. */
  missingBackupParts(projectId: string, keys: string[]): Promise<Outcome<string[]>>;
  writeBackupPart(projectId: string, key: string, bytes: Uint8Array): Promise<Outcome<null>>;
  /** Null if it is missing or damaged. */
  readBackupPart(projectId: string, key: string): Promise<Outcome<Uint8Array | null>>;
  /** Refuses a manifest that names a missing part. Older backups are thinned out once this one is on the disk. */
  writeBackup(projectId: string, name: string, bytes: Uint8Array): Promise<Outcome<null>>;
  /** Newest first. */
  listBackups(): Promise<Outcome<Backup[]>>;
  readBackup(projectId: string, savedAt: number): Promise<Outcome<Uint8Array>>;
  deleteBackups(projectId: string): Promise<Outcome<null>>;
}

/** Everything that the renderer needs from outside. Electron and the browser each provide it. */
export interface Host extends Backups {
  /** `request` comes from `packSolveRequest`. `onProgress` hears of each better plan. */
  solve(
    jobId: string,
    request: Uint8Array,
    onProgress: (progress: SearchProgress) => void,
  ): Promise<Outcome<SolveResult>>;
  /** Ends a run early. Its `solve` then gives the best plan so far. */
  stop(jobId: string): Promise<void>;
  /** Lets the user keep a file. False means that they chose not to. */
  saveFile(fileName: string, bytes: Uint8Array): Promise<Outcome<boolean>>;
  /** Absent in a browser window. */
  desktop?: Desktop;
}
