import { oncePerRecord } from '../../base/memo';
import { bearing, distanceM, turnAngle } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { cutLine, edgeLine, footOf, LineIndex, lineOf, pointAlong } from '../lines';
import { isMainRoad } from '../road-classes';
import { edgesByJunction, edgesOf, roadOf, segmentOf } from '../road-map';
import type { Road, RoadMap } from '../road-map';
import { oneWayOf } from '../tags/access';
import { HAIRPIN_DEGREES } from './junctions';

/** How far apart the two carriageways of one road may be. */
const WIDEST_MEDIAN_M = { trunk: 100, main: 50, minor: 25 };
/** A segment is tested for a second carriageway at about this spacing. */
const SAMPLE_M = 20;
/** The other carriageway lies to the side, to within this. A road that lies ahead is the same street going on. */
const ABEAM_DEGREES = 30;
/** A vehicle parks at least this far from a junction with a road that it may not stop on. */
const JUNCTION_CLEARANCE_M = 15;
/** A walk this short is not worth telling of, even where the nearest road is banned. */
const AT_THE_KERB_M = 10;
/** So much of a walk is part of any stop, and of the time that is allowed for it. */
const USUAL_WALK_M = 50;
const WALKING_METRES_PER_SECOND = 1.25;

/** From a parked vehicle to a door, one way, in a straight line. */
export interface Walk {
  door: LonLat;
  lengthM: number;
  /** Beyond the usual walk. */
  seconds: number;
}

/** Where on a map a vehicle may be left for a delivery, and what walk that leaves. */
export class Parking {
  readonly index: LineIndex;
  private readonly banned = new Map<number, boolean>();
  private leaving: number[][] | null = null;

  constructor(private readonly map: RoadMap) {
    this.index = new LineIndex(map.segments);
  }

  /** Whether it is a motorway, a roundabout, a slip road or mostly a dual carriageway. */
  isBanned(segment: number): boolean {
    const { isClearway, isRoundabout, isLink } = roadOf(this.map, 2 * segment);
    if (isClearway || isRoundabout || isLink) return true;
    const isBanned = this.banned.get(segment) ?? this.isMostlyDivided(segment);
    this.banned.set(segment, isBanned);
    return isBanned;
  }

  /** The part of a segment that is clear of its junctions with banned roads. Null if there is none. */
  rangeOn(segment: number): [fromM: number, toM: number] | null {
    if (this.isBanned(segment)) return null;
    const { segments } = this.map;
    const leaving = (this.leaving ??= edgesByJunction(segments));
    const [fromM, fromEndM] = edgesOf(segment).map((edge) =>
      leaving[segments.startJunction[edge]].some((arm) => this.isBanned(segmentOf(arm)))
        ? JUNCTION_CLEARANCE_M
        : 0,
    );
    const toM = segments.lengthM[segment] - fromEndM;
    return fromM <= toM ? [fromM, toM] : null;
  }

  /** Whether a one-way segment has, beside this point of it, the same road going the other way. */
  isDividedAt(segment: number, place: LonLat): boolean {
    const road = roadOf(this.map, 2 * segment);
    const line = this.carriageway(segment);
    if (!line) return false;
    const heading = footOf(place, line).bearing;
    return this.index.near(place, widestMedianM(road, road)).some((other) => {
      const otherLine = other === segment ? null : this.carriageway(other);
      if (!otherLine) return false;
      const foot = footOf(place, otherLine);
      const sideways = Math.abs(turnAngle(heading, bearing(place, foot.at)));
      return (
        foot.gapM > 0 &&
        foot.gapM <= widestMedianM(road, roadOf(this.map, 2 * other)) &&
        Math.abs(turnAngle(heading, foot.bearing)) > HAIRPIN_DEGREES &&
        Math.abs(sideways - 90) <= ABEAM_DEGREES
      );
    });
  }

  /** Whether the straight line between two places crosses a banned road at ground level. */
  crossesBannedRoad(from: LonLat, to: LonLat): boolean {
    return this.bannedLinesNear(from, distanceM(from, to)).some((line) =>
      line.slice(1).some((end, at) => doCross(from, to, line[at], end)),
    );
  }

  /** Null for a door that is only across the pavement or the garden from where the vehicle stops. */
  walkFrom(edge: number, offsetM: number, door: LonLat): Walk | null {
    const [parked] = cutLine(edgeLine(this.map.segments, edge), offsetM, offsetM);
    const lengthM = distanceM(parked, door);
    const isWalk =
      lengthM > USUAL_WALK_M ||
      (lengthM > AT_THE_KERB_M &&
        this.bannedLinesNear(door, lengthM).some((line) => footOf(door, line).gapM < lengthM));
    const seconds = Math.max(lengthM - USUAL_WALK_M, 0) / WALKING_METRES_PER_SECOND;
    return isWalk ? { door, lengthM, seconds } : null;
  }

  private bannedLinesNear(place: LonLat, radiusM: number): LonLat[][] {
    return this.index
      .near(place, radiusM)
      .filter((segment) => {
        const { isTunnel, isBridge } = roadOf(this.map, 2 * segment);
        return !isTunnel && !isBridge && this.isBanned(segment);
      })
      .map((segment) => lineOf(this.map.segments, segment));
  }

  private isMostlyDivided(segment: number): boolean {
    const line = this.carriageway(segment);
    if (!line) return false;
    const count = Math.ceil(this.map.segments.lengthM[segment] / SAMPLE_M) || 1;
    const samples = Array.from({ length: count }, (_, at) => pointAlong(line, (at + 0.5) / count));
    return 2 * samples.filter((place) => this.isDividedAt(segment, place)).length >= count;
  }

  /** A segment's line as it is driven, if it could be half of a divided road. The aisles of a car park cannot. */
  private carriageway(segment: number): LonLat[] | null {
    const { tags, roadClass, isRoundabout, isLink } = roadOf(this.map, 2 * segment);
    const direction = oneWayOf(tags);
    if (direction === 0 || roadClass === 'service' || isRoundabout || isLink) return null;
    return edgeLine(this.map.segments, 2 * segment + Number(direction < 0));
  }
}

export const parkingOn = oncePerRecord((map: RoadMap) => new Parking(map));

/** Streets with different names are a one-way system, unless they are main roads with no room for a house between. */
function widestMedianM(road: Road, other: Road): number {
  const isMain = isMainRoad(road.roadClass);
  if (isMain !== isMainRoad(other.roadClass)) return 0;
  const hasOneName = road.name === other.name;
  if (!isMain) return hasOneName ? WIDEST_MEDIAN_M.minor : 0;
  const hasOneNumber = road.ref !== '' && road.ref === other.ref;
  if (!hasOneName && !(hasOneNumber && !(road.name && other.name))) return WIDEST_MEDIAN_M.minor;
  return road.roadClass === 'trunk' ? WIDEST_MEDIAN_M.trunk : WIDEST_MEDIAN_M.main;
}

function doCross(a: LonLat, b: LonLat, c: LonLat, d: LonLat): boolean {
  const isLeft = (from: LonLat, to: LonLat, [x, y]: LonLat): boolean =>
    (to[0] - from[0]) * (y - from[1]) > (to[1] - from[1]) * (x - from[0]);
  return isLeft(a, b, c) !== isLeft(a, b, d) && isLeft(c, d, a) !== isLeft(c, d, b);
}
