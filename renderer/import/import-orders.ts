import { UserError } from '../../shared/base/user-error';
import {
  isSidecarName,
  LAYER_EXTENSIONS,
  stemOf,
  TABLE_EXTENSIONS,
} from '../../shared/io/gis/layer-files';
import { activity } from '../ui/activity.svelte';
import { JOB_WORDS } from '../ui/job-words';
import type { Workspace } from '../workspace/workspace.svelte';
import { OrderImport } from './order-import.svelte';
import { pickFiles } from './pick-file';

const ORDER_FILES = [...TABLE_EXTENSIONS, ...LAYER_EXTENSIONS].map((own) => `.${own}`).join();

/** Reads a file, and shows what would come of it. A loose shapefile is several files. */
export async function importOrders(workspace: Workspace, dropped?: File[]): Promise<void> {
  const files = dropped ?? (await pickFiles(ORDER_FILES));
  const file = files.find(({ name }) => !isSidecarName(name)) ?? files.at(0);
  if (!file || workspace.orderImport) return;
  const failure = `The ${JOB_WORDS[workspace.project.job].order}s were not imported`;
  await activity.run(`Reading ${file.name}`, failure, async (job) => {
    const companions = files.filter((own) => own !== file);
    if (
      companions.some(
        ({ name }) => stemOf(name) !== stemOf(file.name) && !name.startsWith(file.name),
      )
    )
      throw new UserError('Choose one file at a time, or the files of one shapefile.');
    const sheets = await job.engine.call(
      'openOrders',
      file,
      companions,
      workspace.project.columnChoices,
    );
    const started = new OrderImport(
      workspace,
      job.engine,
      file.name,
      sheets,
      () => (workspace.orderImport = null),
    );
    await started.read();
    job.keepEngine();
    workspace.orderImport = started;
  });
}
