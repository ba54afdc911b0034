import { readPairs } from '../../shared/io/tables/pairs';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { carTrips } from '../../shared/roads/routing/car-distances';
import { missing, UsageError } from './arguments';
import type { CliCommand } from './arguments';
import { print, printJson, readInput } from './io';
import { rounded } from './plan-output';

export const command: CliCommand = {
  usage: `gaps distances --map FILE --pairs FILE.csv [--shortest] [--json]

Car routes between the columns from_lat, from_lon, to_lat and to_lon: the quickest, or the shortest.`,
  options: ['map', 'pairs'],
  flags: ['shortest', 'json'],

  async run(given) {
    if (given.positionals.length > 0) throw new UsageError('Give the files as --map and --pairs.');
    const mapPath = given.text('map') ?? missing('map');
    const pairsPath = given.text('pairs') ?? missing('pairs');
    const pairs = readPairs(pairsPath, await readInput(pairsPath, 'tableBytes'));
    const map = readRoadMap(mapPath, await readInput(mapPath));
    const trips = carTrips(map, pairs, given.has('shortest')).map(
      (trip) =>
        trip && { distanceM: rounded(trip.distanceM, 1), durationS: rounded(trip.durationS, 1) },
    );
    if (given.has('json')) printJson(trips);
    else
      print(
        'distance_m,duration_s',
        ...trips.map((trip) => (trip ? `${trip.distanceM},${trip.durationS}` : ',')),
      );
  },
};
