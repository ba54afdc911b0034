import { rename, rm, stat, writeFile } from 'node:fs/promises';
import { messageOf, UserError } from '../shared/user-error';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or it is open in another program',
  EBUSY: 'it is open in another program',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

export function describeFileError(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

/** Writes beside the file and then renames, so that a failure leaves any older file whole. */
export async function writeWhole(path: string, data: Uint8Array | string): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    const existing = await stat(path).catch(() => null);
    // A pipe or a device must be written to, not replaced.
    if (existing && !existing.isFile()) return await writeFile(path, data);
    await writeFile(partial, data);
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw new UserError(`${path}: cannot be written: ${describeFileError(error)}.`);
  }
}
