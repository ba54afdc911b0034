import { turnAngle } from '../../geometry/geo';
import { startBearing } from '../lines';
import { ROAD_CLASSES } from '../road-classes';
import { edgeLengthM, edgesByJunction, reverseOf, roadOf } from '../road-map';
import { CLOSED, LOCAL, OPEN } from '../tags/access';
import type { EdgeRules } from './edge-rules';
import { waysToTurningPlaces } from './turning-places';

/** A far turn crosses the oncoming traffic. To give way is to go straight over a larger road. */
export const TURN_SECONDS = {
  straight: 0,
  'give-way': 4,
  'near-turn': 4,
  'far-turn': 8,
  'u-turn': 30,
  'dead-end': 30,
  'turning-place': 30,
};
export type TurnKind = keyof typeof TURN_SECONDS;

export function turnsRound(kind: TurnKind): boolean {
  return kind === 'u-turn' || kind === 'dead-end' || kind === 'turning-place';
}

export const STRAIGHT_DEGREES = 40;
/** A turn this sharp, such as round the tip of a traffic island, is as awkward as a U-turn. */
export const HAIRPIN_DEGREES = 150;

/** What the layout of each junction offers one vehicle, before any turn restriction. */
export class Junctions {
  private readonly leaving: number[][];
  private readonly bearings: Float64Array;
  private readonly rank: Uint8Array;
  /** The edges that lead into a short close, or further up it. */
  private readonly shortCloses = new Set<number>();
  private readonly turningPlaces: Set<number>;
  private readonly turningWays: Set<number>;

  constructor(readonly edges: EdgeRules) {
    const { map, access } = edges;
    this.leaving = edgesByJunction(map.segments);
    this.bearings = Float64Array.from(access, (_, edge) => startBearing(map.segments, edge));
    this.rank = access.map((_, edge) => ROAD_CLASSES.indexOf(roadOf(map, edge).roadClass));
    this.turningPlaces = new Set(map.turningPlaces);
    this.turningWays = waysToTurningPlaces(edges, this.leaving);
    const { shortCloseM = 0 } = edges.rules;
    for (let edge = 0; shortCloseM > 0 && edge < access.length; edge++)
      if (this.startsAtFork(edge))
        for (const inward of this.closeWithin(edge, shortCloseM) ?? [])
          this.shortCloses.add(inward);
  }

  /** Every edge that starts where this one ends, open or not. */
  armsAfter(edge: number): number[] {
    return this.leaving[this.junctionAfter(edge)];
  }

  exitsAfter(edge: number): number[] {
    const { access, barrierAccess } = this.edges;
    if (access[edge] === CLOSED) return [];
    const isBlocked = barrierAccess.get(this.junctionAfter(edge)) === CLOSED;
    return (isBlocked ? [reverseOf(edge)] : this.armsAfter(edge)).filter(
      (exit) => access[exit] !== CLOSED,
    );
  }

  /** Whether the turn leaves the public road for one that is only for access. */
  entersLocal(edge: number, exit: number): boolean {
    const { access, barrierAccess } = this.edges;
    if (this.turningWays.has(exit)) return false;
    if (access[edge] !== OPEN && !this.turningWays.has(edge)) return false;
    return (
      access[exit] === LOCAL ||
      (exit !== reverseOf(edge) && barrierAccess.get(this.junctionAfter(edge)) === LOCAL)
    );
  }

  /** Whether the turn goes from any other road onto a private one, or through a private gate. */
  entersPrivate(edge: number, exit: number): boolean {
    const { privateEdges, privateGates } = this.edges;
    if (privateEdges.has(edge)) return false;
    return (
      privateEdges.has(exit) ||
      (exit !== reverseOf(edge) && privateGates.has(this.junctionAfter(edge)))
    );
  }

  entersService(edge: number, exit: number): boolean {
    const isService = (own: number): boolean =>
      roadOf(this.edges.map, own).roadClass === 'service' && !this.turningWays.has(own);
    return isService(exit) && !isService(edge);
  }

  /** The marked turning place at the end of the edge, if there is one. */
  turningPlaceAfter(edge: number): number | null {
    const junction = this.junctionAfter(edge);
    return this.turningPlaces.has(junction) ? junction : null;
  }

  /** Whether the edge is on the way to a turning place that is off the streets, or back. */
  isOnTurningWay(edge: number): boolean {
    return this.turningWays.has(edge);
  }

  isInShortClose(edge: number): boolean {
    return this.shortCloses.has(edge);
  }

  /** Whether a vehicle would take the exit only for work that lies beyond it. */
  isNoWayOn(edge: number, exit: number): boolean {
    return (
      this.leavesStreets(edge, exit) || (exit !== reverseOf(edge) && this.isInShortClose(exit))
    );
  }

  /** From the end of one edge to the start of another, in degrees to the right. */
  angle(edge: number, exit: number): number {
    return turnAngle(this.bearings[reverseOf(edge)] + 180, this.bearings[exit]);
  }

  kindOf(edge: number, exit: number): TurnKind {
    const { map } = this.edges;
    if (exit === reverseOf(edge)) return 'u-turn';
    const arms = this.armsAfter(edge);
    const [from, to] = [roadOf(map, edge), roadOf(map, exit)];
    if (arms.length === 2 || from === to || (from.isRoundabout && to.isRoundabout))
      return 'straight';
    const angle = this.angle(edge, exit);
    if (from.isRoundabout || to.isRoundabout) return to.isRoundabout ? 'give-way' : 'straight';
    if (Math.abs(angle) > HAIRPIN_DEGREES) return 'u-turn';
    if (Math.abs(angle) > STRAIGHT_DEGREES)
      return angle < 0 === this.edges.keepsLeft ? 'near-turn' : 'far-turn';
    return arms.some((arm) => this.rank[arm] < this.rank[edge] && this.rank[arm] < this.rank[exit])
      ? 'give-way'
      : 'straight';
  }

  /** A lorry also counts a service road as beyond the streets: it would not go up a drive just to turn round. */
  private leavesStreets(edge: number, exit: number): boolean {
    const { vehicle, rules } = this.edges;
    const shunsDrives = vehicle.kind === 'lorry' || rules.keepsToStreets === true;
    return (
      this.entersLocal(edge, exit) ||
      this.entersPrivate(edge, exit) ||
      (shunsDrives && this.entersService(edge, exit))
    );
  }

  /** Whether two other streets meet there. Part way along a close, there is nowhere to turn. */
  private startsAtFork(edge: number): boolean {
    const { map, access } = this.edges;
    const isStreet = (arm: number): boolean =>
      roadOf(map, arm).roadClass !== 'service' &&
      [arm, reverseOf(arm)].some((own) => access[own] === OPEN);
    return (
      this.armsAfter(reverseOf(edge)).filter((arm) => arm !== edge && isStreet(arm)).length > 1
    );
  }

  /** The street's edges, if it comes to a dead end so soon after the start of this one, with no other off it. */
  private closeWithin(edge: number, metres: number): number[] | null {
    const { map, access } = this.edges;
    const leftM = metres - edgeLengthM(map, edge);
    if (leftM < 0 || leftM === metres || access[edge] === CLOSED) return null;
    if (access[reverseOf(edge)] === CLOSED || this.turningPlaceAfter(edge) !== null) return null;
    const waysOn = this.exitsAfter(edge).filter(
      (exit) => exit !== reverseOf(edge) && !this.leavesStreets(edge, exit),
    );
    if (waysOn.length === 0) return [edge];
    const rest = waysOn.length === 1 ? this.closeWithin(waysOn[0], leftM) : null;
    return rest && [edge, ...rest];
  }

  private junctionAfter(edge: number): number {
    return this.edges.map.segments.startJunction[reverseOf(edge)];
  }
}
