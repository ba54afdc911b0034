import Flatbush from 'flatbush';
import { METRES_PER_DEGREE } from '../../geometry/geo';
import type { LonLat, Point } from '../../geometry/geo';

/** In metres east and north, as `toPlane` gives them. */
export type Stroke = [from: Point, to: Point];

export function fromPlane([x, y]: Point, [lon, lat]: LonLat): LonLat {
  const shrink = Math.cos((lat * Math.PI) / 180);
  return [lon + x / (shrink * METRES_PER_DEGREE), lat + y / METRES_PER_DEGREE];
}

export function apartM(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function pointAlong([[x, y], [endX, endY]]: Stroke, share: number): Point {
  return [x + (endX - x) * share, y + (endY - y) * share];
}

/** How far along each of two strokes they cross, if they do so away from their ends. */
export function crossingOf([a, b]: Stroke, [c, d]: Stroke): [number, number] | null {
  const cross = (p: Point, q: Point, r: Point, s: Point): number =>
    (q[0] - p[0]) * (s[1] - r[1]) - (q[1] - p[1]) * (s[0] - r[0]);
  const turn = cross(a, b, c, d);
  const shares: [number, number] = [cross(a, c, c, d) / turn, cross(a, c, a, b) / turn];
  return shares.every((share) => share > 1e-9 && share < 1 - 1e-9) ? shares : null;
}

/** The point of a stroke that is nearest to a place. */
export interface StrokeFoot {
  stroke: number;
  share: number;
  at: Point;
  gapM: number;
}

/** Boxes only approximate their strokes, so this many of the nearest are measured. */
const SHORT_LIST = 8;

export class StrokeIndex {
  private readonly tree: Flatbush;

  constructor(readonly strokes: Stroke[]) {
    this.tree = new Flatbush(strokes.length);
    for (const stroke of strokes) this.tree.add(...boxOf(stroke));
    this.tree.finish();
  }

  meeting(stroke: number): number[] {
    return this.tree.search(...boxOf(this.strokes[stroke]));
  }

  /** The nearest first. */
  within(place: Point, reachM: number): StrokeFoot[] {
    const [x, y] = place;
    return this.feet(
      place,
      reachM,
      this.tree.search(x - reachM, y - reachM, x + reachM, y + reachM),
    );
  }

  nearest(
    place: Point,
    reachM: number,
    isWanted: (stroke: number) => boolean,
  ): StrokeFoot | undefined {
    const shortList = this.tree.neighbors(...place, SHORT_LIST, reachM, isWanted);
    return this.feet(place, reachM, shortList).at(0);
  }

  private feet(place: Point, reachM: number, strokes: number[]): StrokeFoot[] {
    return strokes
      .map((stroke) => {
        const [[x, y], [endX, endY]] = this.strokes[stroke];
        const [dx, dy] = [endX - x, endY - y];
        const along = ((place[0] - x) * dx + (place[1] - y) * dy) / (dx * dx + dy * dy || 1);
        const share = Math.min(Math.max(along, 0), 1);
        const at = pointAlong(this.strokes[stroke], share);
        return { stroke, share, at, gapM: apartM(place, at) };
      })
      .filter(({ gapM }) => gapM <= reachM)
      .sort((a, b) => a.gapM - b.gapM || a.stroke - b.stroke);
  }
}

function boxOf([[x, y], [endX, endY]]: Stroke): [number, number, number, number] {
  return [Math.min(x, endX), Math.min(y, endY), Math.max(x, endX), Math.max(y, endY)];
}
