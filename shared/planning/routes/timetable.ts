import { EQUAL_S } from '../../base/units';
import { sum } from '../../base/collections';
import type { ProjectVehicleType } from '../../model/fleet-schema';
import { breaksOf, isSameDoor, shiftOf } from '../../model/work';
import { leavingTimeOf, RouteClock } from '../audit/route-clock';
import type { RouteDrive } from '../audit/route-drive';
import { breaksAt } from '../network/itinerary';
import type { BreakSpot, Timetable } from '../network/itinerary';

/** A street counts as unfinished if the route comes back to it within so many passes. */
const PASSES_IN_STREET = 12;

/** How a timetable turns out. */
interface Trial extends Timetable {
  waitedS: number;
  slackS: number;
  /** All lateness and overtime together. */
  excessS: number;
  /** Past deadlines, which give way to every other rule. */
  overdueS: number;
  /** How far the last of `breaks` is past its latest start, if it is not taken. */
  missedS: number;
}

/**
 * The best times for a route that has been driven once with no break. The vehicle sets out as late
 * as spares it waiting without making any visit late, and takes each break where that does least harm.
 */
export function bestTimetable(type: ProjectVehicleType, drive: RouteDrive): Timetable {
  const tried = (fromS: number, breaks: Timetable['breaks']): Trial => {
    const early = trial(type, drive, { departS: fromS, breaks });
    const delayS = Math.min(early.waitedS, early.slackS);
    return delayS > 0 ? trial(type, drive, { departS: fromS + delayS, breaks }) : early;
  };
  let soonestS = drive.clock.departS;
  let best = tried(soonestS, []);
  const hasStarted = drive.driven.some(({ fixed }) => fixed);
  for (const [index, due] of breaksOf(type).entries()) {
    const earlier = best.breaks;
    const taken = spotOfTakenBreak(drive, index);
    if (taken) {
      best = tried(soonestS, [...earlier, taken]);
      continue;
    }
    best = tried(soonestS, [...earlier, null]);
    if (best.missedS === 0) continue;
    const onTime = tried(soonestS, [...earlier, spotAmongStreets(drive, due.startS)]);
    if (onTime.excessS + onTime.overdueS + onTime.waitedS === 0) {
      best = onTime;
      continue;
    }
    for (const spot of spotsForBreak(drive))
      best = better(best, tried(soonestS, [...earlier, spot]));
    if (hasStarted) continue;
    const afterBreakS = Math.max(soonestS, due.startS + due.durationS);
    const late = tried(afterBreakS, [...earlier, null]);
    if (better(best, late) === late) [best, soonestS] = [late, afterBreakS];
  }
  return { departS: best.departS, breaks: best.breaks };
}

function spotOfTakenBreak({ driven }: RouteDrive, index: number): BreakSpot | null {
  const isOwn = (taken: { index: number }): boolean => taken.index === index;
  for (const [visit, { fixed }] of driven.entries()) {
    if (fixed?.breaksBefore?.some(isOwn)) return { visit, isOnArrival: true };
    if (fixed?.breaks.some(isOwn)) return { visit, isOnArrival: false };
  }
  return null;
}

/** A crew that works streets sets out on time, and stops at the end of the first street that it finishes once the break is due. */
function spotAmongStreets({ driven }: RouteDrive, fromS: number): BreakSpot | null {
  const namesOf = (from: number, to: number): unknown[] =>
    driven.slice(Math.max(from, 0), to).map(({ pass }) => pass?.street.name);
  const isBetweenStreets = (visit: number): boolean => {
    const ahead = namesOf(visit + 1, visit + 1 + PASSES_IN_STREET);
    return namesOf(visit + 1 - PASSES_IN_STREET, visit + 1).every((name) => !ahead.includes(name));
  };
  const visit = driven.findIndex(
    ({ pass, times }, at) => pass && times.endS >= fromS && isBetweenStreets(at),
  );
  return visit < 0 ? null : { visit, isOnArrival: false };
}

/** Of equally good spots the first is taken: after a visit, then on arrival, and last between two orders at one door. */
function spotsForBreak({ driven, clock }: RouteDrive): BreakSpot[] {
  const splitsDoor = ({ visit }: BreakSpot): boolean => {
    const [own, next] = [driven[visit].order, driven.at(visit + 1)?.order];
    return Boolean(own && next && isSameDoor(own, next));
  };
  const lastFixed = driven.findLastIndex(({ fixed }) => fixed);
  const last = driven.at(lastFixed)?.fixed;
  // It did not rest where it has driven on from, but it may have where it has stood since.
  const first = last && leavingTimeOf(last) < clock.fixedUntilS ? lastFixed + 1 : lastFixed;
  const after = [...driven.keys()]
    .filter((visit) => visit >= first)
    .map((visit) => ({ visit, isOnArrival: false }));
  // With no drive to it, arriving at a visit is the same as leaving the one before.
  const onArrival = [...driven.keys()]
    .filter(
      (visit) =>
        visit > lastFixed && (visit === Math.max(first, 0) || driven[visit].driveS > EQUAL_S),
    )
    .map((visit) => ({ visit, isOnArrival: true }));
  return [...after.filter((spot) => !splitsDoor(spot)), ...onArrival, ...after.filter(splitsDoor)];
}

function better(best: Trial, other: Trial): Trial {
  const deciding = (['excessS', 'overdueS', 'waitedS'] as const).find(
    (figure) => Math.abs(best[figure] - other[figure]) > EQUAL_S,
  );
  return deciding && other[deciding] < best[deciding] ? other : best;
}

function trial(
  type: ProjectVehicleType,
  { driven, homeS, clock: first }: RouteDrive,
  timetable: Timetable,
): Trial {
  const { departS } = timetable;
  const [clock, breaks] = [new RouteClock(departS, first.fixedUntilS), breaksOf(type)];
  driven.forEach(({ driveS, terms, holdUntilS, fixed }, index) => {
    clock.advance(driveS);
    for (const at of breaksAt(timetable, index, true)) clock.takeBreak(breaks, at, fixed);
    clock.serve(terms);
    for (const at of breaksAt(timetable, index, false)) clock.takeBreak(breaks, at, fixed);
    clock.waitUntil(holdUntilS);
  });
  clock.advance(homeS);
  const missed = timetable.breaks.map((spot, at) =>
    spot === null ? clock.missedBreakS(breaks[at]) : 0,
  );
  const overS =
    Math.max(clock.nowS - shiftOf(type).endS, 0) +
    Math.max(clock.nowS - departS - (type.maxDurationS ?? Infinity), 0);
  const { waitedS, slackS, lateS, overdueS } = clock;
  const excessS = lateS + overS + sum(missed);
  return { ...timetable, waitedS, slackS, excessS, overdueS, missedS: missed.at(-1) ?? 0 };
}
