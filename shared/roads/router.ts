import { MinHeap } from '../min-heap';
import { costPerMetre, secondsPerMetre, TURN_SECONDS, turnCost } from './driving';
import type { Driving } from './driving';
import { edgeLengthM, TURN_KINDS } from './road-map';
import type { RoadMap } from './road-map';

/** A spot on the road and a heading: so far along an edge. */
export interface RoadPosition {
  edge: number;
  offsetM: number;
}

/** Driving along part of one edge. */
export interface Span {
  edge: number;
  fromM: number;
  toM: number;
}

export interface Arrival {
  cost: number;
  seconds: number;
  position: RoadPosition;
  /** Set if the position lies straight ahead of a source, on the same edge. */
  directFrom: RoadPosition | null;
}

/**
 * Dijkstra's search over edges rather than junctions, so that every turn is priced or refused. A
 * path starts and ends with a heading, so the same holds where one leg joins the next.
 */
export class Router {
  // By edge.
  private readonly lengthM: Float64Array;
  private readonly costRate: Float64Array;
  private readonly pace: Float64Array;
  private readonly cost: Float64Array;
  private readonly seconds: Float64Array;
  /** The edge before, or for the first edge of a path the bitwise complement of its source's index. */
  private readonly cameFrom: Int32Array;
  // By kind of turn.
  private readonly turnCosts: Float64Array;
  private readonly turnSeconds: Float64Array;
  private readonly heap = new MinHeap();
  private sources: RoadPosition[] = [];

  constructor(
    private readonly map: RoadMap,
    driving: Driving,
  ) {
    const edges = new Float64Array(map.network.length);
    this.lengthM = edges.map((_, edge) => edgeLengthM(map, edge));
    this.costRate = edges.map((_, edge) => costPerMetre(map, edge, driving));
    this.pace = edges.map((_, edge) => secondsPerMetre(map, edge, driving.topSpeedKmh));
    this.cost = edges.slice();
    this.seconds = edges.slice();
    this.cameFrom = new Int32Array(edges.length);
    this.turnCosts = Float64Array.from(TURN_KINDS, (kind) => turnCost(kind, driving));
    this.turnSeconds = Float64Array.from(TURN_KINDS, (kind) => TURN_SECONDS[kind]);
  }

  /** Starts a search from whichever of these is best. It goes only as far as `reach` needs. */
  startFrom(sources: RoadPosition[]): void {
    this.sources = sources;
    this.cost.fill(Infinity);
    this.heap.clear();
    sources.forEach(({ edge, offsetM }, source) => {
      const restM = this.lengthM[edge] - offsetM;
      this.turnOff(edge, restM * this.costRate[edge], restM * this.pace[edge], ~source);
    });
  }

  /** The cheapest arrival at any of the targets, or null if there is no path. */
  reach(targets: RoadPosition[]): Arrival | null {
    let best: Arrival | null = null;
    for (const position of targets) {
      const { edge, offsetM } = position;
      const directFrom = this.sources.find((s) => s.edge === edge && s.offsetM <= offsetM) ?? null;
      if (!directFrom) this.settle(edge);
      const metres = offsetM - (directFrom?.offsetM ?? 0);
      const cost = (directFrom ? 0 : this.cost[edge]) + metres * this.costRate[edge];
      if (cost >= (best?.cost ?? Infinity)) continue;
      const seconds = (directFrom ? 0 : this.seconds[edge]) + metres * this.pace[edge];
      best = { cost, seconds, position, directFrom };
    }
    return best;
  }

  /** The path to an arrival of the present search. */
  pathTo({ position, directFrom }: Arrival): Span[] {
    const spans = [{ edge: position.edge, fromM: directFrom?.offsetM ?? 0, toM: position.offsetM }];
    if (directFrom) return spans;
    let edge = this.cameFrom[position.edge];
    for (; edge >= 0; edge = this.cameFrom[edge])
      spans.push({ edge, fromM: 0, toM: this.lengthM[edge] });
    const source = this.sources[~edge];
    spans.push({ edge: source.edge, fromM: source.offsetM, toM: this.lengthM[source.edge] });
    return spans.reverse();
  }

  /** Searches on until the cost of getting to the start of the edge is final. */
  private settle(target: number): void {
    const { heap, cost, seconds, lengthM, costRate, pace } = this;
    while (heap.size > 0 && heap.smallestKey() < cost[target]) {
      const reached = heap.smallestKey();
      const edge = heap.pop();
      if (reached > cost[edge]) continue;
      const metres = lengthM[edge];
      this.turnOff(
        edge,
        reached + metres * costRate[edge],
        seconds[edge] + metres * pace[edge],
        edge,
      );
    }
  }

  private turnOff(edge: number, costAtEnd: number, secondsAtEnd: number, origin: number): void {
    const { first, toEdge, kind } = this.map.turns;
    for (let turn = first[edge]; turn < first[edge + 1]; turn++) {
      const next = toEdge[turn];
      const cost = costAtEnd + this.turnCosts[kind[turn]];
      if (cost >= this.cost[next]) continue;
      this.cost[next] = cost;
      this.seconds[next] = secondsAtEnd + this.turnSeconds[kind[turn]];
      this.cameFrom[next] = origin;
      this.heap.push(next, cost);
    }
  }
}
