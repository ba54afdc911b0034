import { counted } from '../../../shared/base/units';
import { messageOf } from '../../../shared/base/user-error';
import type { Backup } from '../../../shared/host/backups';
import { host } from '../../host/host';
import { activity } from '../../state/activity.svelte';
import { fetchBackup } from '../../storage/backup-transfer';
import { whileLocked } from '../../storage/project-lock';
import type { OpenedBackup } from '../../storage/unpack-backup';
import { Cancelled } from '../../worker/client';
import type { WorkerClient } from '../../worker/client';
import { catalogue } from './catalogue.svelte';
import type { LostProject } from './catalogue.svelte';
import { dateAndTime } from './date-and-time';
import { storeBundle } from './store-bundle';

export async function readBackup(backup: Backup, worker: WorkerClient): Promise<OpenedBackup> {
  const title = `${backup.name}, ${dateAndTime(backup.savedAt)}`;
  const { bytes, parts } = await fetchBackup(host, backup, title);
  return worker.call('unpackBackup', title, bytes, parts);
}

/** Brings back each lost project from its newest backup that opens. */
export function restoreLost(): Promise<void> {
  return activity.run('Restoring projects', 'Restoring failed', async ({ worker }) => {
    const { lost, fault, database } = catalogue;
    if (fault) await database.delete({ disableAutoOpen: false });
    const warnings: string[] = [];
    let count = 0;
    try {
      for (const project of lost)
        if (await whileLocked(project.id, () => restore(project, worker, warnings))) count++;
    } finally {
      await catalogue.refresh();
    }
    activity.report(`Restored ${counted(count, 'project')}`, warnings);
  });
}

async function restore(
  { id, backups }: LostProject,
  worker: WorkerClient,
  warnings: string[],
): Promise<boolean> {
  // Another window may have restored it, and worked on it since.
  if (await catalogue.store.row(id)) return false;
  for (const backup of backups) {
    const bundle = await readBackup(backup, worker).catch((error: unknown) => {
      if (error instanceof Cancelled) throw error;
      warnings.push(messageOf(error));
    });
    // A file that was put in the wrong folder must not replace the project that it belongs to.
    if (bundle?.project.id !== id) continue;
    await storeBundle(bundle, worker);
    if (bundle.isBinned) await catalogue.store.setBinned(id, true);
    warnings.push(...bundle.losses);
    return true;
  }
  return false;
}
