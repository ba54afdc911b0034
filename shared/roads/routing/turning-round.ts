import { reverseOf, roadOf } from '../road-map';
import { CLOSED } from '../tags/access';
import type { Junctions } from './junctions';

/**
 * What a vehicle that works on streets pays, in U-turns, for turning round in each of the places
 * that its driver would refuse. These are in the legs' costs, so the search orders the work to spare them.
 */
export const AWKWARD_TURN_PRICES = {
  'short-close': 1,
  primary: 2,
  driveway: 4,
  service: 4,
  trunk: 15,
};
export type AwkwardPlace = keyof typeof AWKWARD_TURN_PRICES;

/** Null for an ordinary street. A turn on the spot takes up the whole junction. */
export function awkwardPlaceOf(
  junctions: Junctions,
  edge: number,
  exit: number,
  isDeadEnd: boolean,
): AwkwardPlace | null {
  const { map, access } = junctions.edges;
  const classOf = (own: number): string => roadOf(map, own).roadClass;
  const isOnSpot = exit === reverseOf(edge);
  const sides = isOnSpot ? junctions.armsAfter(edge).filter((arm) => arm !== exit) : [];
  const driven = [edge, exit].map(classOf);
  const crossed = sides.filter((arm) => access[arm] !== CLOSED).map(classOf);
  if ([...driven, ...crossed].some((own) => own === 'motorway' || own === 'trunk')) return 'trunk';
  if (driven.includes('service')) return 'service';
  if (junctions.isInShortClose(edge) && isOnSpot) return 'short-close';
  // Where the street goes on, and only drives lead off it, one of them is needed to turn in.
  if (isOnSpot && !isDeadEnd && sides.filter((arm) => classOf(arm) !== 'service').length < 2)
    return 'driveway';
  return driven.includes('primary') ? 'primary' : null;
}
