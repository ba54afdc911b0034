import { newId, OSM_CREDIT } from '../../shared/project/defaults';
import { counted } from '../../shared/units';
import { chosenClasses } from '../streets/street-choice';
import { activity } from '../ui/activity.svelte';
import type { Workspace } from '../workspace/workspace.svelte';
import { bytesOf, pickFile } from './pick-file';

export async function importMap(workspace: Workspace, dropped?: File): Promise<void> {
  const file = dropped ?? (await pickFile('.pbf,.osm,.xml'));
  if (!file) return;
  await activity.run(`Reading ${file.name}`, 'The map was not imported', async ({ engine }) => {
    const source = await bytesOf(file);
    const roads = await engine.call('readMap', file.name, source);
    const streets = await engine.call('streetsOfClasses', roads, chosenClasses(workspace.project));
    const map = { id: newId(), fileName: file.name, credit: OSM_CREDIT };
    await workspace.edit({ map, streets }, { map: { source, roads } });
    workspace.showNextStep();
  });
}

/** Today's file takes the place of the orders that were there. */
export async function importOrders(workspace: Workspace, dropped?: File): Promise<void> {
  const file = dropped ?? (await pickFile('.csv,.tsv,.txt'));
  if (!file) return;
  await activity.run(`Reading ${file.name}`, 'The orders were not imported', async ({ engine }) => {
    const { orders, warnings } = await engine.call('readOrders', file.name, await bytesOf(file));
    const replaced = workspace.project.orders.length;
    await workspace.edit({ orders, planId: null });
    const inPlaceOf = replaced > 0 ? `, in place of the ${replaced} before` : '';
    activity.report(`Imported ${counted(orders.length, 'order')}${inPlaceOf}`, warnings);
    workspace.showNextStep();
    workspace.viewRequests++;
  });
}

export function importDropped(workspace: Workspace, file: File): Promise<void> {
  const isMap = workspace.project.job === 'gritting' || /\.(pbf|osm|xml)$/i.test(file.name);
  return (isMap ? importMap : importOrders)(workspace, file);
}
