import { groupBy } from '../collections';
import type { Bounds } from '../geo';
import { LineIndex } from './lines';
import type { RoadClass } from './road-classes';
import { SCENERY_KINDS } from './road-map';
import type { RoadMap, SceneryKind } from './road-map';

/** Finds what to draw in a box, for the screen and for paper. */
export class MapIndex {
  private readonly segments: LineIndex;
  private readonly features: LineIndex;

  constructor(readonly map: RoadMap) {
    const { firstLine, firstPoint, points } = map.scenery;
    this.segments = new LineIndex(map.segments);
    // A feature's lines lie together, so one longer line has the same bounds.
    this.features = new LineIndex({
      firstPoint: firstLine.map((line) => firstPoint[line]),
      points,
    });
  }

  segmentsWithin(bounds: Bounds): Map<RoadClass, number[]> {
    const { roads, segments } = this.map;
    return groupBy(
      this.segments.within(bounds),
      (segment) => roads[segments.road[segment]].roadClass,
    );
  }

  /** For each kind, its features, each as the numbers of its lines. */
  sceneryWithin(bounds: Bounds): Map<SceneryKind, number[][]> {
    const { firstLine, kind } = this.map.scenery;
    const byKind = groupBy(this.features.within(bounds), (feature) => SCENERY_KINDS[kind[feature]]);
    const linesOf = (feature: number): number[] =>
      Array.from(
        { length: firstLine[feature + 1] - firstLine[feature] },
        (_, at) => firstLine[feature] + at,
      );
    return new Map([...byKind].map(([name, features]) => [name, features.map(linesOf)]));
  }
}
