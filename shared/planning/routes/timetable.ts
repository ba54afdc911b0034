import { sum } from '../../base/collections';
import type { ProjectVehicleType } from '../../model/fleet-schema';
import { breaksOf, isSameDoor, shiftOf } from '../../model/work';
import { EQUAL_S, RouteClock } from '../audit/route-clock';
import type { RouteDrive } from '../audit/route-drive';
import type { Timetable } from '../network/itinerary';

/** How a timetable turns out. */
interface Trial extends Timetable {
  waitedS: number;
  slackS: number;
  /** All lateness and overtime together. */
  excessS: number;
  /** How far the last of `breaksAfter` is past its latest start, if it is not taken. */
  missedS: number;
}

/**
 * The best times for a route that has been driven once with no break. The vehicle sets out as late
 * as spares it waiting without making any visit late, and takes each break where that does least harm.
 */
export function bestTimetable(type: ProjectVehicleType, drive: RouteDrive): Timetable {
  const tried = (fromS: number, breaksAfter: Timetable['breaksAfter']): Trial => {
    const early = trial(type, drive, { departS: fromS, breaksAfter });
    const delayS = Math.min(early.waitedS, early.slackS);
    return delayS > 0 ? trial(type, drive, { departS: fromS + delayS, breaksAfter }) : early;
  };
  let soonestS = drive.clock.departS;
  let best = tried(soonestS, []);
  const hasStarted = drive.driven.some(({ fixed }) => fixed);
  for (const [index, due] of breaksOf(type).entries()) {
    const earlier = best.breaksAfter;
    const taken = drive.driven.findIndex(({ fixed }) =>
      fixed?.breaks.some((own) => own.index === index),
    );
    if (taken >= 0) {
      best = tried(soonestS, [...earlier, taken]);
      continue;
    }
    best = tried(soonestS, [...earlier, null]);
    if (best.missedS === 0) continue;
    for (const after of placesForBreak(drive))
      best = better(best, tried(soonestS, [...earlier, after]));
    if (hasStarted) continue;
    const afterBreakS = Math.max(soonestS, due.startS + due.durationS);
    const late = tried(afterBreakS, [...earlier, null]);
    if (better(best, late) === late) [best, soonestS] = [late, afterBreakS];
  }
  return { departS: best.departS, breaksAfter: best.breaksAfter };
}

/** Between two orders at one door comes last. */
function placesForBreak({ driven }: RouteDrive): number[] {
  const splitsDoor = (at: number): number => {
    const [own, next] = [driven[at].order, driven.at(at + 1)?.order];
    return Number(Boolean(own && next && isSameDoor(own, next)));
  };
  const lastFixed = driven.findLastIndex(({ fixed }) => fixed);
  return [...driven.keys()]
    .filter((at) => at >= lastFixed)
    .sort((a, b) => splitsDoor(a) - splitsDoor(b));
}

function better(best: Trial, other: Trial): Trial {
  const gainS = best.excessS - other.excessS;
  const waitsLess = other.waitedS < best.waitedS - EQUAL_S;
  return gainS > EQUAL_S || (gainS > -EQUAL_S && waitsLess) ? other : best;
}

function trial(
  type: ProjectVehicleType,
  { driven, homeS, clock: first }: RouteDrive,
  timetable: Timetable,
): Trial {
  const { departS, breaksAfter } = timetable;
  const [clock, breaks] = [new RouteClock(departS, first.fixedUntilS), breaksOf(type)];
  driven.forEach(({ driveS, terms, holdUntilS, fixed }, index) => {
    clock.advance(driveS);
    clock.serve(terms);
    for (const [at, after] of breaksAfter.entries())
      if (after === index)
        clock.takeBreak(
          breaks[at],
          fixed?.breaks.find((taken) => taken.index === at),
        );
    clock.waitUntil(holdUntilS);
  });
  clock.advance(homeS);
  const missed = breaksAfter.map((after, at) =>
    after === null ? clock.missedBreakS(breaks[at]) : 0,
  );
  const overS =
    Math.max(clock.nowS - shiftOf(type).endS, 0) +
    Math.max(clock.nowS - departS - (type.maxDurationS ?? Infinity), 0);
  const { waitedS, slackS, lateS } = clock;
  const excessS = lateS + overS + sum(missed);
  return { ...timetable, waitedS, slackS, excessS, missedS: missed.at(-1) ?? 0 };
}
