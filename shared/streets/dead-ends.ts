import { groupBy } from '../base/collections';
import { edgesOf, reverseOf, roadOf, segmentOf } from '../roads/road-map';
import type { RoadMap } from '../roads/road-map';
import type { RoadGraph } from '../roads/routing/road-graph';
import { CLOSED, OPEN } from '../roads/tags/access';

/** The map, and where each size of vehicle may go on it. */
export interface FleetAccess {
  map: RoadMap;
  profiles: { graph: RoadGraph; canWorkOn(edge: number): boolean }[];
}

/** The streets that can only be left by the way that they were entered. Each is known by the edge that leads further in. */
export class DeadEnds {
  /** Those that leave the streets which go somewhere. */
  readonly entrances: number[];
  /** By junction: the edges of the streets that start there. */
  private readonly arms: Map<number, number[]>;
  private readonly inward = new Set<number>();

  /**
   * A service road or a road for access is no way out, unless it is among the `chosen` segments.
   * The `anchors` are segments that never count as dead ends, as a depot's does not.
   */
  constructor(
    private readonly roads: FleetAccess,
    chosen: { has(segment: number): boolean },
    anchors = new Set<number>(),
  ) {
    const { map, profiles } = roads;
    const isStreet = (edge: number): boolean =>
      profiles.some(({ graph }) =>
        chosen.has(segmentOf(edge))
          ? graph.isOpen(edge)
          : graph.access[edge] === OPEN && roadOf(map, edge).roadClass !== 'service',
      );
    const edges = [...map.segments.road.keys()].map(edgesOf).filter((own) => own.some(isStreet));
    this.arms = groupBy(edges.flat(), (edge) => this.startOf(edge));
    const left = new Map([...this.arms].map(([junction, own]) => [junction, new Set(own)]));
    // Ends are added while the list is walked.
    const ends = [...left.values()].filter(({ size }) => size === 1);
    for (const own of ends) {
      const [outward] = own;
      if (own.size === 0 || anchors.has(segmentOf(outward))) continue;
      const inward = reverseOf(outward);
      if (!isStreet(outward) || !isStreet(inward)) continue;
      own.clear();
      this.inward.add(inward);
      const atMouth = left.get(this.startOf(inward));
      atMouth?.delete(inward);
      if (atMouth?.size === 1) ends.push(atMouth);
    }
    const beyond = new Set([...this.inward].flatMap((edge) => this.after(edge)));
    this.entrances = [...this.inward].filter((edge) => !beyond.has(edge));
  }

  /** The dead ends that lead off the far end of an edge. */
  after(edge: number): number[] {
    const back = reverseOf(edge);
    return this.armsAt(back).filter((arm) => arm !== back && this.inward.has(arm));
  }

  /** A dead end and all that lie beyond it, each before its own branches. */
  within(edge: number): number[] {
    const found: number[] = [];
    for (const waiting = [edge]; waiting.length > 0;) {
      const [next] = waiting.splice(-1);
      found.push(next);
      waiting.push(...this.after(next).reverse());
    }
    return found;
  }

  /** The streets that start where an edge does, itself included. */
  armsAt(edge: number): number[] {
    return this.arms.get(this.startOf(edge)) ?? [];
  }

  /** Each street ends by itself at a barrier that stops every vehicle. */
  private startOf(edge: number): number {
    const junction = this.roads.map.segments.startJunction[edge];
    const isBlocked = this.roads.profiles.every(
      ({ graph }) => graph.barrierAccess.get(junction) === CLOSED,
    );
    return isBlocked ? ~edge : junction;
  }
}
