import { sum } from '../../base/collections';
import { bearing, distanceM, interpolate, turnAngle } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { footOf, LineIndex, lineOf } from '../lines';
import { roadLabel, segmentOf } from '../road-map';
import type { RoadMap } from '../road-map';

/** How far a road may have been moved on the map, and turned, and still be the same road. */
const MAX_SHIFT_M = 15;
const MAX_TURN_DEGREES = 40;
const OTHER_NAME_M = 6;
const STEP_M = 5;
/** A segment belongs to a line if they share this much of the shorter one. */
const SHARED_SHARE = 0.5;
/** And the line is found if such segments cover this much of it. */
const FOUND_SHARE = 0.7;

/** Finds a road that was noted on one map on another, where it may have been moved, cut or joined. */
export class LineMatcher {
  private readonly index: LineIndex;

  constructor(private readonly map: Pick<RoadMap, 'roads' | 'segments'>) {
    this.index = new LineIndex(map.segments);
  }

  /** The edges along the line, in its order and direction. None if it is not on the map. */
  edgesAlong(line: LonLat[], name = ''): number[] {
    const { segments, roads } = this.map;
    const twins = this.index.twinsOf(line);
    const twin =
      twins.find((segment) => roadLabel(roads[segments.road[segment]]) === name) ?? twins.at(0);
    if (twin !== undefined) return [2 * twin];

    const sharedM = new Map<number, number>();
    let lengthM = 0;
    for (let at = 1; at < line.length; at++) {
      const [from, to] = [line[at - 1], line[at]];
      const steps = Math.ceil(distanceM(from, to) / STEP_M);
      for (let step = 0; step < steps; step++) {
        const edge = this.nearestEdge(
          interpolate(from, to, (step + 0.5) / steps),
          bearing(from, to),
          name,
        );
        const stepM = distanceM(from, to) / steps;
        lengthM += stepM;
        if (edge !== null) sharedM.set(edge, (sharedM.get(edge) ?? 0) + stepM);
      }
    }
    const shared = [...sharedM].filter(
      ([edge, metres]) =>
        metres >= SHARED_SHARE * Math.min(segments.lengthM[segmentOf(edge)], lengthM),
    );
    return sum(shared.map(([, metres]) => metres)) >= FOUND_SHARE * lengthM
      ? shared.map(([edge]) => edge)
      : [];
  }

  private nearestEdge(place: LonLat, heading: number, name: string): number | null {
    const { segments, roads } = this.map;
    let nearest: number | null = null;
    let least = Infinity;
    for (const segment of this.index.near(place, MAX_SHIFT_M)) {
      const foot = footOf(place, lineOf(segments, segment));
      const turned = Math.abs(turnAngle(heading, foot.bearing));
      if (foot.gapM > MAX_SHIFT_M || Math.min(turned, 180 - turned) > MAX_TURN_DEGREES) continue;
      const score =
        foot.gapM + (roadLabel(roads[segments.road[segment]]) === name ? 0 : OTHER_NAME_M);
      if (score < least) [nearest, least] = [2 * segment + Number(turned > 90), score];
    }
    return nearest;
  }
}
