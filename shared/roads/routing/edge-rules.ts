import { edgeLengthM, roadOf, segmentOf } from '../road-map';
import type { RoadMap } from '../road-map';
import { accessFor, LOCAL, OPEN } from '../tags/access';
import { speedKmh, speedLimitKmh } from '../tags/speeds';
import type { DrivingRules, Vehicle } from '../vehicle';

/** Where one vehicle may drive, and how fast, leaving turns aside. */
export class EdgeRules {
  /** By edge: `CLOSED`, `LOCAL` or `OPEN`. */
  readonly access: Uint8Array;
  /** The same, for the junctions that have a barrier. */
  readonly barrierAccess = new Map<number, number>();
  readonly keepsLeft: boolean;
  private readonly speedKmh: Float64Array;

  constructor(
    readonly map: RoadMap,
    readonly vehicle: Vehicle,
    readonly rules: DrivingRules,
  ) {
    this.keepsLeft = (rules.drivingSide ?? map.drivingSide) === 'left';
    this.access = new Uint8Array(map.segments.startJunction.length);
    this.speedKmh = new Float64Array(this.access.length);
    // A town has thousands of roads, but only a few hundred sets of tags.
    const readings = new Map<string, { access: number; limitKmh: number | null }[]>();
    const byRoad = map.roads.map(({ tags }) => {
      const key = JSON.stringify(tags);
      const reading =
        readings.get(key) ??
        (['forward', 'backward'] as const).map((direction) => ({
          access: accessFor(tags, vehicle, direction),
          limitKmh: speedLimitKmh(tags, vehicle, direction),
        }));
      readings.set(key, reading);
      return reading;
    });
    for (let edge = 0; edge < this.access.length; edge++) {
      const road = roadOf(map, edge);
      const { access, limitKmh } = byRoad[map.segments.road[segmentOf(edge)]][edge % 2];
      this.access[edge] = Math.min(access, road.isLocalOnly ? LOCAL : OPEN);
      this.speedKmh[edge] = Math.min(speedKmh(road, limitKmh), vehicle.topSpeedKmh);
    }
    for (const { junction, tags } of map.barriers)
      this.barrierAccess.set(junction, accessFor(tags, vehicle, null));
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
}
