import { MinHeap } from './min-heap';

/** Directed links. Paths are chosen by cost, and their time is added up along the way. */
export interface Links {
  from: ArrayLike<number>;
  to: ArrayLike<number>;
  cost: ArrayLike<number>;
  time?: ArrayLike<number>;
}

export interface Link {
  from: number;
  to: number;
  cost: number;
  time: number;
}

/** A node, with its links to and from the nodes that outlasted it. */
export interface Contracted {
  node: number;
  leaving: Link[];
  arriving: Link[];
}

/** A search for a way round gives up after so many nodes. That only costs a needless shortcut. */
const WITNESS_NODES = 24;

/**
 * Takes the nodes out one by one, the least connected first, and adds a shortcut wherever a
 * cheapest path ran through one (Geisberger et al., 2008).
 */
export class Contraction {
  private readonly nodes: Contracted[];
  /** How many shortcuts deep a node's links can be. Keeping it low spreads the work evenly. */
  private readonly depth: Int32Array;
  private readonly reached: Float64Array;
  private readonly touched: number[] = [];
  private readonly heap = new MinHeap();

  constructor(nodeCount: number, { from, to, cost, time }: Links) {
    this.nodes = Array.from({ length: nodeCount }, (_, node) => ({
      node,
      leaving: [],
      arriving: [],
    }));
    this.depth = new Int32Array(nodeCount);
    this.reached = new Float64Array(nodeCount).fill(Infinity);
    for (let link = 0; link < from.length; link++)
      this.join(from[link], to[link], cost[link], time ? time[link] : 0);
  }

  /** The nodes in the order in which they went. */
  run(): Contracted[] {
    const queue = new MinHeap();
    for (const { node } of this.nodes) queue.push(node, this.priorityOf(node));
    const order: Contracted[] = [];
    while (queue.size > 0) {
      const queuedAt = queue.smallestKey();
      const node = queue.pop();
      const priority = this.priorityOf(node);
      if (priority > queuedAt) queue.push(node, priority);
      else order.push(this.contract(this.nodes[node]));
    }
    return order;
  }

  private priorityOf(node: number): number {
    const { leaving, arriving } = this.nodes[node];
    return leaving.length * arriving.length + 2 * this.depth[node];
  }

  private contract(gone: Contracted): Contracted {
    const { nodes, depth, reached } = this;
    const { node, leaving, arriving } = gone;
    let dearestOnward = 0;
    for (const link of leaving) {
      drop(nodes[link.to].arriving, link);
      depth[link.to] = Math.max(depth[link.to], depth[node] + 1);
      dearestOnward = Math.max(dearestOnward, link.cost);
    }
    for (const link of arriving) {
      drop(nodes[link.from].leaving, link);
      depth[link.from] = Math.max(depth[link.from], depth[node] + 1);
    }
    for (const first of arriving) {
      this.searchAround(first.from, first.cost + dearestOnward);
      for (const second of leaving) {
        const cost = first.cost + second.cost;
        if (cost < reached[second.to])
          this.join(first.from, second.to, cost, first.time + second.time);
      }
    }
    return gone;
  }

  private searchAround(start: number, limit: number): void {
    const { heap, reached, touched, nodes } = this;
    while (touched.length > 0) reached[touched.pop() ?? start] = Infinity;
    touched.push(start);
    heap.clear();
    heap.push(start, (reached[start] = 0));
    for (let left = WITNESS_NODES; left > 0 && heap.size > 0; left--) {
      const node = heap.pop();
      const { leaving } = nodes[node];
      for (let at = 0; at < leaving.length; at++) {
        const { to, cost } = leaving[at];
        const total = reached[node] + cost;
        if (total >= reached[to] || total > limit) continue;
        touched.push(to);
        heap.push(to, (reached[to] = total));
      }
    }
  }

  private join(from: number, to: number, cost: number, time: number): void {
    if (from === to) return;
    const { leaving } = this.nodes[from];
    for (const link of leaving) {
      if (link.to !== to) continue;
      if (cost < link.cost) {
        link.cost = cost;
        link.time = time;
      }
      return;
    }
    const link = { from, to, cost, time };
    leaving.push(link);
    this.nodes[to].arriving.push(link);
  }
}

function drop(links: Link[], link: Link): void {
  links[links.indexOf(link)] = links[links.length - 1];
  links.pop();
}
