import { sumBy } from '../collections';
import { distanceM } from '../geo';
import type { LonLat } from '../geo';
import type { Driving } from './driving';
import { edgeLine } from './lines';
import { edgeLengthM, reverseOf } from './road-map';
import type { RoadMap } from './road-map';
import { Router } from './router';
import type { RoadPosition } from './router';
import { Snapper } from './snapper';

const CAR = { topSpeedKmh: Infinity, uTurnCost: 0, localRoadFactor: 5 };
const QUICKEST: Driving = { ...CAR, costPerMetre: 0, costPerSecond: 1 };
const SHORTEST: Driving = { ...CAR, costPerMetre: 1, costPerSecond: 0 };
const AT_JUNCTION_M = 0.5;

export interface CarTrip {
  distanceM: number;
  durationS: number;
}

/** Car routes between pairs of places: null for a pair that has none. */
export function carTrips(
  map: RoadMap,
  pairs: [from: LonLat, to: LonLat][],
  shortest: boolean,
): (CarTrip | null)[] {
  const router = new Router(map, shortest ? SHORTEST : QUICKEST);
  const snapper = new Snapper(map);

  /** A place on a junction may be left, or reached, by any of its roads. */
  const positionsAt = (place: LonLat, arriving: boolean): RoadPosition[] => {
    const atJunction = snapper
      .segmentsNear(place, AT_JUNCTION_M)
      .flatMap((segment) => [2 * segment, 2 * segment + 1])
      .filter((edge) => distanceM(edgeLine(map.segments, edge)[0], place) <= AT_JUNCTION_M)
      .map((edge) => (arriving ? reverseOf(edge) : edge))
      .filter((edge) => map.segments.isOpen[edge])
      .map((edge) => ({ edge, offsetM: arriving ? edgeLengthM(map, edge) : 0 }));
    if (atJunction.length > 0) return atJunction;
    return snapper.nearest(place, (edge) => snapper.isOnMainNetwork(edge))?.positions ?? [];
  };

  return pairs.map(([from, to]) => {
    const sources = positionsAt(from, false);
    if (sources.length > 0 && distanceM(from, to) === 0) return { distanceM: 0, durationS: 0 };
    router.startFrom(sources);
    const arrival = router.reach(positionsAt(to, true));
    if (!arrival) return null;
    const metres = sumBy(router.pathTo(arrival), (span) => span.toM - span.fromM);
    return { distanceM: metres, durationS: arrival.seconds };
  });
}
