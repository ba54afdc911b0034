import { MinHeap } from '../../graph/min-heap';
import { edgesByJunction, reverseOf } from '../../roads/road-map';
import type { Segments } from '../../roads/road-map';

/** Dijkstra's algorithm between junctions. It knows no turn rules, which is what a bound needs. */
export class JunctionSearch {
  /** By junction. */
  readonly leaving: number[][];
  readonly distance: Float64Array;
  readonly cameBy: Int32Array;
  private readonly heap = new MinHeap();
  private reached: number[] = [];

  constructor(readonly segments: Segments) {
    this.leaving = Array.from(edgesByJunction(segments), (edges?: number[]) => edges ?? []);
    this.distance = new Float64Array(this.leaving.length).fill(Infinity);
    this.cameBy = new Int32Array(this.leaving.length);
  }

  startOf(edge: number): number {
    return this.segments.startJunction[edge];
  }

  endOf(edge: number): number {
    return this.startOf(reverseOf(edge));
  }

  /** Junctions from the nearest on. An edge that cannot be used costs Infinity. */
  *from(source: number, costOf: (edge: number) => number): Generator<number> {
    const { heap, distance } = this;
    for (const junction of this.reached) distance[junction] = Infinity;
    this.reached = [source];
    distance[source] = 0;
    heap.clear();
    heap.push(source, 0);
    while (heap.size > 0) {
      const key = heap.smallestKey();
      const junction = heap.pop();
      if (key > distance[junction]) continue;
      yield junction;
      for (const edge of this.leaving[junction]) {
        const next = this.endOf(edge);
        const further = key + costOf(edge);
        if (further >= distance[next]) continue;
        distance[next] = further;
        this.cameBy[next] = edge;
        this.reached.push(next);
        heap.push(next, further);
      }
    }
  }
}
