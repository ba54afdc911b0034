import { leastBy } from '../../base/collections';
import type { FleetVehicle } from '../../model/fleet';
import { segmentOf } from '../../roads/road-map';
import type { DraftVisit } from './draft';
import type { DraftRouter } from './draft-router';

/** How far it is worth driving so that a street is not driven past. */
const DETOUR_M = 1000;
const MOST_TRIALS = 24;

/** A visit of a later trip, and the visit on the way to which its street is first driven along. */
interface Passing {
  visit: number;
  before: number;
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
  const audit = (own: DraftVisit[]): ReturnType<DraftRouter['audited']> =>
    router.audited(vehicle.id, own);
  const tried = new Set<unknown>();
  let best = visits;
  while (tried.size < MOST_TRIALS) {
    const now = best;
    const passings = passingsOf(router, vehicle, now);
    const passing = passings.find(({ visit }) => !tried.has(pieceOf(now[visit].id)));
    if (!passing) break;
    tried.add(pieceOf(now[passing.visit].id));
    const better = movesFor(now, passing, pieceOf).filter(
      (own) =>
        audit(own).breaches.length <= audit(now).breaches.length &&
        audit(own).route.distanceM <= audit(now).route.distanceM + DETOUR_M &&
        passingsOf(router, vehicle, own).length < passings.length,
    );
    if (better.length > 0) best = leastBy(better, (own) => audit(own).route.durationS);
  }
  return best;
}

export function passingsOf(
  router: DraftRouter,
  vehicle: FleetVehicle,
  visits: DraftVisit[],
): Passing[] {
  /** By segment: the visit that it is first driven to. */
  const drivenTo = new Map<number, number>();
  const passings: Passing[] = [];
  let [visit, tripStart] = [0, 0];
  for (const step of router.stepsOf(vehicle, visits)) {
    if (step.kind === 'drive') {
      for (const { edge, fromM, toM } of step.spans)
        if (toM > fromM && !drivenTo.has(segmentOf(edge))) drivenTo.set(segmentOf(edge), visit);
      continue;
    }
    const before = step.kind === 'street' ? drivenTo.get(segmentOf(step.edge)) : undefined;
    if (before !== undefined && before < tripStart) passings.push({ visit, before });
    visit++;
    if (step.kind === 'renewal') tripStart = visit;
  }
  return passings;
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
