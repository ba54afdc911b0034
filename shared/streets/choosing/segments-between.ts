import { MinHeap } from '../../graph/min-heap';
import {
  edgeLengthM,
  edgesByJunction,
  edgesOf,
  reverseOf,
  roadOf,
  segmentOf,
} from '../../roads/road-map';
import type { RoadMap } from '../../roads/road-map';
import { oneWayOf } from '../../roads/tags/access';

/** Enough to keep to one half of a dual carriageway, without ever making a street impossible to pick. */
const WRONG_WAY_FACTOR = 10;

/** The shortest chain of segments from one to another, both included. None if they are not joined. */
export function segmentsBetween(map: RoadMap, from: number, to: number): number[] {
  const { startJunction } = map.segments;
  const leaving = edgesByJunction(map.segments);
  const costs = new Float64Array(startJunction.length).fill(Infinity);
  const previous = new Int32Array(startJunction.length).fill(-1);
  const heap = new MinHeap();
  const reach = (edge: number, before: number): void => {
    const isWrongWay = oneWayOf(roadOf(map, edge).tags) === (edge % 2 === 0 ? -1 : 1);
    const cost =
      (before < 0 ? 0 : costs[before]) +
      edgeLengthM(map, edge) * (isWrongWay ? WRONG_WAY_FACTOR : 1);
    if (cost >= costs[edge]) return;
    [costs[edge], previous[edge]] = [cost, before];
    heap.push(edge, cost);
  };
  for (const edge of edgesOf(from)) reach(edge, -1);
  while (heap.size > 0) {
    const edge = heap.pop();
    if (segmentOf(edge) === to) {
      const chain: number[] = [];
      for (let at = edge; at >= 0; at = previous[at]) chain.push(segmentOf(at));
      return chain.reverse();
    }
    for (const next of leaving[startJunction[reverseOf(edge)]]) reach(next, edge);
  }
  return [];
}
