import { distinct, groupBy, sumBy } from '../base/collections';
import type { LonLat } from '../geometry/geo';
import type { PlanRoute, Stretch, Visit } from '../model/plan';
import { ARROWS, goesWithoutSaying, instructionFor } from './directions';

/** There and back. In a longer close, a driver needs the turns. */
const LONGEST_CLOSE_M = 400;

/** One instruction of a route: a stretch, with any roundabout that leads into it and any stretches after it that need no instruction. */
export interface RouteMove extends Stretch {
  /** From 1. */
  number: number;
  arrow: string;
  instruction: string;
  line: LonLat[];
  /** The streets that it serves. */
  streets: Visit[];
  /** The orders, renewals and breaks at its end. */
  visitsAtEnd: Visit[];
}

/** Each is all work or all travel. */
export function movesOf({ stretches, path, visits }: PlanRoute): RouteMove[] {
  const byStretch = groupBy(visits, ({ kind, stretch = NaN }) =>
    kind === 'street' ? stretch : Math.max(stretch - 1, 0),
  );
  const moves: RouteMove[] = [];
  stretches.forEach((stretch, at) => {
    const own = byStretch.get(at) ?? [];
    const streets = own.filter(({ kind }) => kind === 'street');
    const last = moves.at(-1);
    const visitsAtEnd = own.filter(({ kind }) => kind !== 'street');
    // A close that is not entered needs no instruction.
    if (last && stretch.method === 'skip') {
      if (last.isServed && last.streets.at(-1)?.kerb === streets.at(0)?.kerb)
        last.streets.push(...streets);
      last.visitsAtEnd.push(...visitsAtEnd);
      return;
    }
    const mayJoin =
      last?.isServed === stretch.isServed &&
      last.visitsAtEnd.length === 0 &&
      last.streets.at(-1)?.kerb === streets.at(0)?.kerb &&
      last.method === stretch.method &&
      stretch.method !== 'walk';
    const leavesRoundabout = mayJoin && last.turn === 'roundabout' && stretch.turn === 'exit';
    const before = moves.findLast(({ method }) => method !== 'walk');
    const move: RouteMove = {
      ...stretch,
      number: moves.length + 1,
      streets,
      visitsAtEnd,
      arrow: stretch.turn && !stretch.method ? ARROWS[stretch.turn] : '',
      instruction: instructionFor(stretches, at, before, leavesRoundabout),
      line: path.slice(at === 0 ? 0 : stretches[at - 1].lastPoint, stretch.lastPoint + 1),
    };
    const isAtKerb = streets.at(0)?.kerb !== undefined;
    if (leavesRoundabout) moves[moves.length - 1] = joined(last, move, move);
    else if (
      mayJoin &&
      (stretch.method === 'reverse' || goesWithoutSaying(stretch, last, isAtKerb))
    )
      moves[moves.length - 1] = joined(last, move);
    else moves.push(move);
  });
  return moves;
}

/** Two moves as one, with the instruction of `told`. */
export function joined(first: RouteMove, second: RouteMove, told = first): RouteMove {
  return {
    ...told,
    number: first.number,
    startS: first.startS,
    landmark: first.landmark,
    lastPoint: second.lastPoint,
    visitsAtEnd: second.visitsAtEnd,
    lengthM: first.lengthM + second.lengthM,
    line: [...first.line, ...second.line.slice(1)],
    streets: [...first.streets, ...second.streets],
  };
}

/** A close that is worked and left again needs only one instruction. Its length is there and back. */
export function withClosesJoined(moves: RouteMove[]): RouteMove[] {
  const all: RouteMove[] = [];
  for (let at = 0; at < moves.length;) {
    const [first, ...rest] = closeFrom(moves, at);
    const ends = rest.filter(({ turn }) => turn === 'dead-end');
    const back = `, to ${goalOf(ends)} and back`;
    const ending = first.method ? ', then drive out' : back;
    const walk = rest.some(({ method }) => method === 'walk') ? ', walking out its spurs' : '';
    all.push({
      ...rest.reduce((whole, move) => joined(whole, move), first),
      instruction: first.instruction + (ends.length > 0 ? ending : '') + walk,
    });
    at += 1 + rest.length;
  }
  return all;
}

function goalOf(ends: RouteMove[]): string {
  if (ends.length > 1) return `its ${ends.length} dead ends`;
  const site = ends.at(0)?.turnsAt;
  if (site === 'map-edge') return 'the map’s edge, turn where it is safe,';
  return site === 'turning-place' ? 'the turning place' : 'the dead end';
}

/** The moves that work a whole close, with its turning heads, and come out again. Otherwise just the one move. */
function closeFrom(moves: RouteMove[], start: number): RouteMove[] {
  const first = moves[start];
  const kerb = first.streets.at(0)?.kerb;
  let close = [first];
  if (kerb === undefined || first.startsWithUTurn || first.method === 'walk') return close;
  for (let end = start + 1; end < moves.length && moves[end - 1].visitsAtEnd.length === 0; end++) {
    const { road, turn, line, streets, method } = moves[end];
    if (road !== first.road || turn === 'u-turn' || method === 'reverse') break;
    if (streets.some((street) => street.kerb !== kerb)) break;
    if (line.at(-1)?.join() !== first.line[0].join()) continue;
    const all = moves.slice(start, end + 1);
    // Anything that is only driven has been worked the other way, give or take a metre of rounding.
    const workedM = sumBy(all, ({ isServed, lengthM }) => (isServed ? lengthM : 0));
    const travelledM = sumBy(all, ({ isServed, lengthM }) => (isServed ? 0 : lengthM));
    const isAllWorked = travelledM < workedM + 1;
    const isPlain = all.length === 2 || workedM + travelledM <= LONGEST_CLOSE_M;
    // A turn at the map's edge is not to be counted among dead ends.
    const turns = all.filter((move) => move.turn === 'dead-end');
    const isMixed = turns.length > 1 && turns.some(({ turnsAt }) => turnsAt === 'map-edge');
    if (isAllWorked && isPlain && !isMixed && turns.length > 0) close = all;
    break;
  }
  return close;
}

/** The length of the closes among these that are done on foot. Each piece of a close gives the whole of it. */
export function walkedM(streets: Visit[]): number {
  const lengths = streets.flatMap(({ close }) => (close?.method === 'walk' ? close.lengthM : []));
  return sumBy(distinct(lengths), (lengthM) => lengthM);
}
