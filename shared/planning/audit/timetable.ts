import { breakOf } from '../../model/fleet';
import type { ProjectVehicleType } from '../../model/project';
import { shiftOf } from '../../model/work';
import type { Period } from '../../model/work';

/** Something that a vehicle stops for. */
export interface TimedVisit {
  /** From the call before. */
  driveS: number;
  /** When it may start. */
  window: Period;
  durationS: number;
  /** It waits until this is over, unless it can be done before it begins. */
  avoid?: Period | null;
  /** The vehicle may not drive on before this, because its next trip's goods are not ready. */
  holdUntilS?: number;
  /** Whether the next call is at the same door. */
  sharesDoor?: boolean;
}

export interface Slot {
  arrivalS: number;
  startS: number;
  endS: number;
}

export interface Timetable {
  startS: number;
  endS: number;
  /** By call. */
  slots: Slot[];
  /** `after` is the index of the call that it follows. */
  rest: (Slot & { after: number }) | null;
  /** How far the break is past its latest start, taken or not. */
  restLateS: number;
  waitedS: number;
  /** All lateness and overtime together. */
  excessS: number;
}

/** Times this close are the same, but for rounding. */
const EQUAL_S = 0.01;

/**
 * The best times for a route. The vehicle sets out as late as spares it waiting without making any
 * stop late, and takes its break where that does least harm. A route needs no break if it is over
 * before the break is due, or begins after the break could have been taken.
 */
export function timetable(
  type: ProjectVehicleType,
  readyS: number,
  calls: TimedVisit[],
  homeS: number,
): Timetable {
  const soonestS = Math.max(shiftOf(type).startS, readyS);
  const timed = (fromS: number, restAfter: number | null): Timetable => {
    const early = run(type, fromS, calls, homeS, restAfter);
    const delayS = Math.min(early.waitedS, early.possibleDelayS);
    return delayS > 0 ? run(type, fromS + delayS, calls, homeS, restAfter) : early;
  };
  const rest = breakOf(type);
  let best = timed(soonestS, null);
  if (!rest) return best;
  const restLateS = Math.max(best.endS - rest.endS, 0);
  best = { ...best, restLateS, excessS: best.excessS + restLateS };
  if (restLateS === 0) return best;
  const places = [...calls.keys()].sort(
    (a, b) => Number(calls[a].sharesDoor ?? false) - Number(calls[b].sharesDoor ?? false),
  );
  const options = [
    ...places.map((after) => timed(soonestS, after)),
    timed(Math.max(soonestS, rest.startS + rest.durationS), null),
  ];
  for (const option of options) {
    const gainS = best.excessS - option.excessS;
    if (gainS > EQUAL_S || (gainS > -EQUAL_S && option.waitedS < best.waitedS - EQUAL_S))
      best = option;
  }
  return best;
}

function run(
  type: ProjectVehicleType,
  startS: number,
  calls: TimedVisit[],
  homeS: number,
  restAfter: number | null,
): Timetable & { possibleDelayS: number } {
  let [clockS, waitedS, lateS, possibleDelayS] = [startS, 0, 0, Infinity];
  const stop = (window: Period, durationS: number): Slot => {
    const arrivalS = clockS;
    const beginS = Math.max(arrivalS, window.startS);
    waitedS += beginS - arrivalS;
    lateS += Math.max(beginS - window.endS, 0);
    possibleDelayS = Math.min(possibleDelayS, waitedS + Math.max(window.endS - beginS, 0));
    return { arrivalS, startS: beginS, endS: (clockS = beginS + durationS) };
  };
  const due = breakOf(type);
  const slots: Slot[] = [];
  let rest: Timetable['rest'] = null;
  for (const [after, { driveS, window, durationS, holdUntilS, avoid }] of calls.entries()) {
    clockS += driveS;
    const spareS = avoid ? avoid.startS - clockS - durationS + EQUAL_S : Infinity;
    if (spareS >= 0)
      possibleDelayS = Math.min(possibleDelayS, waitedS + Math.max(spareS - EQUAL_S, 0));
    slots.push(stop(avoid && spareS < 0 ? { ...window, startS: avoid.endS } : window, durationS));
    if (due && after === restAfter) rest = { ...stop(due, due.durationS), after };
    if (holdUntilS) stop({ startS: holdUntilS, endS: Infinity }, 0);
  }
  const endS = clockS + homeS;
  const overS =
    Math.max(endS - shiftOf(type).endS, 0) +
    Math.max(endS - startS - (type.maxDurationS ?? Infinity), 0);
  const restLateS = due && rest ? Math.max(rest.startS - due.endS, 0) : 0;
  return { startS, endS, slots, rest, restLateS, waitedS, excessS: lateS + overS, possibleDelayS };
}
