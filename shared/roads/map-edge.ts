import { oncePerRecord } from '../base/memo';
import { toPlane } from '../geometry/geo';
import type { LonLat } from '../geometry/geo';
import { edgeLine } from './lines';
import { isMainRoad } from './road-classes';
import { edgesByJunction, roadOf } from './road-map';
import type { RoadMap } from './road-map';

/** A cut leaves the ends of long ways sticking out, so a few junctions may still lie beyond its edge. */
const STRAY_SHARE = 0.002;
const MOST_STRAYS = 30;

/**
 * The junctions at which a main road runs off the map. An extract does not say where it was cut, so
 * these are the ends that have next to nothing beyond them, as seen from the middle of the map.
 */
export const mapEdgeOf = oncePerRecord((map: RoadMap): ReadonlySet<number> => {
  const [west, south, east, north] = map.bounds;
  const middle: LonLat = [(west + east) / 2, (south + north) / 2];
  const junctions = edgesByJunction(map.segments).flatMap((arms, junction) => ({
    junction,
    isEnd: arms.length === 1 && isMainRoad(roadOf(map, arms[0]).roadClass),
    at: toPlane(edgeLine(map.segments, arms[0])[0], middle),
  }));
  const mostStrays = Math.min(STRAY_SHARE * junctions.length, MOST_STRAYS);
  const isOutermost = ([x, y]: number[]): boolean => {
    let beyond = 0;
    for (const { at } of junctions) {
      // Within 45° of straight out.
      const [dx, dy] = [at[0] - x, at[1] - y];
      if (dx * x + dy * y > Math.abs(dx * y - dy * x) && ++beyond > mostStrays) return false;
    }
    return true;
  };
  return new Set(
    junctions.filter(({ isEnd, at }) => isEnd && isOutermost(at)).map(({ junction }) => junction),
  );
});
