import { counted } from '../../shared/base/units';
import { messageOf } from '../../shared/base/user-error';
import type { Backup } from '../../shared/host/backups';
import type { ProjectBundle } from '../../shared/io/projects/project-file';
import { Cancelled } from '../engine/engine';
import type { Engine } from '../engine/engine';
import { host, valueOf } from '../host/host';
import { whileLocked } from '../storage/project-lock';
import { activity } from '../ui/activity.svelte';
import { catalogue } from './catalogue.svelte';
import type { LostProject } from './catalogue.svelte';
import { dateAndTime } from './date-and-time';
import { storeBundle } from './store-bundle';

export async function readBackup(backup: Backup, engine: Engine): Promise<ProjectBundle> {
  const bytes = valueOf(await host.readBackup(backup.projectId, backup.savedAt));
  return engine.call('readProjectFile', `${backup.name}, ${dateAndTime(backup.savedAt)}`, bytes);
}

/** Brings back each lost project from its newest backup that opens. */
export function restoreLost(): Promise<void> {
  return activity.run('Restoring projects', 'Restoring failed', async ({ engine }) => {
    const { lost, fault, database } = catalogue;
    if (fault) await database.delete({ disableAutoOpen: false });
    const warnings: string[] = [];
    let count = 0;
    try {
      for (const project of lost)
        if (await whileLocked(project.id, () => restore(project, engine, warnings))) count++;
    } finally {
      await catalogue.refresh();
    }
    activity.report(`Restored ${counted(count, 'project')}`, warnings);
  });
}

async function restore(
  { id, backups }: LostProject,
  engine: Engine,
  warnings: string[],
): Promise<boolean> {
  // Another window may have restored it, and worked on it since.
  if (await catalogue.store.row(id)) return false;
  for (const backup of backups) {
    const bundle = await readBackup(backup, engine).catch((error: unknown) => {
      if (error instanceof Cancelled) throw error;
      warnings.push(messageOf(error));
    });
    // A file that was put in the wrong folder must not replace the project that it belongs to.
    if (bundle?.project.id !== id) continue;
    await storeBundle(bundle, engine);
    return true;
  }
  return false;
}
