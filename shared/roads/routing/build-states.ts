import { reverseOf } from '../road-map';
import { turnsRound } from './junctions';
import type { Junctions, TurnKind } from './junctions';
import { Manoeuvres } from './manoeuvres';
import type { Trail } from './manoeuvres';
import { awkwardPlaceOf } from './turning-round';
import type { AwkwardPlace } from './turning-round';

/**
 * A state is an edge, with the manoeuvres that a vehicle on it is part way through. State e is edge
 * e with none. The turns out of state s are those from `first[s]` up to `first[s + 1]`.
 */
export interface States {
  edgeOf: Int32Array;
  first: Int32Array;
  // By turn.
  toState: Int32Array;
  kind: TurnKind[];
  /** Onto roads that are only for access, as service roads are to a vehicle that keeps to the streets. */
  entersLocal: Uint8Array;
  entersPrivate: Uint8Array;
  /** For the turns round that such a vehicle shuns. */
  awkward: Map<number, AwkwardPlace>;
  /** The marked junctions at which this vehicle can turn, on the spot or round a loop. */
  turningPlaces: Set<number>;
  /** By edge, where it has several states: the one that assumes every manoeuvre, and so is safe after any. */
  cautious: Map<number, number>;
}

export function buildStates(junctions: Junctions): States {
  const { access, rules } = junctions.edges;
  const { roots, underWay } = new Manoeuvres(junctions);
  const edgeOf = [...access.keys()];
  const trailsOf = new Map<number, Trail[]>();
  const known = new Map<string, number>();
  const stateOf = (edge: number, trails: Trail[]): number => {
    if (trails.length === 0) return edge;
    const key = trails
      .map(({ id }) => id)
      .sort()
      .join();
    const state = known.get(key) ?? edgeOf.push(edge) - 1;
    known.set(key, state);
    trailsOf.set(state, trails);
    return state;
  };
  const cautious = new Map(
    [...underWay].map(([edge, trails]) => [edge, stateOf(edge, [...trails])]),
  );

  const [first, toState, entersLocal, entersPrivate]: number[][] = [[0], [], [], []];
  const kind: TurnKind[] = [];
  const awkward = new Map<number, AwkwardPlace>();
  const turningPlaces = new Set<number>();
  const { keepsToStreets = false } = rules;
  // States are added while the list is walked.
  for (let state = 0; state < edgeOf.length; state++) {
    const edge = edgeOf[state];
    const root = roots.get(edge);
    const active = [...(trailsOf.get(state) ?? []), ...(root ? [root] : [])];
    const exits = junctions.exitsAfter(edge).filter((exit) => !root?.next.get(exit)?.isBanned);
    // Where the public road ends, a vehicle may turn round rather than go on through roads for access.
    const isOnlyPublicExit = (exit: number): boolean =>
      exits.every((other) => other === exit || junctions.isNoWayOn(edge, other));
    const marked = junctions.turningPlaceAfter(edge);
    for (const exit of exits) {
      const isBack = exit === reverseOf(edge);
      // Where one way merely continues as another there is no room to turn round.
      const hasRoom = marked !== null || junctions.armsAfter(edge).length !== 2;
      if (isBack && !hasRoom && !isOnlyPublicExit(exit)) continue;
      const trails = active.flatMap(({ next }) => next.get(exit) ?? []);
      const own = junctions.kindOf(edge, exit);
      // A turn round that cannot be avoided is not the planner's to ban.
      const isDeadEnd = own === 'u-turn' && isOnlyPublicExit(exit);
      const crossesOver = trails.some(({ isUTurn }) => isUTurn);
      const plain = crossesOver ? 'u-turn' : isDeadEnd ? 'dead-end' : own;
      // A gap between two carriageways may be marked at either end.
      const place = marked ?? (crossesOver ? junctions.turningPlaceAfter(reverseOf(edge)) : null);
      const turn = place !== null && turnsRound(plain) ? 'turning-place' : plain;
      if (trails.some(({ isBanned }) => isBanned) || (turn === 'u-turn' && rules.uTurns === 'ban'))
        continue;
      const exact = stateOf(
        exit,
        trails.filter(({ next }) => next.size > 0),
      );
      const safe = cautious.get(exit) ?? exact;
      const isMarked = turn === 'turning-place' || junctions.isOnTurningWay(edge);
      if (place !== null && isMarked) turningPlaces.add(place);
      const shunned =
        keepsToStreets && place === null && turnsRound(turn)
          ? awkwardPlaceOf(junctions, edge, exit, isDeadEnd)
          : null;
      const isForAccess =
        junctions.entersLocal(edge, exit) ||
        (keepsToStreets && junctions.entersService(edge, exit));
      for (const target of safe === exact ? [exact] : [exact, safe]) {
        if (shunned) awkward.set(toState.length, shunned);
        toState.push(target);
        kind.push(turn);
        entersLocal.push(Number(isForAccess));
        entersPrivate.push(Number(junctions.entersPrivate(edge, exit)));
      }
    }
    first.push(toState.length);
  }
  return {
    edgeOf: Int32Array.from(edgeOf),
    first: Int32Array.from(first),
    toState: Int32Array.from(toState),
    kind,
    entersLocal: Uint8Array.from(entersLocal),
    entersPrivate: Uint8Array.from(entersPrivate),
    awkward,
    turningPlaces,
    cautious,
  };
}
