import { host } from '../../host/host';
import { valueOf } from '../../host/outcome';
import { activity } from '../../state/activity.svelte';
import { whileLocked } from '../../storage/project-lock';
import { describeStorageError } from '../../storage/storage-error';
import { catalogue } from './catalogue.svelte';

async function change(id: string, failureTitle: string, work: () => Promise<void>): Promise<void> {
  activity.notice = null;
  await whileLocked(id, work).catch((error: unknown) =>
    activity.fail(failureTitle, describeStorageError(error)),
  );
  await catalogue.refresh();
}

/** It is backed up at once, so that restoring leaves it where it is now. */
async function setBinned(id: string, isBinned: boolean): Promise<void> {
  await catalogue.store.setBinned(id, isBinned);
  void catalogue.schedule.flush();
}

export function moveToBin(id: string): Promise<void> {
  return change(id, 'The project was not deleted', () => setBinned(id, true));
}

export function putBack(id: string): Promise<void> {
  return change(id, 'The project was not put back', () => setBinned(id, false));
}

/** Its backups go too, or it would be offered for restoring. */
export function deleteForGood(id: string): Promise<void> {
  return change(id, 'The project was not deleted', async () => {
    await catalogue.schedule.flush();
    const row = await catalogue.store.row(id);
    // Another window may have put it back.
    if (row && row.binnedAt === undefined) return;
    valueOf(await host.deleteBackups(id));
    await catalogue.store.delete(id);
  });
}
