import { isLayerName, isTableName } from '../../../shared/io/gis/layer-files';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import type { PanelState } from '../../state/panel-state.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import { importLayer } from './import-layer';
import { importMap } from './import-map';
import { importOrders } from './import-orders';

export function importDropped(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  panel: PanelState,
  files: File[],
): Promise<void> {
  const { streets, orders } = doc.job;
  const [file] = files;
  const isLayer = files.some(({ name }) => isLayerName(name));
  // A table holds orders, if the job has any.
  if (streets && (isLayer || (!orders && isTableName(file.name))))
    return importLayer(doc, selection, mapState, panel, files);
  const isMap = !orders || (!isLayer && /\.(pbf|osm|xml)$/i.test(file.name));
  return isMap ? importMap(doc, panel, file) : importOrders(doc, selection, mapState, panel, files);
}

/** Rows copied from a spreadsheet, or a file copied in a folder. */
export function importPasted(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  panel: PanelState,
  data: DataTransfer,
): void {
  const text = data.getData('text/plain');
  // Excel puts a picture of the cells beside their text.
  const file = text.trim().includes('\n')
    ? new File([`${text}\n`], 'Pasted rows')
    : data.files.item(0);
  if (file && !doc.job.streets) void importDropped(doc, selection, mapState, panel, [file]);
}
