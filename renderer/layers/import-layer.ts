import { LAYER_EXTENSIONS, TABLE_EXTENSIONS } from '../../shared/io/gis/layer-files';
import { importOrders } from '../import/import-orders';
import { pickFiles } from '../import/pick-file';
import { activity } from '../ui/activity.svelte';
import type { Workspace } from '../workspace/workspace.svelte';
import { layerDialog, LayerImport } from './layer-import.svelte';

/** Reads a layer, and shows what would come of it: streets, or a refuse project's bins. A loose shapefile is several files. */
export async function importLayer(workspace: Workspace, dropped?: File[]): Promise<void> {
  const files =
    dropped ??
    (await pickFiles([...LAYER_EXTENSIONS, ...TABLE_EXTENSIONS].map((own) => `.${own}`).join()));
  if (files.length === 0 || layerDialog.work) return;
  const isPoints = await activity.run(
    'Reading the layer',
    'The layer was not imported',
    async (job) => {
      const work = new LayerImport(workspace, job.engine, files);
      if (!(await work.read(workspace.project.job === 'refuse'))) return true;
      job.keepEngine();
      layerDialog.work = work;
      return false;
    },
  );
  if (isPoints) await importOrders(workspace, files);
}
