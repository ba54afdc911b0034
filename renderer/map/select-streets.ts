import { distanceM, lonLatOf } from '../../shared/geometry/geo';
import type { Street } from '../../shared/model/street-schema';
import { footOf } from '../../shared/roads/lines';
import type { FoundStreets, StreetQuery } from '../../shared/streets/choosing/street-finder';
import type { ProjectDocument } from '../state/document.svelte';
import type { ProjectQueries } from '../state/queries.svelte';
import { selectionOf } from '../state/selection';
import type { SelectionState } from '../state/selection-state.svelte';
import type { MapPointer } from './plan-map';
import { roadAt } from './road-at';

/** A chosen street wins a click unless another road is nearer by more than this. */
const SAME_PLACE_M = 0.5;

/** Selects what a tool finds, or adds it to the selection. False if it finds nothing. */
export async function selectFound(
  doc: ProjectDocument,
  selection: SelectionState,
  queries: ProjectQueries,
  query: StreetQuery,
  isAdding = false,
): Promise<boolean> {
  const { project } = doc;
  const before = selection.current;
  const found =
    chosenAt(doc, query) ??
    (await queries.askAbout(project, (worker) => worker.call('findStreets', query)));
  // The user may have moved on while a large map was being consulted.
  if (!found || doc.project !== project || (!isAdding && selection.current !== before)) return true;
  const ids = [...found.chosenIds, ...found.unchosen.map(({ id }) => id)];
  if (ids.length === 0) return false;
  const kept = isAdding ? selection.keys : [];
  const isToggle = query.kind === 'at' && kept.includes(ids[0]);
  selection.set({
    ...selectionOf(
      selection.route,
      isToggle ? kept.filter((id) => id !== ids[0]) : [...new Set([...ids, ...kept])],
    ),
    offered: [...(isAdding ? (selection.current.offered ?? []) : []), ...found.unchosen],
  });
  return true;
}

/** A click on a chosen street need not wait for the worker, which may be busy checking a large plan. */
function chosenAt(doc: ProjectDocument, query: StreetQuery): FoundStreets | null {
  if (query.kind !== 'at') return null;
  const { place, reachM } = query;
  const street = doc.streets.near(place, reachM).at(0);
  const road = roadAt(doc, place, reachM);
  if (!street) return road ? null : { chosenIds: [], unchosen: [] };
  const isNearest =
    !road || footOf(place, street.line).gapM < distanceM(place, road.at) + SAME_PLACE_M;
  return isNearest ? { chosenIds: [street.id], unchosen: [] } : null;
}

export function streetUnder(
  doc: ProjectDocument,
  { position, reachM }: MapPointer,
): Street | undefined {
  return doc.streets.near(lonLatOf(position), reachM).at(0);
}
