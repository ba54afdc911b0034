import { distanceM, interpolate, lonLatOf } from '../../shared/geometry/geo';
import type { LonLat } from '../../shared/geometry/geo';
import type { Street } from '../../shared/model/project';
import type { PlanMap, Pointing } from '../map/plan-map';
import { vehicleIdOfStreet } from '../streets/chosen-streets';
import { selectionOf } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace.svelte';
import { followPointer } from './follow-pointer';

/** Of a click's reach. A brush that reached as far would take every side street that it passed. */
const BRUSH_SHARE = 0.6;

export function streetUnder(
  { streets }: Workspace,
  { position, reachM }: Pointing,
): Street | undefined {
  return streets.near(lonLatOf(position), reachM).at(0);
}

/** Gathers the streets that the pointer passes over, shows what moving them would do, and moves them on release. */
export function paint(
  workspace: Workspace,
  map: PlanMap,
  press: PointerEvent,
  vehicleId: string,
): void {
  const { proposal, streets } = workspace;
  map.holdStill();
  const painted = new Set<string>();
  let last: LonLat | undefined;
  const follow = (event: PointerEvent): void => {
    // Esc has cancelled it.
    if (painted.size > 0 && !proposal.drag) return;
    const { position, reachM } = map.pointingAt(event);
    const [place, brushM, count] = [lonLatOf(position), BRUSH_SHARE * reachM, painted.size];
    const from = last ?? place;
    const steps = Math.ceil(distanceM(from, place) / brushM) || 1;
    for (let step = 1; step <= steps; step++) {
      const id = streets.near(interpolate(from, place, step / steps), brushM).at(0)?.id;
      if (id !== undefined && vehicleIdOfStreet(workspace, id) !== vehicleId) painted.add(id);
    }
    last = place;
    if (painted.size === 0) return;
    const ids = [...painted];
    proposal.drag = { ids, x: event.clientX, y: event.clientY };
    if (painted.size > count) proposal.propose({ kind: 'move', ids, to: { vehicleId } });
  };
  workspace.selection = selectionOf(null, []);
  follow(press);
  followPointer(follow, (isLetGo) => proposal.drop(isLetGo));
}
