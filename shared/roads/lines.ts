import Flatbush from 'flatbush';
import {
  bearing,
  boundsAround,
  distanceM,
  interpolate,
  lineLengthM,
  toPlane,
} from '../geometry/geo';
import type { Bounds, LonLat } from '../geometry/geo';
import { UNITS_PER_DEGREE } from './osm/handler';
import { segmentOf } from './road-map';
import type { Lines } from './road-map';

/** Gathers lines of an extract's nodes into flat arrays. */
export function toLines(nodeLists: number[][], nodePoints: number[]): Lines {
  const firstPoint = new Int32Array(nodeLists.length + 1);
  nodeLists.forEach((nodes, line) => (firstPoint[line + 1] = firstPoint[line] + nodes.length));
  const points = new Int32Array(2 * firstPoint[nodeLists.length]);
  let at = 0;
  for (const nodes of nodeLists) {
    for (const node of nodes) {
      points[at++] = nodePoints[2 * node];
      points[at++] = nodePoints[2 * node + 1];
    }
  }
  return { firstPoint, points };
}

export function pointAt(points: ArrayLike<number>, index: number): LonLat {
  return [points[2 * index] / UNITS_PER_DEGREE, points[2 * index + 1] / UNITS_PER_DEGREE];
}

export function lineOf({ firstPoint, points }: Lines, line: number): LonLat[] {
  const result: LonLat[] = [];
  for (let at = firstPoint[line]; at < firstPoint[line + 1]; at++) result.push(pointAt(points, at));
  return result;
}

/** An edge's points in the order that they are driven. */
export function edgeLine(segments: Lines, edge: number): LonLat[] {
  const line = lineOf(segments, segmentOf(edge));
  return edge % 2 === 0 ? line : line.reverse();
}

/** The direction in which an edge sets out. */
export function startBearing({ firstPoint, points }: Lines, edge: number): number {
  const segment = segmentOf(edge);
  const start = edge % 2 === 0 ? firstPoint[segment] : firstPoint[segment + 1] - 1;
  return bearing(pointAt(points, start), pointAt(points, start + (edge % 2 === 0 ? 1 : -1)));
}

/** The point of a line that is nearest to a place. */
export interface Foot {
  at: LonLat;
  gapM: number;
  alongM: number;
  /** The line's direction there, and whether the place lies to the left of that. */
  bearing: number;
  isOnLeft: boolean;
}

export function footOf(place: LonLat, line: LonLat[]): Foot {
  let nearest = { step: 1, share: 0, gapM: Infinity, isOnLeft: false };
  for (let step = 1; step < line.length; step++) {
    const [x, y] = toPlane(line[step - 1], place);
    const [endX, endY] = toPlane(line[step], place);
    const [dx, dy] = [endX - x, endY - y];
    const share = Math.min(Math.max(-(x * dx + y * dy) / (dx * dx + dy * dy || 1), 0), 1);
    const gapM = Math.hypot(x + share * dx, y + share * dy);
    if (gapM < nearest.gapM) nearest = { step, share, gapM, isOnLeft: x * dy - y * dx > 0 };
  }
  const { step, share, gapM, isOnLeft } = nearest;
  const [from, to] = [line[step - 1], line[step]];
  const alongM = lineLengthM(line.slice(0, step)) + share * distanceM(from, to);
  return { at: interpolate(from, to, share), gapM, alongM, bearing: bearing(from, to), isOnLeft };
}

/** The part of a line between two distances along it. Its own points are kept exactly. */
export function cutLine(line: LonLat[], fromM: number, toM: number): LonLat[] {
  const CLOSE_M = 0.001;
  const along = [0];
  for (let at = 1; at < line.length; at++)
    along.push(along[at - 1] + distanceM(line[at - 1], line[at]));
  const pointAfter = (metres: number): LonLat => {
    const after = along.findIndex((reached) => reached >= metres - CLOSE_M);
    if (after <= 0 || along[after] <= metres + CLOSE_M) return line.at(after) ?? line[0];
    const share = (metres - along[after - 1]) / (along[after] - along[after - 1]);
    return interpolate(line[after - 1], line[after], share);
  };
  const inner = line.filter((_, at) => along[at] > fromM + CLOSE_M && along[at] < toM - CLOSE_M);
  return [pointAfter(fromM), ...inner, pointAfter(toM)];
}

/** `share` is of the line's length, from 0 to 1. */
export function pointAlong(line: LonLat[], share: number): LonLat {
  return cutLine(line, share * lineLengthM(line), Infinity)[0];
}

/** Finds the lines whose bounds meet a box. */
export class LineIndex {
  private readonly tree: Flatbush | null = null;

  constructor(private readonly lines: Lines) {
    const { firstPoint, points } = lines;
    const count = firstPoint.length - 1;
    if (count === 0) return;
    this.tree = new Flatbush(count);
    for (let line = 0; line < count; line++) {
      let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
      for (let at = 2 * firstPoint[line]; at < 2 * firstPoint[line + 1]; at += 2) {
        west = Math.min(west, points[at]);
        east = Math.max(east, points[at]);
        south = Math.min(south, points[at + 1]);
        north = Math.max(north, points[at + 1]);
      }
      this.tree.add(west, south, east, north);
    }
    this.tree.finish();
  }

  /** The lines that have exactly these points. */
  twinsOf(line: LonLat[]): number[] {
    const key = line.join();
    return this.near(line[0], 0.1).filter((other) => lineOf(this.lines, other).join() === key);
  }

  near(place: LonLat, radiusM: number): number[] {
    return this.within(boundsAround(place, radiusM));
  }

  within(bounds: Bounds): number[] {
    const [west, south, east, north] = bounds.map((degrees) => degrees * UNITS_PER_DEGREE);
    return this.tree?.search(west, south, east, north) ?? [];
  }
}
