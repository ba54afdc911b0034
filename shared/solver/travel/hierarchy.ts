import { MinHeap } from '../../min-heap';
import { NO_LIMIT } from '../problem';
import type { Graph } from './source';

/**
 * Cheapest paths from many nodes to many, without a search. Nodes are eliminated one by one, the
 * least connected first, with shortcuts between their neighbours (a contraction hierarchy). Every
 * cheapest path then climbs and descends that order once, so two sweeps find them all.
 */
export class Hierarchy {
  private readonly rankOf: Int32Array;
  // The links of rank r to higher ranks are `firstLink[r]` up to `firstLink[r + 1]`.
  private readonly firstLink: Int32Array;
  private readonly higher: Int32Array;
  private readonly costUp: Int32Array;
  private readonly costDown: Int32Array;
  private readonly reached: Int32Array;

  constructor(graph: Graph) {
    const { links, order } = eliminate(graph);
    this.rankOf = new Int32Array(graph.nodeCount);
    order.forEach((node, rank) => (this.rankOf[node] = rank));
    this.firstLink = new Int32Array(graph.nodeCount + 1);
    order.forEach(
      (_, rank) => (this.firstLink[rank + 1] = this.firstLink[rank] + links[rank].length),
    );
    const all = links.flat();
    this.higher = Int32Array.from(all, (link) => this.rankOf[link.node]);
    this.costUp = Int32Array.from(all, (link) => link.up);
    this.costDown = Int32Array.from(all, (link) => link.down);
    this.reached = new Int32Array(graph.nodeCount);
  }

  /** A row for each source and a column for each target. `NO_LIMIT` means that there is no path. */
  table(sources: Int32Array, targets: Int32Array): Int32Array {
    const { reached } = this;
    const width = targets.length;
    const targetRanks = targets.map((node) => this.rankOf[node]);
    const descent = this.ranksAbove(targetRanks).reverse();
    const table = new Int32Array(sources.length * width);
    const rowOfSource = new Map<number, number>();
    sources.forEach((source, row) => {
      const twin = rowOfSource.get(source);
      if (twin !== undefined) {
        table.copyWithin(row * width, twin * width, (twin + 1) * width);
        return;
      }
      rowOfSource.set(source, row);
      this.climbFrom(this.rankOf[source]);
      this.descend(descent);
      for (let at = 0; at < width; at++) table[row * width + at] = reached[targetRanks[at]];
    });
    return table;
  }

  /** These ranks and all from which a path can descend to them, lowest first. */
  private ranksAbove(ranks: Int32Array): Int32Array {
    const { firstLink, higher } = this;
    const isNeeded = new Uint8Array(this.rankOf.length);
    for (const rank of ranks) isNeeded[rank] = 1;
    const needed: number[] = [];
    for (let rank = 0; rank < isNeeded.length; rank++) {
      if (!isNeeded[rank]) continue;
      needed.push(rank);
      for (let link = firstLink[rank]; link < firstLink[rank + 1]; link++)
        isNeeded[higher[link]] = 1;
    }
    return Int32Array.from(needed);
  }

  private climbFrom(source: number): void {
    const { firstLink, higher, costUp, reached } = this;
    reached.fill(NO_LIMIT)[source] = 0;
    // A node's higher neighbours are all joined to the lowest of them, so that is the only way up.
    for (let rank = source; firstLink[rank] < firstLink[rank + 1];) {
      let lowest = reached.length;
      for (let link = firstLink[rank]; link < firstLink[rank + 1]; link++) {
        const above = higher[link];
        reached[above] = Math.min(reached[above], reached[rank] + costUp[link]);
        lowest = Math.min(lowest, above);
      }
      rank = lowest;
    }
  }

  private descend(ranks: Int32Array): void {
    const { firstLink, higher, costDown, reached } = this;
    for (let at = 0; at < ranks.length; at++) {
      const rank = ranks[at];
      let least = reached[rank];
      for (let link = firstLink[rank], end = firstLink[rank + 1]; link < end; link++) {
        least = Math.min(least, reached[higher[link]] + costDown[link]);
      }
      reached[rank] = least;
    }
  }
}

interface Link {
  node: number;
  up: number;
  down: number;
}

/** The nodes in order of elimination, each with its links to those that were still there. */
function eliminate({ nodeCount, from, to, cost }: Graph): { order: number[]; links: Link[][] } {
  const costs = Array.from({ length: nodeCount }, () => new Map<number, number>());
  const join = (a: number, b: number, amount: number): void => {
    if (a !== b) costs[a].set(b, Math.min(costs[a].get(b) ?? NO_LIMIT, amount));
  };
  from.forEach((node, link) => {
    join(node, to[link], cost[link]);
    join(to[link], node, NO_LIMIT);
  });
  const heap = new MinHeap();
  costs.forEach((own, node) => heap.push(node, own.size));
  const isGone = new Uint8Array(nodeCount);
  const order: number[] = [];
  const links: Link[][] = [];
  while (heap.size > 0) {
    const degree = heap.smallestKey();
    const node = heap.pop();
    if (isGone[node] || degree !== costs[node].size) continue;
    isGone[node] = 1;
    const own = Array.from(costs[node], ([other, up]) => ({
      node: other,
      up,
      down: costs[other].get(node) ?? NO_LIMIT,
    }));
    for (const a of own) {
      costs[a.node].delete(node);
      for (const b of own) join(a.node, b.node, a.down + b.up);
      heap.push(a.node, costs[a.node].size);
    }
    order.push(node);
    links.push(own);
  }
  return { order, links };
}
