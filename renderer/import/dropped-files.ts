import { isLayerName, isTableName } from '../../shared/io/gis/layer-files';
import { importLayer } from '../layers/import-layer';
import type { Workspace } from '../workspace/workspace.svelte';
import { importMap } from './import-map';
import { importOrders } from './import-orders';

export function importDropped(workspace: Workspace, files: File[]): Promise<void> {
  const { job } = workspace.project;
  const [file] = files;
  const isLayer = files.some(({ name }) => isLayerName(name));
  if (job === 'gritting' ? isLayer || isTableName(file.name) : job === 'refuse' && isLayer)
    return importLayer(workspace, files);
  const isMap = job === 'gritting' || (!isLayer && /\.(pbf|osm|xml)$/i.test(file.name));
  return isMap ? importMap(workspace, file) : importOrders(workspace, files);
}

/** Rows copied from a spreadsheet, or a file copied in a folder. */
export function importPasted(workspace: Workspace, data: DataTransfer): void {
  const text = data.getData('text/plain');
  // Excel puts a picture of the cells beside their text.
  const file = text.trim().includes('\n')
    ? new File([`${text}\n`], 'Pasted rows')
    : data.files.item(0);
  if (file && workspace.project.job === 'deliveries') void importDropped(workspace, [file]);
}
