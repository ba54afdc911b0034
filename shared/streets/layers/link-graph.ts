import type { Point } from '../../geometry/geo';
import { apartM, StrokeIndex } from './plane';

/** Points this near are one point. */
export const MERGE_M = 1;

/** Straight links between numbered nodes, each listed once, however many lines share it. */
export class LinkGraph {
  readonly links: [from: number, to: number][] = [];
  /** By node. */
  readonly neighbours: number[][];
  readonly index: StrokeIndex;

  constructor(
    readonly points: Point[],
    paths: number[][],
  ) {
    this.neighbours = points.map(() => []);
    for (const path of paths) {
      for (let at = 1; at < path.length; at++)
        if (this.join(path[at - 1], path[at])) this.links.push([path[at - 1], path[at]]);
    }
    this.index = new StrokeIndex(this.links.map(([from, to]) => [points[from], points[to]]));
  }

  /** False if they were joined already. */
  join(from: number, to: number): boolean {
    if (from === to || (this.neighbours[from] ??= []).includes(to)) return false;
    this.neighbours[from].push(to);
    (this.neighbours[to] ??= []).push(from);
    return true;
  }

  /** The nodes that can be reached from one within a distance, with how far each is. */
  reach(start: number, limitM: number): Map<number, number> {
    const reached = new Map([[start, 0]]);
    const queue = [start];
    for (const node of queue) {
      for (const next of this.neighbours[node]) {
        const metres = (reached.get(node) ?? 0) + apartM(this.points[node], this.points[next]);
        if (metres >= (reached.get(next) ?? limitM)) continue;
        reached.set(next, metres);
        queue.push(next);
      }
    }
    return reached;
  }

  /** The distance by road to a point on a link, given the result of `reach`. */
  detourM(reached: Map<number, number>, link: number, at: Point): number {
    return Math.min(
      ...this.links[link].map(
        (end) => (reached.get(end) ?? Infinity) + apartM(this.points[end], at),
      ),
    );
  }
}

/** Numbers points, giving one number to those that nearly coincide. */
export class NodeIndex {
  readonly points: Point[] = [];
  private readonly cells = new Map<number, number[]>();

  nodeAt(point: Point): number {
    const [column, row] = point.map((metres) => Math.floor(metres / MERGE_M));
    let [nearest, least] = [-1, MERGE_M];
    for (let dx = -1; dx <= 1; dx++) {
      for (let dy = -1; dy <= 1; dy++) {
        for (const node of this.cells.get(cellKey(column + dx, row + dy)) ?? []) {
          const gapM = apartM(point, this.points[node]);
          if (gapM <= least) [nearest, least] = [node, gapM];
        }
      }
    }
    if (nearest >= 0) return nearest;
    const key = cellKey(column, row);
    this.cells.set(key, [...(this.cells.get(key) ?? []), this.points.length]);
    return this.points.push(point) - 1;
  }
}

/** Far cells may share a key, which costs only a comparison. */
function cellKey(column: number, row: number): number {
  return ((column & 0x7fff) << 15) | (row & 0x7fff);
}

export function linkKey(from: number, to: number): string {
  return from < to ? `${from} ${to}` : `${to} ${from}`;
}
