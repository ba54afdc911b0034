import { groupBy, sumBy } from '../base/collections';
import type { LonLat } from '../geometry/geo';
import type { PlanRoute, Stretch, Visit } from '../model/plan';
import { ARROWS, goesWithoutSaying, instructionFor } from './directions';

/** One instruction of a route: a stretch, with any roundabout that leads into it and any stretches after it that need no instruction. */
export interface RouteRow extends Stretch {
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

/** The numbered rows of a route, the same on the screen, on paper and on a phone. */
export function rowsOf(route: PlanRoute): RouteRow[] {
  const moves = movesOf(route);
  const rows: RouteRow[] = [];
  for (let at = 0; at < moves.length;) {
    const [first, ...rest] = closeFrom(moves, at);
    const row = rest.reduce((whole, move) => joined(whole, move, whole), first);
    const ends = rest.filter(({ turn }) => turn === 'dead-end').length;
    const back = ends > 1 ? `, to its ${ends} dead ends and back` : ', to the dead end and back';
    rows.push({
      ...row,
      number: rows.length + 1,
      instruction: row.instruction + (ends > 0 ? back : ''),
    });
    at += 1 + rest.length;
  }
  return rows;
}

/** The moves that work a whole close, with its turning heads, and come out again. Otherwise just the one move. */
function closeFrom(moves: RouteRow[], start: number): RouteRow[] {
  const first = moves[start];
  const kerb = first.streets.at(0)?.kerb;
  let close = [first];
  if (kerb === undefined || first.startsWithUTurn) return close;
  for (let end = start + 1; end < moves.length && moves[end - 1].visitsAtEnd.length === 0; end++) {
    const { road, turn, line, streets } = moves[end];
    if (road !== first.road || turn === 'u-turn' || streets.some((street) => street.kerb !== kerb))
      break;
    if (line.at(-1)?.join() !== first.line[0].join()) continue;
    const all = moves.slice(start, end + 1);
    // Anything that is only driven has been worked the other way, give or take a metre of rounding.
    const workedM = sumBy(all, ({ isServed, lengthM }) => (isServed ? lengthM : 0));
    const travelledM = sumBy(all, ({ isServed, lengthM }) => (isServed ? 0 : lengthM));
    const isAllWorked = travelledM < workedM + 1;
    if (isAllWorked && all.some((move) => move.turn === 'dead-end')) close = all;
    break;
  }
  return close;
}

/** The rows before a close's are joined into one. Each is all work or all travel. */
export function movesOf({ stretches, path, visits }: PlanRoute): RouteRow[] {
  const byStretch = groupBy(visits, ({ kind, stretch = NaN }) =>
    kind === 'street' ? stretch : Math.max(stretch - 1, 0),
  );
  const rows: RouteRow[] = [];
  stretches.forEach((stretch, at) => {
    const own = byStretch.get(at) ?? [];
    const streets = own.filter(({ kind }) => kind === 'street');
    const last = rows.at(-1);
    const mayJoin =
      last?.isServed === stretch.isServed &&
      last.visitsAtEnd.length === 0 &&
      last.streets.at(-1)?.kerb === streets.at(0)?.kerb;
    const leavesRoundabout = mayJoin && last.turn === 'roundabout' && stretch.turn === 'exit';
    const row: RouteRow = {
      ...stretch,
      number: rows.length + 1,
      streets,
      visitsAtEnd: own.filter(({ kind }) => kind !== 'street'),
      arrow: stretch.turn ? ARROWS[stretch.turn] : '',
      instruction: instructionFor(stretches, at, last, leavesRoundabout),
      line: path.slice(at === 0 ? 0 : stretches[at - 1].lastPoint, stretch.lastPoint + 1),
    };
    if (leavesRoundabout) rows[rows.length - 1] = joined(last, row, row);
    else if (mayJoin && goesWithoutSaying(stretch, last))
      rows[rows.length - 1] = joined(last, row, last);
    else rows.push(row);
  });
  return rows;
}

/** Two rows as one, with the instruction of `told`. */
function joined(first: RouteRow, second: RouteRow, told: RouteRow): RouteRow {
  return {
    ...told,
    number: first.number,
    startS: first.startS,
    lastPoint: second.lastPoint,
    visitsAtEnd: second.visitsAtEnd,
    lengthM: first.lengthM + second.lengthM,
    line: [...first.line, ...second.line.slice(1)],
    streets: [...first.streets, ...second.streets],
  };
}
