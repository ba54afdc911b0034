import { groupBy } from '../../shared/base/collections';
import { HOUR_S } from '../../shared/base/units';
import { newDepot } from '../../shared/model/defaults';
import type { Depot } from '../../shared/model/fleet-schema';
import type { Street } from '../../shared/model/street-schema';
import { ROAD_CLASSES } from '../../shared/roads/road-classes';
import type { RoadMap } from '../../shared/roads/road-map';
import { streetsOfClasses } from '../../shared/streets/map-streets';
import { placeOf } from './layout';
import type { GridPoint } from './layout';

// What the council's samples share.

const TIP_HOURS = [{ fromS: 7.5 * HOUR_S, toS: 16 * HOUR_S }];
const TIP_SPOT: GridPoint = [-0.5, 10];

export function quarryTip(): Depot {
  return { ...newDepot(placeOf(TIP_SPOT), 'Quarry tip'), hours: TIP_HOURS };
}

/** All but the odd street on the town's edge that meets no other. */
export function townStreets(map: RoadMap): Street[] {
  const streets = streetsOfClasses(map, ROAD_CLASSES);
  const endsOf = ({ line }: Street): string[] => [line[0], line[line.length - 1]].map(String);
  const meetings = groupBy(streets.flatMap(endsOf), (end) => end);
  return streets.filter((street) => endsOf(street).some((end) => meetings.get(end)?.length !== 1));
}
