import { UserError } from '../../../shared/base/user-error';
import type { ProjectBundle } from '../../../shared/model/bundle';
import type { Project } from '../../../shared/model/project';
import { describeStorageError } from '../../storage/storage-error';
import type { WorkerClient } from '../../worker/client';
import { catalogue } from './catalogue.svelte';

/** Stores a whole project, with the roads of its map, in one transaction. Gives it as it is now named. */
export async function storeBundle(
  bundle: ProjectBundle,
  worker: WorkerClient,
  isBinned = false,
): Promise<Project> {
  const { project, plans, days, mapSource: source } = bundle;
  const map =
    project.map && source
      ? { source, roads: await worker.call('readMap', project.map.fileName, source) }
      : undefined;
  const { store } = catalogue;
  try {
    if (!isBinned) return await store.add(project, { map, plans, days });
    await store.saveWhole(project, { map, plans, days });
    await store.setBinned(project.id, true);
    return project;
  } catch (error) {
    store.forgetUnsaved();
    throw new UserError(describeStorageError(error));
  }
}
