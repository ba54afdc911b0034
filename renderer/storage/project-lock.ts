import { UserError } from '../../shared/base/user-error';

/** A window that is being reloaded takes a moment to release its lock. */
const WAIT_MS = 1000;

/**
 * Keeps every other window off a project, until the result is called or this window ends in any
 * way. Two would each patch a project that the other had changed.
 */
export function lockProject(id: string): Promise<() => void> {
  return new Promise((resolve, reject) => {
    const hold = (): Promise<void> => new Promise((release) => resolve(() => release()));
    navigator.locks
      .request(id, { signal: AbortSignal.timeout(WAIT_MS) }, hold)
      .catch(() => reject(new UserError('It is open in another window. Close it there first.')));
  });
}

export async function whileLocked<T>(id: string, work: () => Promise<T>): Promise<T> {
  const release = await lockProject(id);
  return work().finally(release);
}

/** In any window. */
export async function openProjectIds(): Promise<string[]> {
  const { held = [] } = await navigator.locks.query();
  return held.flatMap(({ name }) => name ?? []);
}
