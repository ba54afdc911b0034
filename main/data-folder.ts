import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '../shared/base/user-error';
import { codeOf, describeFileError, tryWritingBeside } from './files';

/** On a full disk the app must still open, so that projects can be saved elsewhere or deleted. */
const NO_ROOM = ['ENOSPC', 'EDQUOT'];

export function backupsFolderIn(dataFolder: string): string {
  return join(dataFolder, 'backups');
}

/** Makes the data folder, and refuses one in which nothing could be kept. Gives warnings of lesser faults. */
export async function prepareDataFolder(folder: string): Promise<string[]> {
  try {
    await mkdir(folder, { recursive: true });
    await tryWritingBeside(join(folder, 'check'));
  } catch (error) {
    const fault = `${folder}: cannot be used for data: ${describeFileError(error)}.`;
    if (NO_ROOM.includes(codeOf(error))) return [fault];
    throw new UserError(fault);
  }
  const backups = backupsFolderIn(folder);
  return tryWritingBeside(join(backups, 'check')).then(
    () => [],
    // The first backup makes the folder.
    (error: unknown) =>
      codeOf(error) === 'ENOENT'
        ? []
        : [`${backups}: no backup can be made there: ${describeFileError(error)}.`],
  );
}
