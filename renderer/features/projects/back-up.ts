import { messageOf } from '../../../shared/base/user-error';
import { fileStem } from '../../../shared/io/text/file-stem';
import { host } from '../../host/host';
import { valueOf } from '../../host/outcome';
import { activity } from '../../state/activity.svelte';
import { inWorker } from '../../worker/client';

/** Projects whose failed backup has been reported. Further failures are not. */
const failing = new Set<string>();

/** Runs beside whatever the user is doing. False if it failed. */
export async function backUp(projectId: string): Promise<boolean> {
  try {
    const file = await inWorker((worker) => worker.call('packStored', projectId));
    if (file) valueOf(await host.writeBackup(projectId, fileStem(file.name), file.bytes));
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
