import { distanceM, isInside, lonLatOf } from '../../shared/geometry/geo';
import type { LonLat } from '../../shared/geometry/geo';
import { selectFound } from '../streets/street-choice';
import { activity } from '../ui/activity.svelte';
import { selectedKeys, selectionOf } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace.svelte';

export function takeLasso(workspace: Workspace): void {
  const what = workspace.project.job === 'deliveries' ? 'stops' : 'streets';
  workspace.tool = {
    name: 'lasso',
    prompt: `Draw around the ${what}. Shift and drag does the same.`,
    onClick: () => undefined,
    onEnter: (position) => takePolygon(workspace, [lonLatOf(position)]),
  };
}

export function takePolygon(workspace: Workspace, corners: LonLat[] = []): void {
  workspace.tool = {
    name: 'polygon',
    prompt:
      corners.length < 3
        ? 'Click the corners of an area.'
        : 'Click more corners, or the first or last again to finish.',
    sketch: corners,
    onClick(position, reachM, isAdding) {
      const place = lonLatOf(position);
      const isOn = (corner?: LonLat): boolean =>
        corner !== undefined && distanceM(corner, place) <= reachM;
      if (!isOn(corners.at(0)) && !isOn(corners.at(-1)))
        takePolygon(workspace, [...corners, place]);
      else if (corners.length > 2) {
        workspace.tool = null;
        if (workspace.project.job !== 'deliveries')
          void selectStreetsIn(workspace, corners, isAdding);
        else selectOrders(workspace, ordersIn(workspace, corners), isAdding);
      }
    },
  };
}

export async function selectStreetsIn(
  workspace: Workspace,
  loop: LonLat[],
  isAdding?: boolean,
): Promise<void> {
  if (loop.length < 3 || !workspace.roads) return;
  if (!(await selectFound(workspace, { kind: 'inside', loop }, isAdding)))
    activity.report('No street was selected', ['None has its middle inside that outline.']);
}

export function selectOrders(workspace: Workspace, ids: string[], isAdding?: boolean): void {
  const { selection } = workspace;
  const kept = isAdding ? selectedKeys(selection) : [];
  workspace.selection = selectionOf(selection.route, [...new Set([...kept, ...ids])]);
}

/** While a route is selected, the map shows only its stops. */
function ordersIn({ project, plan, selection }: Workspace, loop: LonLat[]): string[] {
  const visits = selection.route === null ? undefined : plan?.routes.at(selection.route)?.visits;
  return project.orders
    .filter(({ location }) => location && isInside(lonLatOf(location), loop))
    .map(({ id }) => id)
    .filter((id) => visits?.some((visit) => visit.id === id) ?? true);
}
