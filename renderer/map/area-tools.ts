import type { PagePoint } from '../../shared/cartography/polyline';
import { distanceM, isInside, lonLatOf } from '../../shared/geometry/geo';
import type { LonLat } from '../../shared/geometry/geo';
import { activity } from '../state/activity.svelte';
import type { ProjectDocument } from '../state/document.svelte';
import type { MapState } from '../state/map-state.svelte';
import type { ProjectQueries } from '../state/queries.svelte';
import type { SelectionState } from '../state/selection-state.svelte';
import { followPointer, ignoreNextClick } from '../ui/follow-pointer';
import type { PlanMap } from './plan-map';
import { roadAt } from './road-at';
import { selectFound } from './select-streets';

export function startLasso(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  queries: ProjectQueries,
): void {
  const what = doc.job.streets ? 'streets' : 'stops';
  mapState.tool = {
    name: 'lasso',
    prompt: `Draw around the ${what}. Shift and drag does the same.`,
    onClick: () => undefined,
    onEnter: (position) => startPolygon(doc, selection, mapState, queries, [lonLatOf(position)]),
  };
}

export function startPolygon(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  queries: ProjectQueries,
  corners: LonLat[] = [],
): void {
  mapState.tool = {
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
        startPolygon(doc, selection, mapState, queries, [...corners, place]);
      else if (corners.length > 2) {
        mapState.tool = null;
        if (doc.job.streets) void selectStreetsIn(doc, selection, queries, corners, isAdding);
        else selectOrders(selection, ordersIn(doc, selection, corners), isAdding);
      }
    },
  };
}

export async function selectStreetsIn(
  doc: ProjectDocument,
  selection: SelectionState,
  queries: ProjectQueries,
  loop: LonLat[],
  isAdding?: boolean,
): Promise<void> {
  if (loop.length < 3 || !doc.roads) return;
  if (!(await selectFound(doc, selection, queries, { kind: 'inside', loop }, isAdding)))
    activity.report('No street was selected', ['None has its middle inside that outline.']);
}

export function selectOrders(selection: SelectionState, ids: string[], isAdding?: boolean): void {
  const kept = isAdding ? selection.keys : [];
  selection.select(selection.route, [...new Set([...kept, ...ids])]);
}

/** While a route is selected, the map shows only its stops. */
function ordersIn(doc: ProjectDocument, selection: SelectionState, loop: LonLat[]): string[] {
  const { project, plan } = doc;
  const visits = selection.route === null ? undefined : plan?.routes.at(selection.route)?.visits;
  return project.orders
    .filter(({ location }) => location && isInside(lonLatOf(location), loop))
    .map(({ id }) => id)
    .filter((id) => visits?.some((visit) => visit.id === id) ?? true);
}

export function startPath(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  queries: ProjectQueries,
  from?: LonLat,
): void {
  mapState.tool = {
    name: 'path',
    prompt: `Click the road where it ${from ? 'ends' : 'starts'}.`,
    sketch: from && [from],
    onClick(position, reachM, isAdding) {
      const to = roadAt(doc, lonLatOf(position), reachM)?.at;
      if (!to || !from) {
        startPath(doc, selection, mapState, queries, from ?? to);
        return;
      }
      mapState.tool = null;
      void selectFound(
        doc,
        selection,
        queries,
        { kind: 'between', from, to, reachM },
        isAdding,
      ).then((isFound) => {
        if (!isFound)
          activity.report('No street was selected', ['No road joins those two places.']);
      });
    },
  };
}

/** Follows the pointer, and selects the orders or streets inside the loop. With Ctrl they join the selection. */
export function lasso(
  doc: ProjectDocument,
  selection: SelectionState,
  mapState: MapState,
  queries: ProjectQueries,
  map: PlanMap,
  press: PointerEvent,
  show: (loop: PagePoint[] | null) => void,
): void {
  map.suspendPanning();
  const loop: PagePoint[] = [];
  const follow = (event: PointerEvent): void => {
    loop.push(map.pointOf(event));
    show([...loop]);
  };
  const release = (isReleased: boolean): void => {
    show(null);
    if (!isReleased) return;
    ignoreNextClick();
    if (mapState.tool?.name === 'lasso') mapState.tool = null;
    const isAdding = press.ctrlKey || press.metaKey;
    if (!doc.job.streets) {
      const inside = map.pinsInside(loop).flatMap(({ ids }) => ids);
      selectOrders(selection, inside, isAdding);
    } else {
      const places = loop.map((point) => map.placeAt(point));
      void selectStreetsIn(doc, selection, queries, places, isAdding);
    }
  };
  follow(press);
  followPointer(follow, release);
}
