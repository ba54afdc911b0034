import type { PagePoint } from '../../shared/cartography/polyline';
import { selectOrders, selectStreetsIn } from '../map/area-tools';
import type { PlanMap } from '../map/plan-map';
import { treatmentsOf } from '../streets/chosen-streets';
import type { Workspace } from '../workspace/workspace.svelte';
import type { Aim } from './drop-target';
import { followPointer, swallowNextClick } from './follow-pointer';
import { streetUnder } from './street-gestures';

/** Stops dropped on another go beside it, and on a route's line wherever on that route is best. Streets go to the route under the pointer. */
export function aimOnMap(
  workspace: Workspace,
  map: PlanMap,
  event: PointerEvent,
  ids: string[],
): Aim {
  const pointing = map.pointingAt(event);
  const { pin, route } = pointing;
  if (workspace.project.job !== 'deliveries') {
    const { served } = treatmentsOf(workspace.savedPlan);
    const owner =
      typeof pin?.owner === 'number'
        ? pin.owner
        : served.get(streetUnder(workspace, pointing)?.id ?? '')?.route;
    const isOwn = ids.every((id) => served.get(id)?.route === owner);
    return owner === undefined || isOwn ? undefined : { vehicleId: workspace.vehicleIds[owner] };
  }
  if (pin && ids.includes(pin.key)) return undefined;
  if (typeof pin?.owner === 'number')
    return { vehicleId: workspace.vehicleIds[pin.owner], beside: pin.key };
  return route === null ? undefined : { vehicleId: workspace.vehicleIds[route] };
}

/** A press on a stop may drag it, with the other orders at its door. A street must be selected first, or the map could not be dragged. */
export function grabOnMap(workspace: Workspace, map: PlanMap, press: PointerEvent): void {
  const pointing = map.pointingAt(press);
  const street = streetUnder(workspace, pointing);
  const isSelected = street && workspace.inspected.streets.includes(street);
  const ids = pointing.pin?.ids.length ? pointing.pin.ids : isSelected ? [street.id] : [];
  if (ids.length === 0 || !workspace.savedPlan) return;
  map.holdStill();
  workspace.proposal.grab(ids[0], press, ids);
}

/** Follows the pointer, and selects the orders or streets inside the loop. With Ctrl they join the selection. */
export function lasso(
  workspace: Workspace,
  map: PlanMap,
  press: PointerEvent,
  show: (loop: PagePoint[] | null) => void,
): void {
  map.holdStill();
  const loop: PagePoint[] = [];
  const follow = (event: PointerEvent): void => {
    loop.push(map.pointOf(event));
    show([...loop]);
  };
  const release = (isLetGo: boolean): void => {
    show(null);
    if (!isLetGo) return;
    swallowNextClick();
    if (workspace.tool?.name === 'lasso') workspace.tool = null;
    const isAdding = press.ctrlKey || press.metaKey;
    if (workspace.project.job === 'deliveries') {
      const inside = map.pinsInside(loop).flatMap(({ ids }) => ids);
      selectOrders(workspace, inside, isAdding);
    } else {
      const places = loop.map((point) => map.placeAt(point));
      void selectStreetsIn(workspace, places, isAdding);
    }
  };
  follow(press);
  followPointer(follow, release);
}
