import { distinct } from '../base/collections';
import { formatLength } from '../base/units';
import type { Units } from '../base/units';
import type { Landmark, PlanRoute } from '../model/plan';
import { isSameRoad, landmarkText } from './directions';
import { joined, movesOf, walkedM, withClosesJoined } from './route-moves';
import type { RouteMove } from './route-moves';

/** More than this cannot be taken in at a glance. */
const MOST_MOVES = 5;
/** Work that is shorter than this, and has one landmark at both ends, is all at that place. */
const ONE_PLACE_M = 100;

/** A few moves that are all work or all travel. What it has of a move is its first one's. */
export interface RouteRow extends RouteMove {
  moves: RouteMove[];
  /** For work: whether it goes on from the row before, and in the row after, and where the row ends. */
  isContinued: boolean;
  continues: boolean;
  to: Landmark | undefined;
}

/** The numbered rows of a route, the same on the screen, on paper, in tables and on a phone. */
export function rowsOf(route: PlanRoute): RouteRow[] {
  const moves = withClosesJoined(movesOf(route));
  // Between stops, a driver ticks off one turn at a time.
  const groups = moves.some(({ isServed }) => isServed)
    ? runsOf(moves).flatMap(evenlyCut)
    : moves.map((move) => [move]);
  return groups.map((own, at): RouteRow => {
    const [first, last] = [own[0], own[own.length - 1]];
    const before = at > 0 ? groups[at - 1].at(-1) : undefined;
    const after = groups.at(at + 1)?.[0];
    // A close is worked as a whole, and is left where it was entered.
    const hasEnd = first.isServed && !isThereAndBack(last);
    return {
      ...own.reduce((whole, move) => joined(whole, move)),
      number: at + 1,
      moves: own,
      isContinued: worksOn(before, first),
      continues: worksOn(last, after),
      to: hasEnd ? endBefore(after, last) : undefined,
    };
  });
}

/** Where a row of work starts and ends, as "From Mill Lane" and "to the bridge". Nothing for travel, or for a close that is driven. */
export function extentOf(row: RouteRow, units: Units): string[] {
  const { landmark, to, isContinued, continues, lengthM, method, streets } = row;
  if (method === 'walk') return [`${formatLength(walkedM(streets), units)} on foot`];
  if (!to) return [];
  const end = landmarkText(to, units);
  // "To" is kept for where a spread stops.
  const isVia = continues && streets.at(0)?.kerb === undefined;
  const goal = `${isVia ? 'via' : 'to'} ${end}`;
  if (isContinued || !landmark) return [`${isContinued ? 'On' : 'From here'} ${goal}`];
  const start = landmarkText(landmark, units);
  // Far from a side road, both ends of a short row round to one distance from it.
  if (to.mark && start === landmarkText({ ...to, mark: undefined }, units)) {
    const length = formatLength(lengthM, units);
    return isVia ? [`From ${length} before ${end}`] : [`The last ${length}`, goal];
  }
  if (start !== end || isVia) return [`From ${start}`, goal];
  return lengthM < ONE_PLACE_M ? [`At ${start}`] : [`From ${start}`, `${goal} again`];
}

/** All of a row's moves as one text. Where there are several, each has its length. */
export function directionsOf({ moves }: RouteRow, units: Units): string {
  if (moves.length === 1) return moves[0].instruction;
  return moves
    .map((move) => `${move.instruction}, ${formatLength(move.lengthM, units)}`)
    .join('; ');
}

export function roadsOf({ moves }: RouteRow): string[] {
  return distinct(moves.map(({ road }) => road));
}

function worksOn(last: RouteMove | undefined, next: RouteMove | undefined): boolean {
  return last?.isServed === true && next?.isServed === true && last.visitsAtEnd.length === 0;
}

function runsOf(moves: RouteMove[]): RouteMove[][] {
  const runs: RouteMove[][] = [];
  moves.forEach((move, at) => {
    if (at > 0 && sharesRow(moves[at - 1], move)) runs[runs.length - 1].push(move);
    else runs.push([move]);
  });
  return runs;
}

/** Turning round starts a row, so that it is not overlooked. Work at the kerb is told street by street. */
function sharesRow(last: RouteMove, next: RouteMove): boolean {
  if (last.isServed !== next.isServed || last.visitsAtEnd.length > 0) return false;
  if (next.startsWithUTurn || last.method || next.method) return false;
  const [lastKerb, nextKerb] = [last.streets.at(-1)?.kerb, next.streets.at(0)?.kerb];
  return lastKerb === nextKerb && (nextKerb === undefined || isSameRoad(last, next));
}

function evenlyCut(run: RouteMove[]): RouteMove[][] {
  const count = Math.ceil(run.length / MOST_MOVES);
  const startOf = (part: number): number => Math.ceil((part * run.length) / count);
  return Array.from({ length: count }, (_, part) => run.slice(startOf(part), startOf(part + 1)));
}

function isThereAndBack({ line, streets }: RouteMove): boolean {
  return streets.at(0)?.kerb !== undefined && line[0].join() === line.at(-1)?.join();
}

/** A plan of an earlier version has no landmarks, but may know the road that is met. */
function endBefore(next: RouteMove | undefined, last: RouteMove): Landmark | undefined {
  if (!next) return { name: 'the depot' };
  if (next.landmark) return next.landmark;
  if (next.turn === 'dead-end') return { name: 'the dead end' };
  if (next.turn === 'roundabout' || next.turn === 'exit') return { name: 'the roundabout' };
  const name = next.kind || isSameRoad(last, next) ? next.junction : next.road;
  return name ? { name } : undefined;
}
