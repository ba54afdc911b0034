import { groupBy } from '../base/collections';
import type { Bounds, LonLat } from '../geometry/geo';
import { LineIndex } from './lines';
import type { RoadClass } from './road-classes';
import { SCENERY_KINDS } from './road-map';
import type { RoadMap, SceneryKind } from './road-map';

/** Finds what to draw in a box, for the screen and for paper. */
export class MapIndex {
  readonly segments: LineIndex;
  /** Made when first wanted: most views never need the buildings, which are the most by far. */
  private readonly features = new Map<SceneryKind, LineIndex>();

  constructor(readonly map: RoadMap) {
    this.segments = new LineIndex(map.segments);
  }

  segmentsWithin(bounds: Bounds): Map<RoadClass, number[]> {
    const { roads, segments } = this.map;
    return groupBy(
      this.segments.within(bounds),
      (segment) => roads[segments.road[segment]].roadClass,
    );
  }

  hasLine(line: LonLat[]): boolean {
    return this.segments.twinsOf(line).length > 0;
  }

  /** The features of a kind, each as the numbers of its lines. */
  sceneryWithin(kind: SceneryKind, bounds: Bounds): number[][] {
    const { firstLine, firstPoint, points, firstOfKind } = this.map.scenery;
    const [first, end] = firstOfKind.subarray(SCENERY_KINDS.indexOf(kind));
    // A feature's lines lie together, so one longer line has the same bounds.
    const index =
      this.features.get(kind) ??
      new LineIndex({
        firstPoint: firstLine.slice(first, end + 1).map((line) => firstPoint[line]),
        points,
      });
    this.features.set(kind, index);
    return index.within(bounds).map((at) => {
      const [from, to] = firstLine.subarray(first + at);
      return Array.from({ length: to - from }, (_, line) => from + line);
    });
  }
}
