import type { LonLat } from '../../geometry/geo';
import { MinHeap } from '../../graph/min-heap';
import type { Walk } from './parking';
import { withoutLastResorts } from './prices';
import type { Prices } from './prices';

/** A spot on the road and a heading: so far along an edge. */
export interface RoadPosition {
  edge: number;
  offsetM: number;
  /** Unless this says otherwise, the vehicle is in the edge's `workState`. */
  state?: number;
  /** Set where the vehicle is parked some way from the door. */
  walk?: Walk;
}

/** Driving along part of one edge. */
export interface Span {
  edge: number;
  fromM: number;
  toM: number;
  /** Set if the driver then parks, and walks to this door. */
  walksTo?: LonLat;
}

export interface Arrival {
  cost: number;
  seconds: number;
  position: RoadPosition;
  /** Set if the position lies straight ahead of a source, on the same edge. */
  directFrom: RoadPosition | null;
}

/**
 * Dijkstra's search over states rather than junctions, so that every turn is priced or refused. A
 * path starts and ends in a state, so the same holds where one leg joins the next.
 */
export class Router {
  // By state, at the start of its edge.
  private readonly cost: Float64Array;
  private readonly seconds: Float64Array;
  /** The state before, or for the first of a path the bitwise complement of its source's index. */
  private readonly cameFrom: Int32Array;
  private readonly heap = new MinHeap();
  private sources: RoadPosition[] = [];

  constructor(private readonly prices: Prices) {
    const stateCount = prices.graph.states.edgeOf.length;
    this.cost = new Float64Array(stateCount);
    this.seconds = new Float64Array(stateCount);
    this.cameFrom = new Int32Array(stateCount);
  }

  /** Starts a search from whichever of these is best. It goes only as far as `reach` needs. */
  startFrom(sources: RoadPosition[]): void {
    this.sources = sources;
    this.cost.fill(Infinity);
    this.heap.clear();
    sources.forEach((source, at) => this.driveOn(this.stateOf(source), source.offsetM, 0, 0, ~at));
  }

  /** The cheapest arrival at any of the targets, or null if there is no path. */
  reach(targets: RoadPosition[]): Arrival | null {
    const { costPerMetre, secondsPerMetre } = this.prices;
    let best: Arrival | null = null;
    for (const position of targets) {
      const { edge, offsetM } = position;
      const state = this.stateOf(position);
      const directFrom =
        this.sources.find((s) => this.stateOf(s) === state && s.offsetM <= offsetM) ?? null;
      if (!directFrom) this.settle(state);
      const metres = offsetM - (directFrom?.offsetM ?? 0);
      const cost = (directFrom ? 0 : this.cost[state]) + metres * costPerMetre[edge];
      if (cost >= (best?.cost ?? Infinity)) continue;
      const seconds = (directFrom ? 0 : this.seconds[state]) + metres * secondsPerMetre[edge];
      best = { cost, seconds, position, directFrom };
    }
    return best && { ...best, cost: withoutLastResorts(best.cost) };
  }

  /** The path to an arrival of the present search. */
  pathTo({ position, directFrom }: Arrival): Span[] {
    const { lengthM, graph } = this.prices;
    const { offsetM: toM, walk } = position;
    const fromM = directFrom?.offsetM ?? 0;
    const spans: Span[] = [
      { edge: position.edge, fromM, toM, ...(walk && { walksTo: walk.door }) },
    ];
    if (directFrom) return spans;
    let state = this.cameFrom[this.stateOf(position)];
    for (; state >= 0; state = this.cameFrom[state]) {
      const edge = graph.states.edgeOf[state];
      spans.push({ edge, fromM: 0, toM: lengthM[edge] });
    }
    const source = this.sources[~state];
    spans.push({ edge: source.edge, fromM: source.offsetM, toM: lengthM[source.edge] });
    return spans.reverse();
  }

  private stateOf({ edge, state }: RoadPosition): number {
    return state ?? this.prices.graph.workState[edge];
  }

  /** Searches on until the cost of getting to the state is final. */
  private settle(target: number): void {
    const { heap, cost, seconds } = this;
    while (heap.size > 0 && heap.smallestKey() < cost[target]) {
      const reached = heap.smallestKey();
      const state = heap.pop();
      if (reached <= cost[state]) this.driveOn(state, 0, reached, seconds[state], state);
    }
  }

  /** Drives the rest of a state's edge, and takes each turn at its end. */
  private driveOn(
    state: number,
    fromM: number,
    costSoFar: number,
    secondsSoFar: number,
    origin: number,
  ): void {
    const { graph, lengthM, costPerMetre, secondsPerMetre, turnCost, turnSeconds } = this.prices;
    const { edgeOf, first, toState } = graph.states;
    const edge = edgeOf[state];
    const metres = lengthM[edge] - fromM;
    const costAtEnd = costSoFar + metres * costPerMetre[edge];
    for (let turn = first[state]; turn < first[state + 1]; turn++) {
      const next = toState[turn];
      const cost = costAtEnd + turnCost[turn];
      if (cost >= this.cost[next]) continue;
      this.cost[next] = cost;
      this.seconds[next] = secondsSoFar + metres * secondsPerMetre[edge] + turnSeconds[turn];
      this.cameFrom[next] = origin;
      this.heap.push(next, cost);
    }
  }
}
