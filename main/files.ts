import { randomBytes } from 'node:crypto';
import { access, constants, open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { messageOf, UserError } from '../shared/base/user-error';

/** Of a file that is still being written, or whose writer was killed. */
export const PARTIAL_ENDING = '.partial';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'a file has that name',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or it is open in another program',
  EBUSY: 'it is open in another program',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  ENAMETOOLONG: 'its name is too long',
  EROFS: 'the disk is read-only',
};

const CLOSE_IT = ' Close it there, or choose another name.';
const REMEDIES: Record<string, string | undefined> = { EBUSY: CLOSE_IT, EPERM: CLOSE_IT };

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

export function describeFileError(error: unknown): string {
  return CAUSES[codeOf(error)] ?? messageOf(error);
}

/** Writes beside the file and then renames, so that a failure leaves any older file whole. */
export async function writeWhole(path: string, data: Uint8Array | string): Promise<void> {
  const partial = partialOf(path);
  try {
    const existing = await stat(path).catch(() => null);
    // A pipe or a device must be written to, not replaced.
    if (existing && !existing.isFile()) return await writeFile(path, data);
    // Unflushed, a power cut could leave the new name on an empty file.
    await writeFile(partial, data, { flag: 'wx', flush: true, mode: existing?.mode });
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw writeError(path, error);
  }
}

/** Fails as `writeWhole` would, but before the work that makes the data. It changes no file. */
export async function checkWritable(path: string): Promise<void> {
  try {
    // An empty path would be taken for the present folder.
    const existing = await stat(path || '.').catch(() => null);
    if (existing?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
    // Opening and closing a pipe would end its reader.
    if (existing && !existing.isFile()) return await access(path, constants.W_OK);
    if (existing) await checkNotInUse(path);
    await tryWritingBeside(path);
  } catch (error) {
    throw writeError(path, error);
  }
}

/** Permissions do not tell of a read-only disk or a share's own rules, so a file is written. */
export async function tryWritingBeside(path: string): Promise<void> {
  const partial = partialOf(path);
  try {
    await writeFile(partial, '\n', { flag: 'wx' });
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
  }
}

/** Any other failure to open a file need not stop it from being replaced. */
async function checkNotInUse(path: string): Promise<void> {
  try {
    await (await open(path, 'r+')).close();
  } catch (error) {
    if (codeOf(error) === 'EBUSY') throw error;
  }
}

function partialOf(path: string): string {
  return `${path}.${randomBytes(4).toString('hex')}${PARTIAL_ENDING}`;
}

function writeError(path: string, error: unknown): UserError {
  const remedy = REMEDIES[codeOf(error)] ?? '';
  return new UserError(`${path}: cannot be written: ${describeFileError(error)}.${remedy}`);
}
