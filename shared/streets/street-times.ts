import type { Street } from '../model/street-schema';
import { ANY_TIME, periodsWithout, recurringPeriodsOf } from '../model/windows';
import type { Period } from '../model/windows';

export interface StreetTimes {
  /** When it must not be worked. */
  avoid: Period[];
  /** When it may be, if it says so: at least one period. */
  only?: Period[];
}

const NEVER: Period = { startS: 0, endS: 0 };

export function streetTimesOf(street: Street, hours: Period): StreetTimes {
  const avoid = recurringPeriodsOf(street.avoid ?? []);
  if (!street.only) return { avoid };
  const open = periodsWithout(recurringPeriodsOf(street.only), avoid);
  const inHours = open.filter(({ startS, endS }) => endS > hours.startS && startS < hours.endS);
  // A time outside the shifts is kept only to say why the street is left out.
  return { avoid, only: inHours.length > 0 ? inHours : [open.at(0) ?? NEVER] };
}

export function hasTimes({ avoid, only }: StreetTimes): boolean {
  return avoid.length > 0 || only !== undefined;
}

/** When its work may start, for it to be over in time. Times to avoid are waited out besides. */
export function startPeriodsOf({ only }: StreetTimes, durationS: number): Period[] {
  return only?.map(({ startS, endS }) => ({ startS, endS: endS - durationS })) ?? [ANY_TIME];
}
