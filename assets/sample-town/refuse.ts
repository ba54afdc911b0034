import { newOrder } from '../../shared/model/defaults';
import type { Edit } from '../../shared/model/edit';
import { withCount } from '../../shared/model/fleet';
import type { Project } from '../../shared/model/project';
import type { RoadMap } from '../../shared/roads/road-map';
import { quarryTip, townStreets } from './council';
import { placeOf } from './layout';
import type { GridPoint } from './layout';

const COMMUNAL_BINS: [name: string, at: GridPoint][] = [
  ['Market Court flats', [9.5, 10.05]],
  ['Ferry House', [17.05, 8.5]],
  ['Dockside flats', [8.5, 3.05]],
  ['Northfield School', [13.5, 13.05]],
];

/** The residential streets, a few communal bins and a tip. */
export function refuseSample(project: Project, readMap: () => RoadMap): Edit {
  const streets = townStreets(readMap());
  return {
    streets: streets.filter(({ roadClass }) => roadClass === 'residential'),
    tips: [quarryTip()],
    orders: COMMUNAL_BINS.map(([name, spot], at) => ({
      ...newOrder(`B-${at + 1}`),
      ...{ name, location: placeOf(spot), load: [220], serviceS: 240, isCollection: true },
    })),
    jobSettings: { ...project.jobSettings, propertiesPerKm: 140 },
    ...withCount(project, project.vehicleTypes[0].id, 15),
  };
}
