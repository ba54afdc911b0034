import { messageOf } from '../../shared/base/user-error';
import { fileStem } from '../../shared/io/text/file-stem';
import { Engine } from '../engine/engine';
import { host, valueOf } from '../host/host';
import { activity } from '../ui/activity.svelte';

/** Those whose failure the user has been told of. They are tried again in silence. */
const failing = new Set<string>();

/** Runs beside whatever the user is doing. False if it failed. */
export async function backUp(projectId: string): Promise<boolean> {
  const engine = new Engine(() => undefined);
  try {
    const file = await engine.call('packStored', projectId);
    if (file) valueOf(await host.writeBackup(projectId, fileStem(file.name), file.bytes));
    failing.delete(projectId);
    return true;
  } catch (error) {
    if (!failing.has(projectId) && activity.notice?.kind !== 'error') {
      failing.add(projectId);
      activity.report('No backup could be made', [messageOf(error), 'Earlier backups are kept.']);
    }
    return false;
  } finally {
    engine.close();
  }
}
