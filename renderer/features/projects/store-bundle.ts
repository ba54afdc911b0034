import { UserError } from '../../../shared/base/user-error';
import type { ProjectBundle } from '../../../shared/model/bundle';
import { describeStorageError } from '../../storage/storage-error';
import type { WorkerClient } from '../../worker/client';
import { catalogue } from './catalogue.svelte';

/** Stores a whole project, with the roads of its map, in one transaction. */
export async function storeBundle(bundle: ProjectBundle, worker: WorkerClient): Promise<void> {
  const { project, plans, days, mapSource: source } = bundle;
  const map =
    project.map && source
      ? { source, roads: await worker.call('readMap', project.map.fileName, source) }
      : undefined;
  await catalogue.store.saveWhole(project, { map, plans, days }).catch((error: unknown) => {
    catalogue.store.forgetUnsaved();
    throw new UserError(describeStorageError(error));
  });
}
