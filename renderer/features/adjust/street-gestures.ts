import { distanceM, interpolate, lonLatOf } from '../../../shared/geometry/geo';
import type { LonLat } from '../../../shared/geometry/geo';
import type { PlanMap } from '../../map/plan-map';
import { editAndReroute } from '../../state/apply-change';
import { coverageOf, vehicleIdOfStreet } from '../../state/chosen-streets';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import type { Proposal } from '../../state/proposal.svelte';
import type { ProjectQueries } from '../../state/queries.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import { endDrag } from '../../ui/drag-visits';
import { followPointer } from '../../ui/follow-pointer';

/** The brush's radius, as a share of a click's. A full one would take every side street that it passed. */
const BRUSH_SHARE = 0.6;

/** Gathers the streets that the pointer passes over, shows what moving them would do, and moves them on release. */
export function paint(
  doc: ProjectDocument,
  selection: SelectionState,
  proposal: Proposal,
  map: PlanMap,
  press: PointerEvent,
  vehicleId: string,
): void {
  const { streets } = doc;
  map.suspendPanning();
  const painted = new Set<string>();
  let last: LonLat | undefined;
  const follow = (event: PointerEvent): void => {
    // Esc has cancelled it.
    if (painted.size > 0 && !proposal.drag) return;
    const { position, reachM } = map.pointerAt(event);
    const [place, brushM, count] = [lonLatOf(position), BRUSH_SHARE * reachM, painted.size];
    const from = last ?? place;
    const steps = Math.ceil(distanceM(from, place) / brushM) || 1;
    for (let step = 1; step <= steps; step++) {
      const id = streets.near(interpolate(from, place, step / steps), brushM).at(0)?.id;
      if (id !== undefined && vehicleIdOfStreet(doc, id) !== vehicleId) painted.add(id);
    }
    last = place;
    if (painted.size === 0) return;
    const ids = [...painted];
    proposal.drag = { ids, x: event.clientX, y: event.clientY };
    if (painted.size > count) proposal.propose({ kind: 'move', ids, to: { vehicleId } });
  };
  selection.select(null, []);
  follow(press);
  followPointer(follow, (isReleased) => endDrag(proposal, isReleased));
}

/** Paints onto the selected route, or else onto that of a selected street. */
export function startBrush(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  queries: ProjectQueries,
  vehicleId?: string,
): void {
  const { savedPlan, vehicleIds } = doc;
  const route =
    selection.route ?? coverageOf(savedPlan).served.get(selection.item?.key ?? '')?.route;
  selection.select(null, []);
  const onto = vehicleId ?? vehicleIds[route ?? 0];
  mapState.tool = {
    name: 'paint',
    prompt: 'Drag over streets to move them.',
    vehicleId: onto,
    onClick: () => undefined,
    onEnter(position, reachM) {
      const id = doc.streets.near(lonLatOf(position), reachM).at(0)?.id;
      if (id !== undefined && vehicleIdOfStreet(doc, id) !== onto)
        void editAndReroute(doc, queries, {}, { kind: 'move', ids: [id], to: { vehicleId: onto } });
    },
  };
}

/** Proposes the nearest other route, which is most often the one that is meant. */
export function proposeStreetMove(
  doc: ProjectDocument,
  selection: SelectionState,
  proposal: Proposal,
): void {
  const { inspected } = selection;
  const { savedPlan, vehicleIds, vehicles, streets } = doc;
  const { served } = coverageOf(savedPlan);
  const [first] = inspected.streets;
  const own = served.get(first.id)?.route;
  const neighbour = streets.closest(
    first.line[0],
    ({ id }) => (served.get(id)?.route ?? own) !== own,
  );
  const route = served.get(neighbour?.id ?? '')?.route;
  const vehicleId =
    route === undefined
      ? (
          vehicles.find(({ id, isAvailable }) => isAvailable && id !== vehicleIds[own ?? -1]) ??
          vehicles.at(0)
        )?.id
      : vehicleIds[route];
  if (vehicleId === undefined) return;
  const ids = inspected.streets.map(({ id }) => id);
  proposal.propose({ kind: 'move', ids, to: { vehicleId } });
}
