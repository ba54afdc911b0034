import { newId } from '../../../shared/base/ids';
import { counted } from '../../../shared/base/units';
import { OSM_CREDIT } from '../../../shared/model/defaults';
import type { MapArea } from '../../../shared/roads/osm/cut';
import { pickFile } from '../../host/pick-file';
import { bytesOf } from '../../host/read-file';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { PanelState } from '../../state/panel-state.svelte';
import { areaQuestion } from './area-question.svelte';

const MAP_FILES = '.pbf,.osm,.xml';
const FAILURE = 'The map was not imported';
/** A file this large is a county or more, so the planner is asked which part is needed. */
const LARGE_BYTES = 25 * 2 ** 20;

export async function importMap(
  doc: ProjectDocument,
  panel: PanelState,
  dropped?: File,
): Promise<void> {
  const file = dropped ?? (await pickFile(MAP_FILES));
  if (file)
    await (file.size > LARGE_BYTES
      ? importPartOfMap(doc, panel, file)
      : read(doc, panel, file, null));
}

export async function importPartOfMap(
  doc: ProjectDocument,
  panel: PanelState,
  chosen?: File,
): Promise<void> {
  const file = chosen ?? (await pickFile(MAP_FILES));
  if (!file) return;
  const settlements = await activity.run(
    `Looking for towns in ${file.name}`,
    FAILURE,
    ({ worker }) => worker.call('settlementsIn', file),
  );
  const area = settlements && (await areaQuestion.ask(file.name, settlements));
  if (area) await read(doc, panel, file, area === 'whole' ? null : area);
}

async function read(
  doc: ProjectDocument,
  panel: PanelState,
  file: File,
  area: MapArea | null,
): Promise<void> {
  await activity.run(`Reading ${file.name}`, FAILURE, async ({ worker }) => {
    const source = area ? await worker.call('cutMap', file, area) : await bytesOf(file);
    const roads = await worker.call('readMap', file.name, source);
    const { streets, orders, lostCount } = await worker.call(
      'moveToMap',
      doc.project,
      // A layer's roads all have one class, so its streets cannot be carried over by class.
      doc.project.map?.isLayer ? null : doc.packedRoads,
      roads,
    );
    const map = { id: newId(), fileName: file.name, credit: OSM_CREDIT };
    await doc.edit({ map, streets, orders }, { map: { source, roads } });
    if (lostCount === 0) {
      panel.showNextStep();
      return;
    }
    panel.openStep = 'map';
    activity.report(`Imported ${file.name}`, [
      `${counted(lostCount, 'of your changes or chosen streets is', 'of your changes or chosen streets are')} not on this map. See the list under Map.`,
    ]);
  });
}
