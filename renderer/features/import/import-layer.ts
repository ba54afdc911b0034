import { LAYER_EXTENSIONS, TABLE_EXTENSIONS } from '../../../shared/io/gis/layer-files';
import { pickFiles } from '../../host/pick-file';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import type { PanelState } from '../../state/panel-state.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import { importOrders } from './import-orders';
import { layerDialog, LayerImport } from './layer-import.svelte';

/** Reads a layer and opens the dialog for its streets, or for its points if the job has orders. */
export async function importLayer(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  panel: PanelState,
  dropped?: File[],
): Promise<void> {
  const files =
    dropped ??
    (await pickFiles([...LAYER_EXTENSIONS, ...TABLE_EXTENSIONS].map((own) => `.${own}`).join()));
  if (files.length === 0 || layerDialog.work) return;
  const isPoints = await activity.run(
    'Reading the layer',
    'The layer was not imported',
    async (running) => {
      const work = new LayerImport(doc, selection, mapState, panel, running.worker, files);
      if (!(await work.read(doc.job.orders !== null))) return true;
      running.keepWorker();
      layerDialog.work = work;
      return false;
    },
  );
  if (isPoints) await importOrders(doc, selection, mapState, panel, files);
}
