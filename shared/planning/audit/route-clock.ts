import { EQUAL_S, formatClock } from '../../base/units';
import type { FixedVisit } from '../../model/progress-schema';
import { periodAt } from '../../model/windows';
import type { Period } from '../../model/windows';
import type { DueBreak } from '../../model/work';

/** Allows for adding up decimal fractions in binary. */
export const TOLERANCE = 1e-3;

/** When a visit may be made, and how long it takes. */
export interface VisitTerms {
  /** It starts in one of them. */
  periods: Period[];
  durationS: number;
  /** It waits until each of these is over, unless it can be done before that begins. */
  avoid?: Period[];
  /** It should be over by then, but is made all the same. */
  deadlineS?: number;
  /** Its times, if it has already happened. */
  fixed?: Omit<VisitTimes, 'dueS'>;
}

export interface VisitTimes {
  arrivalS: number;
  startS: number;
  endS: number;
  /** The latest start of the period that it used. */
  dueS: number;
}

/** As any other time is shown, unless it would then read as the very time that it misses. */
export function formatLateClock(timeS: number, dueS: number): string {
  const shown = formatClock(timeS);
  return shown === formatClock(dueS) ? `just after ${shown}` : shown;
}

export function takenBreaksOf(visit?: FixedVisit): FixedVisit['breaks'] {
  return [...(visit?.breaksBefore ?? []), ...(visit?.breaks ?? [])];
}

/** When a vehicle drove on from a visit. */
export function leavingTimeOf({ breaks, endS }: FixedVisit): number {
  return breaks.at(-1)?.endS ?? endS;
}

/** The time of day along one route. It only goes forward. */
export class RouteClock {
  nowS: number;
  waitedS = 0;
  /** Past the ends of periods, and past deadlines. */
  lateS = 0;
  overdueS = 0;
  /** How much later the route could have set out with no visit so far any later than it may be. */
  slackS = Infinity;

  /** Only what is fixed, or a break that was taken while standing, can start before `fixedUntilS`. */
  constructor(
    readonly departS: number,
    readonly fixedUntilS: number,
  ) {
    this.nowS = departS;
  }

  advance(seconds: number): void {
    this.nowS += seconds;
  }

  waitUntil(timeS: number): void {
    this.waitedS += Math.max(timeS - this.nowS, 0);
    this.nowS = Math.max(timeS, this.nowS);
  }

  /** Waits until a visit may start, and gives its times. */
  begin(
    { periods, durationS, avoid = [], deadlineS = Infinity, fixed }: VisitTerms,
    soonestS = this.fixedUntilS,
  ): VisitTimes {
    if (fixed) {
      const { arrivalS, startS, endS } = fixed;
      [this.nowS, this.slackS] = [startS, 0];
      return { arrivalS, startS, endS, dueS: periodAt(periods, startS - EQUAL_S).endS };
    }
    const arrivalS = this.nowS;
    const period = periodAt(periods, Math.max(arrivalS, soonestS) - EQUAL_S);
    this.waitUntil(Math.max(period.startS, soonestS));
    for (const { startS, endS } of avoid) {
      if (this.nowS + durationS > startS + EQUAL_S) this.waitUntil(endS);
      else this.noteLatestStart(startS - durationS);
    }
    this.noteLatestStart(Math.min(period.endS, deadlineS - durationS));
    this.overdueS += Math.max(this.nowS + durationS - deadlineS, 0);
    this.lateS += Math.max(this.nowS - period.endS, 0);
    return { arrivalS, startS: this.nowS, endS: this.nowS + durationS, dueS: period.endS };
  }

  /** For a visit that is made standing still. */
  serve(terms: VisitTerms, soonestS?: number): VisitTimes {
    const times = this.begin(terms, soonestS);
    this.nowS = times.endS;
    return times;
  }

  /** `index` is among the vehicle's breaks, and `visit` is the record of the one where it is taken. */
  takeBreak(breaks: DueBreak[], index: number, visit?: FixedVisit): VisitTimes {
    const [due, fixed] = [breaks[index], takenBreaksOf(visit).find((own) => own.index === index)];
    return this.serve({ periods: [due], durationS: due.durationS, fixed }, this.nowS);
  }

  /** Once the route is over. It needs no break if it ends before that is due, or began after that could have been taken. */
  missedBreakS({ startS, endS, durationS }: DueBreak): number {
    return this.departS >= startS + durationS ? 0 : Math.max(this.nowS - endS, 0);
  }

  private noteLatestStart(latestS: number): void {
    this.slackS = Math.min(this.slackS, this.waitedS + Math.max(latestS - this.nowS, 0));
  }
}
