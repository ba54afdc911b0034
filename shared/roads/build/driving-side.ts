import { sumBy } from '../../base/collections';
import { bearing, turnAngle } from '../../geometry/geo';
import type { Bounds } from '../../geometry/geo';
import { lineOf } from '../lines';
import type { Extract } from '../osm/extract';
import type { DrivingSide } from '../vehicle';
import type { CutRoads } from './segments';

const BRITISH_ISLES: Bounds = [-11, 50, 1.4, 61];

/** Roundabouts go clockwise where traffic keeps left. Without any, a tag or the place must tell. */
export function drivingSideOf(
  extract: Extract,
  { roads, segments }: CutRoads,
  [lon, lat]: Bounds,
): DrivingSide {
  const clockwise = sumBy(segments.road.keys(), (segment) => {
    if (!roads[segments.road[segment]].isRoundabout) return 0;
    const line = lineOf(segments, segment);
    const bearings = line.slice(1).map((point, at) => bearing(line[at], point));
    return Math.sign(
      sumBy(bearings.slice(1).entries(), ([at, next]) => turnAngle(bearings[at], next)),
    );
  });
  if (clockwise !== 0) return clockwise > 0 ? 'left' : 'right';
  const [west, south, east, north] = BRITISH_ISLES;
  const isBritishOrIrish = lon > west && lon < east && lat > south && lat < north;
  const isTagged = roads.some(
    ({ osmId }) => extract.ways.get(osmId)?.tags.get('driving_side') === 'left',
  );
  return isBritishOrIrish || isTagged ? 'left' : 'right';
}
