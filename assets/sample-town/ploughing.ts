import { HOUR_S } from '../../shared/base/units';
import type { Edit } from '../../shared/model/edit';
import { withCount, withType } from '../../shared/model/fleet';
import type { Project } from '../../shared/model/project';
import type { RoadMap } from '../../shared/roads/road-map';
import { streetsOfClasses } from '../../shared/streets/map-streets';

/** The main roads, of which Bridge Street has two lanes each way, to be clear by six. */
export function ploughingSample(project: Project, readMap: () => RoadMap): Edit {
  const [{ id }] = project.vehicleTypes;
  return {
    streets: streetsOfClasses(readMap(), ['primary', 'secondary', 'tertiary']).map((street) =>
      street.name.startsWith('Bridge Street') ? { ...street, lanes: 4 } : street,
    ),
    ...withType(project, id, { shiftEndS: 6 * HOUR_S }),
    ...withCount(project, id, 3),
  };
}
