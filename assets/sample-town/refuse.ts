import { groupBy } from '../../shared/base/collections';
import { HOUR_S } from '../../shared/base/units';
import { newDepot, newOrder } from '../../shared/model/defaults';
import type { Edit } from '../../shared/model/edit';
import { withCount } from '../../shared/model/fleet';
import type { Project } from '../../shared/model/project';
import type { Street } from '../../shared/model/street-schema';
import { ROAD_CLASSES } from '../../shared/roads/road-classes';
import type { RoadMap } from '../../shared/roads/road-map';
import { streetsOfClasses } from '../../shared/streets/map-streets';
import { placeOf } from './layout';
import type { GridPoint } from './layout';

const TIP_HOURS = [{ fromS: 7.5 * HOUR_S, toS: 16 * HOUR_S }];
const TIP_SPOT: GridPoint = [-0.5, 10];
const COMMUNAL_BINS: [name: string, at: GridPoint][] = [
  ['Market Court flats', [9.5, 10.05]],
  ['Ferry House', [17.05, 8.5]],
  ['Dockside flats', [8.5, 3.05]],
  ['Northfield School', [13.5, 13.05]],
];

/** The residential streets, a few communal bins and a tip. */
export function refuseSample(project: Project, readMap: () => RoadMap): Edit {
  const streets = joinedUp(streetsOfClasses(readMap(), ROAD_CLASSES));
  return {
    streets: streets.filter(({ roadClass }) => roadClass === 'residential'),
    tips: [{ ...newDepot(placeOf(TIP_SPOT), 'Quarry tip'), hours: TIP_HOURS }],
    orders: COMMUNAL_BINS.map(([name, spot], at) => ({
      ...newOrder(`B-${at + 1}`),
      ...{ name, location: placeOf(spot), load: [220], serviceS: 240, isCollection: true },
    })),
    jobSettings: { ...project.jobSettings, propertiesPerKm: 140 },
    ...withCount(project, project.vehicleTypes[0].id, 15),
  };
}

/** Without the odd street on the town's edge that meets no other. */
function joinedUp(streets: Street[]): Street[] {
  const endsOf = ({ line }: Street): string[] => [line[0], line[line.length - 1]].map(String);
  const meetings = groupBy(streets.flatMap(endsOf), (end) => end);
  return streets.filter((street) => endsOf(street).some((end) => meetings.get(end)?.length !== 1));
}
