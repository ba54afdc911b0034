import { leastBy } from '../base/collections';
import { DAY_S, formatWindow, parseClock } from '../base/units';
import { z } from '../base/zod';

/** Seconds from midnight. A span that ends before it starts runs into the next day. */
export const timeOfDay = z.number().min(0).max(DAY_S);

export const windowSchema = z.object({ fromS: timeOfDay.nullable(), toS: timeOfDay.nullable() });
export const closedWindowSchema = z.object({ fromS: timeOfDay, toS: timeOfDay });

/** Times on the clock, as the user gives them. A list of none means any time. */
export type TimeWindow = z.infer<typeof windowSchema>;

export type ClosedWindow = z.infer<typeof closedWindowSchema>;

/** In seconds from midnight at the start of the plan's day. */
export interface Period {
  startS: number;
  endS: number;
}

export const ANY_TIME: Period = { startS: 0, endS: Infinity };

/** One window, or none if neither end is given. */
export function windowsBetween(fromS: number | null, toS: number | null): TimeWindow[] {
  return fromS === null && toS === null ? [] : [{ fromS, toS }];
}

/** With one end of the first window changed. */
export function withFirstWindow(windows: TimeWindow[], change: Partial<TimeWindow>): TimeWindow[] {
  const { fromS = null, toS = null } = { ...windows.at(0), ...change };
  return [...windowsBetween(fromS, toS), ...windows.slice(1)];
}

export function formatWindows(windows: TimeWindow[]): string {
  return windows.map(({ fromS, toS }) => formatWindow(fromS, toS)).join(', ');
}

/** Such as "08:15-09:15, 14:45-15:45". Null unless it is all understood. */
export function parseClosedWindows(text: string): ClosedWindow[] | null {
  const windows = text.split(/[,;&]|\band\b/i).map((part) => {
    const [fromS = null, toS = null, ...more] = part.split(/[-–]|to/i).map(parseClock);
    return fromS === null || toS === null || fromS === toS || more.length > 0
      ? null
      : { fromS, toS };
  });
  return windows.every((window) => window !== null) ? windows : null;
}

/** Where working `hours` run past midnight, a window in the small hours means the next day's. */
export function periodOf({ fromS, toS }: TimeWindow, hours: Period): Period {
  const opensS = fromS ?? 0;
  let closesS = toS ?? Infinity;
  if (closesS < opensS) closesS += DAY_S;
  const isTomorrow =
    (toS === null ? opensS : closesS) < hours.startS && opensS + DAY_S < hours.endS;
  const laterS = isTomorrow ? DAY_S : 0;
  return { startS: fromS === null ? 0 : opensS + laterS, endS: closesS + laterS };
}

/** Earliest first. */
export function periodsOf(windows: TimeWindow[], hours: Period): Period[] {
  return windows.map((window) => periodOf(window, hours)).sort((a, b) => a.startS - b.startS);
}

/** For windows that come round every day, so that last night's runs into the morning. Those that touch are joined. */
export function recurringPeriodsOf(windows: ClosedWindow[]): Period[] {
  const all = windows
    .flatMap(({ fromS, toS }) =>
      [-DAY_S, 0, DAY_S].map((dayS) => ({
        startS: Math.max(dayS + fromS, 0),
        endS: dayS + toS + (toS < fromS ? DAY_S : 0),
      })),
    )
    .filter(({ startS, endS }) => endS > startS)
    .sort((a, b) => a.startS - b.startS);
  const periods: Period[] = [];
  for (const period of all) {
    const last = periods.at(-1);
    if (last && period.startS <= last.endS) last.endS = Math.max(last.endS, period.endS);
    else periods.push(period);
  }
  return periods;
}

/** What is left of some periods without others. Both are in order. */
export function periodsWithout(periods: Period[], gaps: Period[]): Period[] {
  return gaps.reduce(
    (left, gap) =>
      left
        .flatMap(({ startS, endS }) => [
          { startS, endS: Math.min(endS, gap.startS) },
          { startS: Math.max(startS, gap.endS), endS },
        ])
        .filter(({ startS, endS }) => endS > startS),
    periods,
  );
}

/** When something with these windows is open: at least one period. */
export function openPeriodsOf(windows: TimeWindow[], hours: Period): Period[] {
  return windows.length === 0 ? [ANY_TIME] : periodsOf(windows, hours);
}

/** The period that an arrival uses: the first that has not ended, or else the last. */
export function periodAt(periods: Period[], arrivalS: number): Period {
  return periods.find(({ endS }) => arrivalS <= endS) ?? periods[periods.length - 1];
}

/** The one that has most in common with the working hours. */
export function longestPeriod(periods: Period[], hours: Period): Period {
  return leastBy(
    periods,
    ({ startS, endS }) => Math.max(startS, hours.startS) - Math.min(endS, hours.endS),
  );
}

/** The times that are in both lists. A window that runs past midnight is in none. */
export function commonWindows(first: TimeWindow[], second: TimeWindow[]): TimeWindow[] {
  return first.flatMap((a) =>
    second.flatMap((b) => {
      const start = Math.max(a.fromS ?? 0, b.fromS ?? 0);
      const end = Math.min(a.toS ?? Infinity, b.toS ?? Infinity);
      if (start >= end) return [];
      return { fromS: start > 0 ? start : a.fromS, toS: end < Infinity ? end : null };
    }),
  );
}
