import { groupBy } from '../../../shared/base/collections';
import type { Street } from '../../../shared/model/street-schema';
import type { RoadClass } from '../../../shared/roads/road-classes';
import type { RoadMap } from '../../../shared/roads/road-map';
import { withoutStreets } from '../../../shared/streets/choosing/street-edits';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import type { WorkerClient } from '../../worker/client';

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

export async function addStreets(doc: ProjectDocument, streets: Street[]): Promise<void> {
  if (doc.job.streets?.servesProperties) await addFromMap(doc, () => Promise.resolve(streets));
  else await doc.edit({ streets: [...doc.project.streets, ...streets] });
}

export async function addClass(
  doc: ProjectDocument,
  mapState: MapState,
  roadClass: RoadClass,
): Promise<void> {
  await addFromMap(
    doc,
    async (worker) => (await worker.call('findStreets', { kind: 'class', roadClass })).unchosen,
  );
  mapState.fitToWork();
}

/** Runs as an activity, since counting a county's addresses takes a while. */
async function addFromMap(
  doc: ProjectDocument,
  find: (worker: WorkerClient) => Promise<Street[]>,
): Promise<void> {
  const { packedRoads, project } = doc;
  if (!packedRoads) return;
  await activity.run('Choosing streets', 'The streets were not changed', async ({ worker }) => {
    await worker.call('openMap', packedRoads);
    await worker.call('setProject', project);
    const found = await find(worker);
    const added = doc.job.streets?.servesProperties
      ? await worker.call('countProperties', found)
      : found;
    await doc.edit({ streets: [...doc.project.streets, ...added] });
  });
}

export function removeStreets(doc: ProjectDocument, streets: Street[]): Promise<void> {
  const ids = streets.map(({ id }) => id);
  return doc.edit(withoutStreets(doc.project, ids));
}
