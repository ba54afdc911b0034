import { edgeLengthM, roadOf, segmentOf } from '../road-map';
import type { RoadMap, RuleTags } from '../road-map';
import { accessFor, CLOSED, LOCAL, OPEN, withPermission } from '../tags/access';
import type { Direction } from '../tags/reading';
import { speedKmh, speedLimitKmh } from '../tags/speeds';
import type { DrivingRules, Vehicle } from '../vehicle';

interface Passage {
  access: number;
  isPrivate: boolean;
}

/** Where one vehicle may drive, and how fast, leaving turns aside. */
export class EdgeRules {
  /** By edge: `CLOSED`, `LOCAL` or `OPEN`. */
  readonly access: Uint8Array;
  /** The same, for the junctions that have a barrier. */
  readonly barrierAccess = new Map<number, number>();
  /** The edges, and the junctions with a gate, that are open only by the owner's permission. Their access is `LOCAL`. */
  readonly privateEdges = new Set<number>();
  readonly privateGates = new Set<number>();
  readonly keepsLeft: boolean;
  private readonly speedKmh: Float64Array;

  /** Private roads are closed, unless the vehicle `hasPermission`, as one with a delivery has. */
  constructor(
    readonly map: RoadMap,
    readonly vehicle: Vehicle,
    readonly rules: DrivingRules,
    private readonly hasPermission = false,
  ) {
    this.keepsLeft = (rules.drivingSide ?? map.drivingSide) === 'left';
    this.access = new Uint8Array(map.segments.startJunction.length);
    this.speedKmh = new Float64Array(this.access.length);
    // A town has thousands of roads, but only a few hundred sets of tags.
    const readings = new Map<string, (Passage & { limitKmh: number | null })[]>();
    const byRoad = map.roads.map(({ tags }) => {
      const key = JSON.stringify(tags);
      const reading =
        readings.get(key) ??
        (['forward', 'backward'] as const).map((direction) => ({
          ...this.passage(tags, direction),
          limitKmh: speedLimitKmh(tags, vehicle, direction),
        }));
      readings.set(key, reading);
      return reading;
    });
    for (let edge = 0; edge < this.access.length; edge++) {
      const road = roadOf(map, edge);
      const { access, isPrivate, limitKmh } = byRoad[map.segments.road[segmentOf(edge)]][edge % 2];
      this.access[edge] = Math.min(access, road.isLocalOnly ? LOCAL : OPEN);
      if (isPrivate) this.privateEdges.add(edge);
      this.speedKmh[edge] = Math.min(speedKmh(road, limitKmh), vehicle.topSpeedKmh);
    }
    for (const { junction, tags } of map.barriers) {
      const { access, isPrivate } = this.passage(tags, null);
      this.barrierAccess.set(junction, access);
      if (isPrivate) this.privateGates.add(junction);
    }
  }

  /** With the edge's waits spread along it. `workingKmh` is a limit that the work itself sets. */
  secondsPerMetre(edge: number, workingKmh = Infinity): number {
    const { map, rules } = this;
    const delayS = map.segments.delayS[segmentOf(edge)] / rules.speedFactor;
    return (
      3.6 / Math.min(this.speedKmh[edge] * rules.speedFactor, workingKmh) +
      delayS / Math.max(edgeLengthM(map, edge), 1)
    );
  }

  private passage(tags: RuleTags, direction: Direction | null): Passage {
    const access = accessFor(tags, this.vehicle, direction);
    const isPrivate =
      this.hasPermission &&
      access === CLOSED &&
      accessFor(withPermission(tags), this.vehicle, direction) !== CLOSED;
    return { access: isPrivate ? LOCAL : access, isPrivate };
  }
}
