import { counted } from '../../shared/units';
import { activity } from '../ui/activity.svelte';
import type { Workspace } from '../workspace/workspace.svelte';
import { importMap } from './import-map';
import { bytesOf, pickFile } from './pick-file';

/** Today's file takes the place of the orders that were there. */
export async function importOrders(workspace: Workspace, dropped?: File): Promise<void> {
  const file = dropped ?? (await pickFile('.csv,.tsv,.txt'));
  if (!file) return;
  await activity.run(`Reading ${file.name}`, 'The orders were not imported', async ({ engine }) => {
    const { orders: read, warnings } = await engine.call(
      'readOrders',
      file.name,
      await bytesOf(file),
    );
    const orders = await engine.call(
      'locateOrders',
      read,
      workspace.project.addressCorrections,
      workspace.packedRoads,
    );
    const replaced = workspace.project.orders.length;
    await workspace.edit({ orders, planId: null });
    const inPlaceOf = replaced > 0 ? `, in place of the ${replaced} before` : '';
    activity.report(`Imported ${counted(orders.length, 'order')}${inPlaceOf}`, warnings);
    if (orders.some(({ location }) => location === null)) workspace.openStep = 'work';
    else workspace.showNextStep();
    workspace.viewRequests++;
  });
}

export function importDropped(workspace: Workspace, file: File): Promise<void> {
  const isMap = workspace.project.job === 'gritting' || /\.(pbf|osm|xml)$/i.test(file.name);
  return (isMap ? importMap : importOrders)(workspace, file);
}
