import { MinHeap } from '../../graph/min-heap';
import { edgeLengthM, reverseOf, roadOf } from '../road-map';
import { CLOSED, LOCAL } from '../tags/access';
import type { EdgeRules } from './edge-rules';

/**
 * The edges that lead from the streets to each marked turning place and back, where that is up a
 * service road or one for access. They count as streets. `leaving` has the edges by junction.
 */
export function waysToTurningPlaces(edges: EdgeRules, leaving: number[][]): Set<number> {
  return new Set(
    (edges.map.turningPlaces ?? []).flatMap((junction) => {
      const [out, back] = [false, true].map((isIn) => wayToStreet(edges, leaving, junction, isIn));
      return out && back ? [...out, ...back] : [];
    }),
  );
}

/** The edges of the shortest way out from a junction, or in to it. Null if there is none. */
function wayToStreet(
  { map, access, barrierAccess, privateEdges, privateGates }: EdgeRules,
  leaving: number[][],
  start: number,
  isIn: boolean,
): number[] | null {
  const isStreet = (edge: number): boolean =>
    access[edge] !== LOCAL && roadOf(map, edge).roadClass !== 'service';
  const best = new Map([[start, { metres: 0, way: [] as number[] }]]);
  const heap = new MinHeap();
  heap.push(start, 0);
  while (heap.size > 0) {
    const junction = heap.pop();
    const { metres, way } = best.get(junction) ?? { metres: 0, way: [] };
    const isBarred = barrierAccess.get(junction) === CLOSED || privateGates.has(junction);
    if (isBarred && junction !== start) continue;
    for (const arm of leaving[junction]) {
      const edge = isIn ? reverseOf(arm) : arm;
      if (access[edge] === CLOSED || privateEdges.has(edge)) continue;
      if (isStreet(edge)) return way;
      const next = map.segments.startJunction[reverseOf(arm)];
      const nextM = metres + edgeLengthM(map, edge);
      if (nextM >= (best.get(next)?.metres ?? Infinity)) continue;
      best.set(next, { metres: nextM, way: [...way, edge] });
      heap.push(next, nextM);
    }
  }
  return null;
}
