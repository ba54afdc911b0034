import { leastBy } from '../../base/collections';
import { boundsOf, centreOf, distanceM, lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';

// Where the summary's map can show a route's number.

/** More routes than this, each numbered several times, would bury the map. */
const FEW_ROUTES = 12;

/** For a route that ranges widely. */
export function placesAlong(work: LonLat[], routeCount: number): LonLat[] {
  const shares = routeCount > FEW_ROUTES ? [0.5] : [0.2, 0.5, 0.8];
  return shares.map((share) => work[Math.floor(share * work.length)]);
}

/** For a route that keeps to one area. */
export function placeInMiddle(work: LonLat[]): LonLat[] {
  const middle = lonLatOf(centreOf(boundsOf(work)));
  return [leastBy(work, (place) => distanceM(place, middle))];
}
