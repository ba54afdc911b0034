import type { LatLon } from '../../shared/geo';
import { newDepot } from '../../shared/project/defaults';
import type { Workspace } from '../workspace/workspace.svelte';

export function pickDepot(workspace: Workspace): void {
  workspace.tool = {
    name: 'depot',
    prompt: 'Click the map where the vehicles start and finish.',
    onClick: (position) => moveDepot(workspace, position),
  };
}

export function moveDepot(workspace: Workspace, position: LatLon): void {
  const { depots } = workspace.project;
  if (workspace.tool?.name === 'depot') workspace.tool = null;
  void workspace.edit({
    depots: [{ ...(depots.at(0) ?? newDepot(position)), ...position }, ...depots.slice(1)],
  });
}
