import { host } from '../../host/host';
import { valueOf } from '../../host/outcome';
import { activity } from '../../state/activity.svelte';
import { whileLocked } from '../../storage/project-lock';
import { describeStorageError } from '../../storage/storage-error';
import { catalogue } from './catalogue.svelte';
import { nameTaken } from './rename';

async function change(id: string, failureTitle: string, work: () => Promise<void>): Promise<void> {
  activity.notice = null;
  await whileLocked(id, work).catch((error: unknown) =>
    activity.fail(failureTitle, describeStorageError(error)),
  );
  // It is backed up at once, so that restoring leaves it where it is now.
  void catalogue.schedule.flush();
  await catalogue.refresh();
}

export function moveToBin(id: string): Promise<void> {
  return change(id, 'The project was not deleted', () => catalogue.store.setBinned(id, true));
}

export function putBack(id: string): Promise<void> {
  return change(id, 'The project was not put back', async () => {
    const row = await catalogue.store.row(id);
    if (!row) return;
    const { name } = await catalogue.store.add(row.project);
    if (name !== row.project.name)
      activity.report(`Put back as ${name}`, [nameTaken(row.project.name)]);
  });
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
