import { leastBy } from '../../base/collections';
import type { LonLat } from '../../geometry/geo';
import { LineIndex } from '../lines';
import { isMainRoad } from '../road-classes';
import { edgeLengthM, edgesByJunction, edgesOf, reverseOf, roadOf } from '../road-map';
import type { RoadMap } from '../road-map';
import { JOIN_M, joinedAt, joinsNear } from './draw-roads';
import { TURNING_PLACE_M } from './road-edits';

/** A turning place this near to a dead end is at it. A lorry that works the road has to go to its end. */
const ROAD_END_M = 50;

/** Null if no road is near the place. */
export function withTurningPlace(map: RoadMap, place: LonLat): RoadMap | null {
  const end = roadEndNear(map, place);
  const cut = end === null ? joinedAt(map, place, TURNING_PLACE_M) : { map, junction: end };
  return cut && { ...cut.map, turningPlaces: [...(map.turningPlaces ?? []), cut.junction] };
}

/** The junction at which the road ends, if that is near and the place is not at a side road. */
function roadEndNear(map: RoadMap, place: LonLat): number | null {
  const foot = joinsNear(map, new LineIndex(map.segments), place, JOIN_M).at(0);
  if (!foot) return null;
  const leaving = edgesByJunction(map.segments);
  const onward = (edge: number, gapM: number): { junction: number; gapM: number } => {
    const junction = map.segments.startJunction[reverseOf(edge)];
    const others = leaving[junction].filter((arm) => arm !== reverseOf(edge));
    // Where two lesser roads meet end to end, there may be a gate.
    const goesOn = others.length === 1 && isMainRoad(roadOf(map, others[0]).roadClass);
    return goesOn && gapM < ROAD_END_M
      ? onward(others[0], gapM + edgeLengthM(map, others[0]))
      : { junction, gapM };
  };
  const [forward, backward] = edgesOf(foot.segment);
  const near = [
    onward(forward, edgeLengthM(map, forward) - foot.alongM),
    onward(backward, foot.alongM),
  ].filter(
    ({ junction, gapM }) => gapM <= (leaving[junction].length === 1 ? ROAD_END_M : TURNING_PLACE_M),
  );
  if (near.length === 0) return null;
  const { junction } = leastBy(near, ({ gapM }) => gapM);
  return leaving[junction].length === 1 ? junction : null;
}
