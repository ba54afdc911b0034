import { bearing } from '../geo';
import { groupBy } from '../collections';
import type { CutRoads } from './build-segments';
import { pointAt } from './lines';
import type { Extract, OsmRelation } from './osm/extract';
import { reverseOf, segmentOf, TURN_KINDS } from './road-map';
import type { Segments, TurnKind, Turns } from './road-map';

const STRAIGHT_DEGREES = 40;
/** A turn this sharp, such as round the tip of a traffic island, is as awkward as a U-turn. */
const HAIRPIN_DEGREES = 150;

/** A turn restriction through one junction, between OpenStreetMap ways. */
interface Restriction {
  junction: number;
  fromWays: number[];
  toWays: number[];
  kind: string;
}

export function buildTurns(extract: Extract, { roads, segments, barriers }: CutRoads): Turns {
  const { startJunction, isOpen } = segments;
  const leaving = groupBy(startJunction.keys(), (edge) => startJunction[edge]);
  const restrictions = groupBy(
    extract.relations.flatMap((relation) => readRestriction(relation, extract) ?? []),
    (restriction) => restriction.junction,
  );
  const wayOf = (edge: number): number => roads[segments.road[segmentOf(edge)]].osmId;

  const first = new Int32Array(startJunction.length + 1);
  const toEdge: number[] = [];
  const kind: number[] = [];
  for (let edge = 0; edge < startJunction.length; edge++) {
    const back = reverseOf(edge);
    const junction = startJunction[back];
    const arms = barriers.has(junction) ? [back] : (leaving.get(junction) ?? []);
    let exits = isOpen[edge] ? arms.filter((exit) => isOpen[exit]) : [];
    for (const restriction of restrictions.get(junction) ?? []) {
      if (restriction.fromWays.includes(wayOf(edge)))
        exits = restrict(exits, edge, restriction, wayOf);
    }
    // Where one way merely continues as another there is no room to turn round.
    if (exits.length > 1 && arms.length === 2) exits = exits.filter((exit) => exit !== back);
    for (const exit of exits) {
      const isDeadEnd = exit === back && exits.length === 1;
      toEdge.push(exit);
      kind.push(
        TURN_KINDS.indexOf(isDeadEnd ? 'dead-end' : kindOf(segments, edge, exit, arms.length)),
      );
    }
    first[edge + 1] = toEdge.length;
  }
  return { first, toEdge: Int32Array.from(toEdge), kind: Uint8Array.from(kind) };
}

function readRestriction({ members, tags }: OsmRelation, extract: Extract): Restriction | null {
  const kind = tags.get('restriction:motorcar') ?? tags.get('restriction');
  const via = members.find(({ role }) => role === 'via');
  const isExempt = /motorcar|motor_vehicle/.test(tags.get('except') ?? '');
  if (kind === undefined || via?.type !== 'node' || isExempt) return null;
  const ways = (wanted: string): number[] =>
    members.filter(({ role, type }) => role === wanted && type === 'way').map(({ id }) => id);
  return { junction: extract.indexOf(via.id), fromWays: ways('from'), toWays: ways('to'), kind };
}

function restrict(
  exits: number[],
  edge: number,
  { toWays, kind }: Restriction,
  wayOf: (edge: number) => number,
): number[] {
  // A way can run through the junction, so on the same way only the kind says which exit is meant.
  const isNamed = (exit: number): boolean =>
    toWays.includes(wayOf(exit)) &&
    (wayOf(exit) !== wayOf(edge) || kind.endsWith('u_turn') === (exit === reverseOf(edge)));
  if (kind.startsWith('no_')) return exits.filter((exit) => !isNamed(exit));
  return kind.startsWith('only_') && toWays.length > 0 ? exits.filter(isNamed) : exits;
}

function kindOf(segments: Segments, edge: number, exit: number, armCount: number): TurnKind {
  if (exit === reverseOf(edge)) return 'u-turn';
  if (armCount === 2) return 'straight';
  const opening = Math.abs(startBearing(segments, exit) - startBearing(segments, reverseOf(edge)));
  const turned = Math.abs(180 - opening);
  if (turned > HAIRPIN_DEGREES) return 'u-turn';
  return turned > STRAIGHT_DEGREES ? 'turn' : 'straight';
}

function startBearing({ firstPoint, points }: Segments, edge: number): number {
  const segment = segmentOf(edge);
  const start = edge % 2 === 0 ? firstPoint[segment] : firstPoint[segment + 1] - 1;
  return bearing(pointAt(points, start), pointAt(points, start + (edge % 2 === 0 ? 1 : -1)));
}
