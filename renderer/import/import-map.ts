import { counted } from '../../shared/base/units';
import { newId, OSM_CREDIT } from '../../shared/model/defaults';
import type { MapArea } from '../../shared/roads/osm/cut';
import { activity } from '../ui/activity.svelte';
import type { Workspace } from '../workspace/workspace.svelte';
import { areaQuestion } from './area-question.svelte';
import { bytesOf, pickFile } from './pick-file';

const MAP_FILES = '.pbf,.osm,.xml';
const FAILURE = 'The map was not imported';
/** A file this large is a county or more, so the planner is asked which part is needed. */
const LARGE_BYTES = 25 * 2 ** 20;

export async function importMap(workspace: Workspace, dropped?: File): Promise<void> {
  const file = dropped ?? (await pickFile(MAP_FILES));
  if (file)
    await (file.size > LARGE_BYTES
      ? importPartOfMap(workspace, file)
      : read(workspace, file, null));
}

export async function importPartOfMap(workspace: Workspace, chosen?: File): Promise<void> {
  const file = chosen ?? (await pickFile(MAP_FILES));
  if (!file) return;
  const settlements = await activity.run(
    `Looking for towns in ${file.name}`,
    FAILURE,
    ({ engine }) => engine.call('settlementsIn', file),
  );
  const area = settlements && (await areaQuestion.ask(file.name, settlements));
  if (area) await read(workspace, file, area === 'whole' ? null : area);
}

async function read(workspace: Workspace, file: File, area: MapArea | null): Promise<void> {
  await activity.run(`Reading ${file.name}`, FAILURE, async ({ engine }) => {
    const source = area ? await engine.call('cutMap', file, area) : await bytesOf(file);
    const roads = await engine.call('readMap', file.name, source);
    const { streets, orders, lostCount } = await engine.call(
      'moveToMap',
      workspace.project,
      // A layer's roads are all of one class, which says nothing of that class on a real map.
      workspace.project.map?.isLayer ? null : workspace.packedRoads,
      roads,
    );
    const map = { id: newId(), fileName: file.name, credit: OSM_CREDIT };
    await workspace.edit({ map, streets, orders }, { map: { source, roads } });
    if (lostCount === 0) {
      workspace.showNextStep();
      return;
    }
    workspace.openStep = 'map';
    activity.report(`Imported ${file.name}`, [
      `${counted(lostCount, 'of your changes or chosen streets is', 'of your changes or chosen streets are')} not on this map. See the list under Map.`,
    ]);
  });
}
