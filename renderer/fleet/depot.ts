import type { LatLon } from '../../shared/geometry/geo';
import { newDepot } from '../../shared/model/defaults';
import type { Depot } from '../../shared/model/project';
import type { Workspace } from '../workspace/workspace.svelte';
import type { Yards } from './yards';

export const YARD_NAMES: Record<Yards, string> = { depots: 'Depot', tips: 'Tip' };
const PROMPTS: Record<Yards, string> = {
  depots: 'Click the map where the depot is, or search for its address.',
  tips: 'Click the map where the tip is, or search for its address.',
};

/** An index past the last one adds another. */
export function pickDepot(workspace: Workspace, index = 0, yards: Yards = 'depots'): void {
  workspace.tool = {
    name: 'depot',
    prompt: PROMPTS[yards],
    onClick: (position) => moveDepot(workspace, index, position, yards),
  };
}

export function moveDepot(
  workspace: Workspace,
  index: number,
  { lat, lon }: LatLon,
  yards: Yards = 'depots',
): void {
  const list = workspace.project[yards];
  const name = YARD_NAMES[yards] + (index === 0 ? '' : ` ${index + 1}`);
  if (workspace.tool?.name === 'depot') workspace.tool = null;
  if (index < list.length) changeDepot(workspace, index, { lat, lon }, yards);
  else void workspace.edit({ [yards]: [...list, newDepot({ lat, lon }, name)] });
}

export function changeDepot(
  workspace: Workspace,
  index: number,
  changes: Partial<Depot>,
  yards: Yards = 'depots',
): void {
  const list = workspace.project[yards];
  void workspace.edit({ [yards]: list.with(index, { ...list[index], ...changes }) });
}
