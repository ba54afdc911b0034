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
import { nameTaken } from './rename';
import { storeBundle } from './store-bundle';

type RestoredTo = 'list' | 'bin';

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
    const places: RestoredTo[] = [];
    try {
      for (const project of lost) {
        const place = await whileLocked(project.id, () => restore(project, worker, warnings));
        if (place) places.push(place);
      }
    } finally {
      await catalogue.refresh();
    }
    const binnedCount = places.filter((place) => place === 'bin').length;
    const toBin = binnedCount > 0 ? ` (${binnedCount} to the bin)` : '';
    activity.report(`Restored ${counted(places.length, 'project')}${toBin}`, warnings);
  });
}

async function restore(
  { id, backups }: LostProject,
  worker: WorkerClient,
  warnings: string[],
): Promise<RestoredTo | null> {
  // Another window may have restored it, and worked on it since.
  if (await catalogue.store.row(id)) return null;
  for (const backup of backups) {
    const bundle = await readBackup(backup, worker).catch((error: unknown) => {
      if (error instanceof Cancelled) throw error;
      warnings.push(messageOf(error));
    });
    // A file that was put in the wrong folder must not replace the project that it belongs to.
    if (bundle?.project.id !== id) continue;
    const { name } = await storeBundle(bundle, worker, bundle.isBinned);
    if (name !== bundle.project.name)
      warnings.push(`${nameTaken(bundle.project.name)} The restored one is now ${name}.`);
    warnings.push(...bundle.losses);
    return bundle.isBinned ? 'bin' : 'list';
  }
  return null;
}
