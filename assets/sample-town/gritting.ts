import type { Edit } from '../../shared/model/edit';
import { withType } from '../../shared/model/fleet';
import type { Project } from '../../shared/model/project';
import type { RoadMap } from '../../shared/roads/road-map';
import { streetsOfClasses } from '../../shared/streets/map-streets';

/** The main roads, with lorries so small that one is not enough. */
export function grittingSample(project: Project, readMap: () => RoadMap): Edit {
  return {
    streets: streetsOfClasses(readMap(), ['primary', 'secondary', 'tertiary']),
    ...withType(project, project.vehicleTypes[0].id, { capacity: [1500] }),
  };
}
