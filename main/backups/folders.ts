import { open, readdir, rm } from 'node:fs/promises';

/** For `catch`: gives null where there is no such file, and passes on any other failure. */
export function nullIfAbsent(error: NodeJS.ErrnoException): null {
  if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return null;
  throw error;
}

export async function namesIn(folder: string): Promise<string[]> {
  return (await readdir(folder).catch(nullIfAbsent)) ?? [];
}

/** Passes over any that is in use. */
export async function removeEach(paths: string[]): Promise<void> {
  for (const path of paths) await rm(path).catch(() => undefined);
}

/** Puts the names in a folder on the disk, where the system can: Windows cannot. */
export async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => null);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}
