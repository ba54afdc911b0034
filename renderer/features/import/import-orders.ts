import { UserError } from '../../../shared/base/user-error';
import {
  isSidecarName,
  LAYER_EXTENSIONS,
  stemOf,
  TABLE_EXTENSIONS,
} from '../../../shared/io/gis/layer-files';
import { pickFiles } from '../../host/pick-file';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import type { PanelState } from '../../state/panel-state.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import { orderDialog, OrderImport } from './order-import.svelte';

const ORDER_FILES = [...TABLE_EXTENSIONS, ...LAYER_EXTENSIONS].map((own) => `.${own}`).join();

/** Reads a file and opens the import dialog. An unzipped shapefile is several files. */
export async function importOrders(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  panel: PanelState,
  dropped?: File[],
): Promise<void> {
  const files = dropped ?? (await pickFiles(ORDER_FILES));
  const file = files.find(({ name }) => !isSidecarName(name)) ?? files.at(0);
  if (!file || orderDialog.work) return;
  const failure = `The ${doc.job.words.order}s were not imported`;
  await activity.run(`Reading ${file.name}`, failure, async (running) => {
    const companions = files.filter((own) => own !== file);
    if (
      companions.some(
        ({ name }) => stemOf(name) !== stemOf(file.name) && !name.startsWith(file.name),
      )
    )
      throw new UserError('Choose one file at a time, or the files of one shapefile.');
    const sheets = await running.worker.call(
      'openOrders',
      file,
      companions,
      doc.project.columnChoices,
    );
    const started = new OrderImport(
      doc,
      selection,
      mapState,
      panel,
      running.worker,
      file.name,
      sheets,
    );
    await started.read();
    running.keepWorker();
    orderDialog.work = started;
  });
}
