import type { Project } from '../../shared/project/project';
import type { RoadClass } from '../../shared/roads/road-classes';
import type { RoadMap } from '../../shared/roads/road-map';
import { activity } from '../ui/activity.svelte';
import type { Workspace } from '../workspace/workspace.svelte';

export function chosenClasses({ streets }: Project): RoadClass[] {
  return [...new Set(streets.map((street) => street.roadClass))];
}

export function lengthsByClass({ roads, segments }: RoadMap): Map<RoadClass, number> {
  const lengths = new Map<RoadClass, number>();
  segments.lengthM.forEach((lengthM, segment) => {
    const { roadClass } = roads[segments.road[segment]];
    lengths.set(roadClass, (lengths.get(roadClass) ?? 0) + lengthM);
  });
  return lengths;
}

export async function chooseClasses(workspace: Workspace, classes: RoadClass[]): Promise<void> {
  const { packedRoads } = workspace;
  if (!packedRoads) return;
  await activity.run('Choosing streets', 'The streets were not changed', async ({ engine }) => {
    await workspace.edit({
      streets: await engine.call(
        'streetsOfClasses',
        packedRoads,
        workspace.project.roadEdits,
        classes,
      ),
    });
    workspace.viewRequests++;
  });
}
