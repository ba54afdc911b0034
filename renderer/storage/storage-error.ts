import { messageOf, UserError } from '../../shared/base/user-error';

/** Dexie wraps the cause of a failed transaction, sometimes twice. */
function causesOf(error: unknown): Error[] {
  return error instanceof Error ? [error, ...causesOf((error as { inner?: unknown }).inner)] : [];
}

export class NewerDatabase extends UserError {
  constructor() {
    super('They were saved by a newer GAPS Route Planner. Update this one to open them.');
  }
}

export function isFromNewerVersion(error: unknown): boolean {
  return causesOf(error).some((cause) => cause instanceof NewerDatabase);
}

export function describeStorageError(error: unknown): string {
  const causes = causesOf(error);
  if (causes.some(({ name }) => name === 'QuotaExceededError'))
    return 'There is no room left. Free some space on this computer’s disk, or delete old projects for good.';
  const cause = causes.at(-1) ?? error;
  return cause instanceof UserError
    ? cause.message
    : `The storage on this computer failed, perhaps because the disk is full: ${messageOf(cause)}`;
}
