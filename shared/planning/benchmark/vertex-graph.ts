import { adjacency } from '../../formats/benchmark/carp';
import type { ArcInstance } from '../../formats/benchmark/instance';
import { MinHeap } from '../../min-heap';

/** The instance's graph, with its vertices renumbered from 0. */
export class VertexGraph {
  private readonly indices: Map<number, number>;
  private readonly links: { to: number; cost: number }[][];
  private readonly heap = new MinHeap();

  constructor({ required, optional, depot }: ArcInstance) {
    const byId = adjacency([
      ...required,
      ...optional,
      { from: depot, to: depot, cost: 0, demand: 0 },
    ]);
    this.indices = new Map([...byId.keys()].map((id, index) => [id, index]));
    this.links = [...byId.values()].map((links) =>
      links.map(({ to, cost }) => ({ to: this.indexOf(to), cost })),
    );
  }

  get vertexCount(): number {
    return this.links.length;
  }

  indexOf(id: number): number {
    return this.indices.get(id) ?? -1;
  }

  distancesFrom(source: number): Float64Array {
    const { heap, links } = this;
    const distances = new Float64Array(links.length).fill(Infinity);
    heap.push(source, (distances[source] = 0));
    while (heap.size > 0) {
      const reached = heap.smallestKey();
      const vertex = heap.pop();
      if (reached > distances[vertex]) continue;
      for (const { to, cost } of links[vertex]) {
        if (reached + cost < distances[to]) heap.push(to, (distances[to] = reached + cost));
      }
    }
    return distances;
  }
}
