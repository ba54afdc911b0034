import { Contraction } from './contraction';
import type { Link, Links } from './contraction';
import { MinHeap } from './min-heap';

/** A node from which a path may begin, with what it has taken to get there. */
export interface Start {
  node: number;
  cost: number;
  time: number;
}

/** The links of item i are `first[i]` up to `first[i + 1]`. */
interface Adjacency {
  first: Int32Array;
  other: Int32Array;
  cost: Float64Array;
  time: Float64Array;
}

/**
 * Cheapest paths from many nodes to many. With the shortcuts of a contraction, every cheapest path
 * climbs the order of the nodes once and then descends it.
 */
export class Hierarchy {
  readonly rankOf: Int32Array;
  // By rank: the links to higher ranks, and those from them.
  readonly up: Adjacency;
  readonly down: Adjacency;

  constructor(nodeCount: number, links: Links) {
    const order = new Contraction(nodeCount, links).run();
    const rankOf = (this.rankOf = new Int32Array(nodeCount));
    order.forEach(({ node }, rank) => (rankOf[node] = rank));
    this.up = adjacency(
      order.map(({ leaving }) => leaving),
      ({ to }) => rankOf[to],
    );
    this.down = adjacency(
      order.map(({ arriving }) => arriving),
      ({ from }) => rankOf[from],
    );
  }
}

/** Finds the paths to a fixed set of targets, from one start after another. */
export class Sweep {
  /** By target: its place in `cost` and `time`. A cost is Infinity where there is no path. */
  readonly places: Int32Array;
  readonly cost: Float64Array;
  readonly time: Float64Array;
  /** The ranks from which a path can descend to a target. */
  private readonly descent: Int32Array;
  private readonly climbed: number[] = [];
  private readonly heap = new MinHeap();

  constructor(
    private readonly hierarchy: Hierarchy,
    targets: Int32Array,
  ) {
    const { rankOf, down } = hierarchy;
    this.places = targets.map((node) => rankOf[node]);
    this.cost = new Float64Array(rankOf.length).fill(Infinity);
    this.time = new Float64Array(rankOf.length);
    const isNeeded = new Uint8Array(rankOf.length);
    for (const rank of this.places) isNeeded[rank] = 1;
    const needed: number[] = [];
    for (let rank = 0; rank < isNeeded.length; rank++) {
      if (!isNeeded[rank]) continue;
      needed.push(rank);
      for (let link = down.first[rank]; link < down.first[rank + 1]; link++)
        isNeeded[down.other[link]] = 1;
    }
    this.descent = Int32Array.from(needed).reverse();
  }

  from(starts: Start[]): void {
    // On a large map, a sweep touches few of the nodes.
    const { climbed, descent } = this;
    for (let at = 0; at < climbed.length; at++) this.cost[climbed[at]] = Infinity;
    for (let at = 0; at < descent.length; at++) this.cost[descent[at]] = Infinity;
    climbed.length = 0;
    for (const { node, cost, time } of starts) this.reach(this.hierarchy.rankOf[node], cost, time);
    this.climb();
    this.descend();
  }

  private reach(rank: number, cost: number, time: number): void {
    if (cost >= this.cost[rank]) return;
    // Taken in order of rank, a node's cost is final when its turn comes.
    if (this.cost[rank] === Infinity) this.heap.push(rank, rank);
    this.cost[rank] = cost;
    this.time[rank] = time;
  }

  private climb(): void {
    const { first, other, cost, time } = this.hierarchy.up;
    while (this.heap.size > 0) {
      const rank = this.heap.pop();
      this.climbed.push(rank);
      const [costHere, timeHere] = [this.cost[rank], this.time[rank]];
      for (let link = first[rank]; link < first[rank + 1]; link++)
        this.reach(other[link], costHere + cost[link], timeHere + time[link]);
    }
  }

  private descend(): void {
    const { first, other, cost: linkCost, time: linkTime } = this.hierarchy.down;
    const { descent, cost, time } = this;
    for (let at = 0; at < descent.length; at++) {
      const rank = descent[at];
      let least = cost[rank];
      let best = -1;
      for (let link = first[rank], end = first[rank + 1]; link < end; link++) {
        const total = cost[other[link]] + linkCost[link];
        if (total < least) {
          least = total;
          best = link;
        }
      }
      if (best < 0) continue;
      cost[rank] = least;
      time[rank] = time[other[best]] + linkTime[best];
    }
  }
}

function adjacency(lists: Link[][], otherOf: (link: Link) => number): Adjacency {
  const first = new Int32Array(lists.length + 1);
  lists.forEach((links, item) => (first[item + 1] = first[item] + links.length));
  const count = first[lists.length];
  const [other, cost, time] = [
    new Int32Array(count),
    new Float64Array(count),
    new Float64Array(count),
  ];
  let at = 0;
  for (const links of lists) {
    for (const link of links) {
      other[at] = otherOf(link);
      cost[at] = link.cost;
      time[at++] = link.time;
    }
  }
  return { first, other, cost, time };
}
