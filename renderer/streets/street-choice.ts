import { groupBy } from '../../shared/base/collections';
import { distanceM } from '../../shared/geometry/geo';
import type { Street } from '../../shared/model/project';
import { footOf } from '../../shared/roads/lines';
import type { RoadClass } from '../../shared/roads/road-classes';
import type { RoadMap } from '../../shared/roads/road-map';
import { withoutStreets } from '../../shared/streets/choosing/street-edits';
import type { FoundStreets, StreetQuery } from '../../shared/streets/choosing/street-finder';
import type { Engine } from '../engine/engine';
import { roadAt } from '../roads/road-at';
import { activity } from '../ui/activity.svelte';
import { selectedKeys, selectionOf } from '../workspace/selection';
import type { Selection } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace.svelte';

/** A street that is no further from a click than the nearest road, to within this, is that road. */
const SAME_PLACE_M = 0.5;

export function lengthsByClass({ roads, segments }: RoadMap): Map<RoadClass, number> {
  const lengths = new Map<RoadClass, number>();
  segments.lengthM.forEach((lengthM, segment) => {
    const { roadClass } = roads[segments.road[segment]];
    lengths.set(roadClass, (lengths.get(roadClass) ?? 0) + lengthM);
  });
  return lengths;
}

export function byClass(streets: Street[]): Map<RoadClass, Street[]> {
  return groupBy(streets, ({ roadClass }) => roadClass);
}

/** Selects what a tool finds, or adds it to the selection. False if it finds nothing. */
export async function selectFound(
  workspace: Workspace,
  query: StreetQuery,
  isAdding = false,
): Promise<boolean> {
  const { project, selection: before } = workspace;
  const found =
    chosenAt(workspace, query) ??
    (await workspace.atlas.askAbout(project, (engine) => engine.call('findStreets', query)));
  // The user may have moved on while a large map was being consulted.
  if (!found || workspace.project !== project || (!isAdding && workspace.selection !== before))
    return true;
  const { selection } = workspace;
  const ids = [...found.chosenIds, ...found.unchosen.map(({ id }) => id)];
  if (ids.length === 0) return false;
  const kept = isAdding ? selectedKeys(selection) : [];
  const isToggle = query.kind === 'at' && kept.includes(ids[0]);
  workspace.selection = {
    ...selectionOf(
      selection.route,
      isToggle ? kept.filter((id) => id !== ids[0]) : [...new Set([...ids, ...kept])],
    ),
    offered: [...(isAdding ? (selection.offered ?? []) : []), ...found.unchosen],
  };
  return true;
}

/** A click on a chosen street need not wait for the worker, which may be busy checking a large plan. */
function chosenAt(workspace: Workspace, query: StreetQuery): FoundStreets | null {
  if (query.kind !== 'at') return null;
  const { place, reachM } = query;
  const street = workspace.streets.near(place, reachM).at(0);
  const road = roadAt(workspace, place, reachM);
  if (!street) return road ? null : { chosenIds: [], unchosen: [] };
  const isNearest =
    !road || footOf(place, street.line).gapM < distanceM(place, road.at) + SAME_PLACE_M;
  return isNearest ? { chosenIds: [street.id], unchosen: [] } : null;
}

/** The map moves to show them. */
export function selectionOfStreets(route: number | null, streets: Street[]): Selection {
  const [first, ...others] = streets.map(({ id }) => id);
  return { route, item: { key: first, lines: streets.map(({ line }) => line) }, others };
}

export async function addStreets(workspace: Workspace, streets: Street[]): Promise<void> {
  if (workspace.project.job === 'refuse')
    await addFromMap(workspace, () => Promise.resolve(streets));
  else await workspace.edit({ streets: [...workspace.project.streets, ...streets] });
}

export async function addClass(workspace: Workspace, roadClass: RoadClass): Promise<void> {
  await addFromMap(
    workspace,
    async (engine) => (await engine.call('findStreets', { kind: 'class', roadClass })).unchosen,
  );
  workspace.viewRequests++;
}

/** As a job of its own, since counting a county's addresses takes a while. */
async function addFromMap(
  workspace: Workspace,
  find: (engine: Engine) => Promise<Street[]>,
): Promise<void> {
  const { packedRoads, project } = workspace;
  if (!packedRoads) return;
  await activity.run('Choosing streets', 'The streets were not changed', async ({ engine }) => {
    await engine.call('openMap', packedRoads);
    await engine.call('setProject', project);
    const found = await find(engine);
    const added = project.job === 'refuse' ? await engine.call('countProperties', found) : found;
    await workspace.edit({ streets: [...workspace.project.streets, ...added] });
  });
}

export function removeStreets(workspace: Workspace, streets: Street[]): Promise<void> {
  const ids = streets.map(({ id }) => id);
  return workspace.edit(withoutStreets(workspace.project, ids));
}
