import type { FleetVehicle } from '../../model/fleet';
import { segmentOf } from '../../roads/road-map';
import type { DraftVisit } from './draft';
import type { DraftRouter } from './draft-router';

/** How far it is worth driving so that a street is not driven past. */
const DETOUR_M = 1000;
const MOST_TRIALS = 12;
const MOST_AUDITED = 2;

/** A visit of a later trip, and the visit on the way to which its street is first driven along. */
interface Passing {
  visit: number;
  before: number;
}

interface Traced {
  visits: DraftVisit[];
  passings: Passing[];
  travelM: number;
}

/**
 * The same work, with streets that would be driven past and collected after the tip moved to where
 * they are passed. The search cannot see this, as it knows what its legs cost and not where they go.
 * Only what `pieceOf` keeps apart is parted, and no rule is broken for it.
 */
export function withoutDrivingPast(
  router: DraftRouter,
  vehicle: FleetVehicle,
  visits: DraftVisit[],
  pieceOf: (id: string) => unknown,
): DraftVisit[] {
  const breachCount = (own: DraftVisit[]): number =>
    router.audited(vehicle.id, own).breaches.length;
  /** The best of these that passes fewer streets, if it is worth its detour and breaks no rule. */
  const improved = (now: Traced, trials: DraftVisit[][]): Traced =>
    trials
      .map((own) => trace(router, vehicle, own))
      .filter(
        ({ passings, travelM }) =>
          passings.length < now.passings.length && travelM <= now.travelM + DETOUR_M,
      )
      .sort((a, b) => a.passings.length - b.passings.length || a.travelM - b.travelM)
      .slice(0, MOST_AUDITED)
      .find((own) => breachCount(own.visits) <= breachCount(now.visits)) ?? now;
  let best = trace(router, vehicle, visits);
  if (best.passings.length > 0) best = improved(best, otherOrdersOfTrips(visits));
  for (const tried = new Set<unknown>(); tried.size < MOST_TRIALS;) {
    const now = best;
    const passing = now.passings.find(({ visit }) => !tried.has(pieceOf(now.visits[visit].id)));
    if (!passing) break;
    tried.add(pieceOf(now.visits[passing.visit].id));
    best = improved(now, movesFor(now.visits, passing, pieceOf));
  }
  return best.visits;
}

/** With each later trip made first, so that the streets which it lies beyond are done by the time that they are passed. */
function otherOrdersOfTrips(visits: DraftVisit[]): DraftVisit[][] {
  const starts = [...visits.keys()].filter((at) => at > 0 && visits[at - 1].depotId !== undefined);
  return starts.map((start) => [...visits.slice(start), ...visits.slice(0, start)]);
}

function trace(router: DraftRouter, vehicle: FleetVehicle, visits: DraftVisit[]): Traced {
  /** By segment: the visit that it is first driven to. */
  const drivenTo = new Map<number, number>();
  const passings: Passing[] = [];
  let [visit, tripStart, travelM] = [0, 0, 0];
  for (const step of router.stepsOf(vehicle, visits)) {
    if (step.kind === 'drive') {
      for (const { edge, fromM, toM } of step.spans) {
        travelM += toM - fromM;
        if (toM > fromM && !drivenTo.has(segmentOf(edge))) drivenTo.set(segmentOf(edge), visit);
      }
      continue;
    }
    const before = step.kind === 'street' ? drivenTo.get(segmentOf(step.edge)) : undefined;
    if (before !== undefined && before < tripStart) passings.push({ visit, before });
    visit++;
    if (step.kind === 'renewal') tripStart = visit;
  }
  return { visits, passings, travelM };
}

/** The passed piece, with whatever is done in the midst of it, put in either way round as near as can be to where it is passed. */
function movesFor(
  visits: DraftVisit[],
  { visit, before }: Passing,
  pieceOf: (id: string) => unknown,
): DraftVisit[][] {
  const pieces = visits.map(({ id, depotId }) => (depotId === undefined ? pieceOf(id) : id));
  const [from, to] = wholePieces(pieces, visit, visit + 1);
  const block = visits.slice(from, to).map((own) => ({ ...own, side: null }));
  if (block.some(({ depotId }) => depotId !== undefined)) return [];
  const rest = visits.toSpliced(from, to - from);
  // A trip that is left with no work needs no tip.
  if (rest.at(from - 1)?.depotId && rest.at(from)?.depotId) rest.splice(from, 1);
  const isInPiece = before > 0 && pieces.indexOf(pieces[before]) < before;
  const places = isInPiece ? wholePieces(pieces, before, before + 1) : [before];
  return places
    .filter((place) => place < from)
    .flatMap((place) => [block, block.toReversed()].map((own) => rest.toSpliced(place, 0, ...own)));
}

/** Widens a range until it has all of every piece that it has any of. */
function wholePieces(pieces: unknown[], from: number, to: number): [number, number] {
  const own = new Set(pieces.slice(from, to));
  const first = pieces.findIndex((piece) => own.has(piece));
  const end = pieces.findLastIndex((piece) => own.has(piece)) + 1;
  return first === from && end === to ? [from, to] : wholePieces(pieces, first, end);
}
