import type { LatLon } from '../../shared/geo';
import { newDepot } from '../../shared/project/defaults';
import type { Workspace } from '../workspace/workspace.svelte';

export function moveDepot(workspace: Workspace, position: LatLon): void {
  const { depots } = workspace.project;
  workspace.isPlacingDepot = false;
  void workspace.edit({
    depots: [{ ...(depots.at(0) ?? newDepot(position)), ...position }, ...depots.slice(1)],
  });
}
