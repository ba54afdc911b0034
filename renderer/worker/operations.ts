import { backupOperations } from './backup-operations';
import { editingOperations } from './editing-operations';
import { fileOperations } from './file-operations';
import { labOperations } from './lab-operations';
import { layerOperations } from './layer-operations';
import { LoadedProject } from './loaded-project';
import { mapOperations } from './map-operations';
import { orderOperations } from './order-operations';
import { projectOperations } from './project-operations';
import { searchOperations } from './search-operations';
import { sheetOperations } from './sheet-operations';
import { streetOperations } from './street-operations';
import { withState } from './with-state';
import type { WithState } from './with-state';

/** Everything that a worker can be asked to do. Maps are passed packed. */
export type Operations = typeof fileOperations &
  typeof backupOperations &
  typeof mapOperations &
  typeof orderOperations &
  WithState<typeof projectOperations> &
  WithState<typeof streetOperations> &
  WithState<typeof layerOperations> &
  WithState<typeof searchOperations> &
  WithState<typeof editingOperations> &
  WithState<typeof sheetOperations> &
  WithState<typeof labOperations>;

export function createOperations(onProgress: (fraction: number) => void): Operations {
  const loaded = new LoadedProject();
  return {
    ...fileOperations,
    ...backupOperations,
    ...mapOperations,
    ...orderOperations,
    ...withState(projectOperations, loaded),
    ...withState(streetOperations, { loaded, cached: null }),
    ...withState(layerOperations, { layer: null }),
    ...withState(searchOperations, { onProgress, search: null }),
    ...withState(editingOperations, loaded),
    ...withState(sheetOperations, onProgress),
    ...withState(labOperations, { onProgress, study: null }),
  };
}
