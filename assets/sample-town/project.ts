import { groupBy } from '../../shared/base/collections';
import { readOrders } from '../../shared/io/orders/read-orders';
import type { ProjectBundle } from '../../shared/io/projects/project-file';
import { isoDate } from '../../shared/model/days';
import { newDepot, newId, newOrder, newProject } from '../../shared/model/defaults';
import type { Job, Street } from '../../shared/model/project';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { ROAD_CLASSES } from '../../shared/roads/road-classes';
import type { RoadClass } from '../../shared/roads/road-classes';
import { streetsOfClasses } from '../../shared/streets/map-streets';
import { sampleMapXml, sampleOrdersCsv } from './files';
import { COMMUNAL_BINS, DEPOT_SPOT, placeOf, TIP_SPOT } from './layout';

const MAP_NAME = 'alderwick.osm';
const TIP_HOURS = { fromS: 7.5 * 3600, toS: 16 * 3600 };

/** A project in the sample town that is ready to plan. */
export function sampleProject(job: Job): ProjectBundle {
  const encoder = new TextEncoder();
  const mapSource = encoder.encode(sampleMapXml());
  const project = newProject(`Alderwick ${job} (sample)`, job);
  project.map = { id: newId(), fileName: MAP_NAME, credit: 'Alderwick is an invented town' };
  project.depots = [newDepot(placeOf(DEPOT_SPOT))];
  project.settings.searchSeconds = 3;
  const streets = (...classes: RoadClass[]): Street[] =>
    streetsOfClasses(readRoadMap(MAP_NAME, mapSource), classes);
  const [type] = project.vehicleTypes;
  if (job === 'deliveries') {
    project.date = isoDate(new Date());
    project.orders = readOrders('orders.csv', encoder.encode(sampleOrdersCsv())).orders;
  } else if (job === 'gritting') {
    project.streets = streets('primary', 'secondary', 'tertiary');
    type.capacityKg = 1500;
  } else {
    project.streets = joinedUp(streets(...ROAD_CLASSES)).filter(
      ({ roadClass }) => roadClass === 'residential',
    );
    project.tips = [{ ...newDepot(placeOf(TIP_SPOT), 'Quarry tip'), hours: TIP_HOURS }];
    project.orders = COMMUNAL_BINS.map(([name, spot], at) => ({
      ...newOrder(`B-${at + 1}`),
      ...{ name, location: placeOf(spot), weightKg: 220, serviceS: 240, isCollection: true },
    }));
    project.settings.propertiesPerKm = 140;
    type.count = 15;
  }
  return { project, plans: [], days: [], mapSource };
}

/** Without the odd street on the town's edge that meets no other. */
function joinedUp(streets: Street[]): Street[] {
  const endsOf = ({ line }: Street): string[] => [line[0], line[line.length - 1]].map(String);
  const meetings = groupBy(streets.flatMap(endsOf), (end) => end);
  return streets.filter((street) => endsOf(street).some((end) => meetings.get(end)?.length !== 1));
}
