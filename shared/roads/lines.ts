import Flatbush from 'flatbush';
import { boundsOf, distanceM, interpolate } from '../geo';
import type { Bounds, LonLat } from '../geo';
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

/** The part of a line between two distances along it. Its own points are kept exactly. */
export function cutLine(line: LonLat[], fromM: number, toM: number): LonLat[] {
  const CLOSE_M = 0.001;
  const along = [0];
  for (let at = 1; at < line.length; at++)
    along.push(along[at - 1] + distanceM(line[at - 1], line[at]));
  const pointAlong = (metres: number): LonLat => {
    const after = along.findIndex((reached) => reached >= metres - CLOSE_M);
    if (after <= 0 || along[after] <= metres + CLOSE_M) return line.at(after) ?? line[0];
    const share = (metres - along[after - 1]) / (along[after] - along[after - 1]);
    return interpolate(line[after - 1], line[after], share);
  };
  const inner = line.filter((_, at) => along[at] > fromM + CLOSE_M && along[at] < toM - CLOSE_M);
  return [pointAlong(fromM), ...inner, pointAlong(toM)];
}

/** Finds the lines whose bounds meet a box. */
export class LineIndex {
  private readonly tree: Flatbush | null = null;

  constructor(lines: Lines) {
    const count = lines.firstPoint.length - 1;
    if (count === 0) return;
    this.tree = new Flatbush(count);
    for (let line = 0; line < count; line++) this.tree.add(...boundsOf(lineOf(lines, line)));
    this.tree.finish();
  }

  within(bounds: Bounds): number[] {
    return this.tree?.search(...bounds) ?? [];
  }
}
