import { lonLatOf } from '../../shared/geometry/geo';
import { selectFound } from '../streets/street-choice';
import { NOTHING_SELECTED, selectedKeys, selectionOf } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace.svelte';
import type { Pointing } from './plan-map';

/** Selects the stop, route or street that was clicked. */
export async function selectAt(
  workspace: Workspace,
  { position, reachM, pin, route, isAdding }: Pointing,
): Promise<void> {
  const { project, roads, selection } = workspace;
  if (pin?.signpost === 'route' && typeof pin.owner === 'number') {
    workspace.selection = { route: pin.owner, item: null };
  } else if (pin && isAdding) {
    workspace.selection = selectionOf(selection.route, [
      ...new Set([...pin.ids, ...selectedKeys(selection)]),
    ]);
  } else if (pin) {
    workspace.selection = {
      route: selection.route,
      item: { key: pin.key, lines: [[pin.at]] },
      others: pin.ids.slice(1),
    };
  } else if (project.job === 'deliveries' || !roads) {
    workspace.selection = { route, item: null };
  } else {
    const place = lonLatOf(position);
    const isFound = await selectFound(workspace, { kind: 'at', place, reachM }, isAdding);
    if (!isFound && !isAdding) workspace.selection = NOTHING_SELECTED;
  }
}
