import { readPairs } from '../../shared/io/tables/pairs';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { carTrips } from '../../shared/roads/routing/car-distances';
import { print, printJson, readInput } from './io';
import { defineCommand, JSON_OPTION } from './options/command';
import { flag, required } from './options/option';
import { UsageError } from './options/usage-error';
import { TEXT } from './options/value-types';
import { rounded } from './plan-output';

export const command = defineCommand({
  usage: ['gaps distances --map FILE --pairs FILE.csv [OPTIONS]'],
  about: 'Measures the quickest car route between each pair of places.',
  options: {
    map: required({ placeholder: 'FILE', type: TEXT, help: 'An OpenStreetMap extract.' }),
    pairs: required({
      placeholder: 'FILE.csv',
      type: TEXT,
      help: 'A table with the columns from_lat, from_lon, to_lat and to_lon.',
    }),
    shortest: flag('Finds the shortest routes instead.'),
    ...JSON_OPTION,
  },

  async run(given) {
    if (given.positionals.length > 0) throw new UsageError('Give the files as --map and --pairs.');
    const mapPath = given.get('map');
    const pairsPath = given.get('pairs');
    const pairs = readPairs(pairsPath, await readInput(pairsPath, 'tableBytes'));
    const map = readRoadMap(mapPath, await readInput(mapPath));
    const trips = carTrips(map, pairs, given.get('shortest')).map(
      (trip) =>
        trip && { distanceM: rounded(trip.distanceM, 1), durationS: rounded(trip.durationS, 1) },
    );
    if (given.get('json')) printJson(trips);
    else
      print(
        'distance_m,duration_s',
        ...trips.map((trip) => (trip ? `${trip.distanceM},${trip.durationS}` : ',')),
      );
  },
});
