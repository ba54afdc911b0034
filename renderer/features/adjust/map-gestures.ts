import type { MapPointer, PlanMap } from '../../map/plan-map';
import { streetUnder } from '../../map/select-streets';
import { coverageOf } from '../../state/chosen-streets';
import type { ProjectDocument } from '../../state/document.svelte';
import type { DropTarget, Proposal } from '../../state/proposal.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import { dragVisits } from '../../ui/drag-visits';

/** Stops that are dropped on another go beside it, and on a route's line wherever on that route is best. */
export function dropTargetOfStops(
  doc: ProjectDocument,
  { pin, route }: MapPointer,
  ids: string[],
): DropTarget {
  if (pin && ids.includes(pin.key)) return undefined;
  if (typeof pin?.owner === 'number')
    return { vehicleId: doc.vehicleIds[pin.owner], beside: pin.key };
  return route === null ? undefined : { vehicleId: doc.vehicleIds[route] };
}

/** Streets go to the route under the pointer. */
export function dropTargetOfStreets(
  doc: ProjectDocument,
  pointer: MapPointer,
  ids: string[],
): DropTarget {
  const { pin } = pointer;
  const { served } = coverageOf(doc.savedPlan);
  const owner =
    typeof pin?.owner === 'number'
      ? pin.owner
      : served.get(streetUnder(doc, pointer)?.id ?? '')?.route;
  const isOwn = ids.every((id) => served.get(id)?.route === owner);
  return owner === undefined || isOwn ? undefined : { vehicleId: doc.vehicleIds[owner] };
}

/** A press on a stop may drag it, with the other orders at its door. A street must be selected first, or the map could not be dragged. */
export function dragOnMap(
  doc: ProjectDocument,
  selection: SelectionState,
  proposal: Proposal,
  map: PlanMap,
  press: PointerEvent,
): void {
  const pointer = map.pointerAt(press);
  const street = streetUnder(doc, pointer);
  const isSelected = street && selection.inspected.streets.includes(street);
  const ids = pointer.pin?.ids.length ? pointer.pin.ids : isSelected ? [street.id] : [];
  if (ids.length === 0 || !doc.savedPlan) return;
  map.suspendPanning();
  dragVisits(doc, selection, proposal, ids[0], press, ids);
}
