import { messageOf } from '../../../shared/base/user-error';
import { host } from '../../host/host';
import { activity } from '../../state/activity.svelte';
import { sendBackup } from '../../storage/backup-transfer';
import { inWorker } from '../../worker/client';

/** Projects whose failed backup has been reported. Further failures are not. */
const failing = new Set<string>();

/** Runs beside whatever the user is doing. False if it failed. */
export async function backUp(projectId: string): Promise<boolean> {
  try {
    await inWorker(async (worker) => {
      const manifest = await worker.call('packStoredManifest', projectId);
      if (manifest)
        await sendBackup(host, projectId, manifest, (key) => worker.call('packStoredPart', key));
    });
    failing.delete(projectId);
    return true;
  } catch (error) {
    if (!failing.has(projectId) && activity.notice?.kind !== 'error') {
      failing.add(projectId);
      activity.report('No backup could be made', [messageOf(error), 'Earlier backups are kept.']);
    }
    return false;
  }
}
