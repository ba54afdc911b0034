import { inFile } from '../../shared/base/user-error';
import { isManifest, partKeysOf } from '../../shared/host/backups';
import type { Backup } from '../../shared/host/backups';
import type { Backups } from '../../shared/host/host';
import { fileStem } from '../../shared/io/text/file-stem';
import { valueOf } from '../host/outcome';
import type { PackedManifest } from './pack-backup';

// Only the window can reach the host, so it carries what a worker packs and unpacks.

/** Sends the parts that the folder lacks, one at a time, and then the manifest that names them. */
export async function sendBackup(
  backups: Backups,
  projectId: string,
  { name, bytes, keys }: PackedManifest,
  packPart: (key: string) => Promise<Uint8Array>,
): Promise<void> {
  for (const key of valueOf(await backups.missingBackupParts(projectId, keys)))
    valueOf(await backups.writeBackupPart(projectId, key, await packPart(key)));
  valueOf(await backups.writeBackup(projectId, fileStem(name), bytes));
}

/** A backup's file, and those of its parts that are whole. A host that fails to answer is an error. */
export async function fetchBackup(
  backups: Backups,
  { projectId, savedAt }: Backup,
  title: string,
): Promise<{ bytes: Uint8Array; parts: Map<string, Uint8Array> }> {
  const bytes = valueOf(await backups.readBackup(projectId, savedAt));
  const parts = new Map<string, Uint8Array>();
  for (const key of isManifest(bytes) ? inFile(title, () => partKeysOf(bytes)) : []) {
    const part = valueOf(await backups.readBackupPart(projectId, key));
    if (part) parts.set(key, part);
  }
  return { bytes, parts };
}
