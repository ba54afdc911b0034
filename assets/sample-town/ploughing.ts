import type { Edit } from '../../shared/model/edit';
import { withCount } from '../../shared/model/fleet';
import type { Project } from '../../shared/model/project';
import type { RoadMap } from '../../shared/roads/road-map';
import { streetsOfClasses } from '../../shared/streets/map-streets';

/** The main roads, of which Bridge Street has two lanes each way. */
export function ploughingSample(project: Project, readMap: () => RoadMap): Edit {
  return {
    streets: streetsOfClasses(readMap(), ['primary', 'secondary', 'tertiary']).map((street) =>
      street.name.startsWith('Bridge Street') ? { ...street, lanes: 4 } : street,
    ),
    ...withCount(project, project.vehicleTypes[0].id, 2),
  };
}
