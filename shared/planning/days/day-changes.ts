import { distinct, groupBy, sumBy } from '../../base/collections';
import type { Plan } from '../../model/plan';
import { workOf } from '../../model/plan-figures';
import type { Frequency } from '../../model/street-schema';
import { dayFinder, dayName } from './collection-days';

export interface DayChange {
  name: string;
  streetIds: string[];
  fromDay: number;
  toDay: number;
  /** Where routes have one: before and after. */
  frequencies?: [Frequency, Frequency];
  properties: number;
}

/** The streets whose households must be told of another day, by name. New streets are not among them. */
export function dayChanges(before: Plan, after: Plan): DayChange[] {
  const dayOf = dayFinder(before);
  const frequencyOf = new Map(
    before.routes.flatMap((route) => workOf(route).map(({ ref }) => [ref, route.frequency])),
  );
  const moves = after.routes.flatMap(({ visits, day: toDay, frequency }) =>
    visits.flatMap((visit) => {
      const fromDay = visit.kind === 'street' && dayOf(visit);
      const was = frequencyOf.get(visit.ref) ?? frequency;
      const frequencies: DayChange['frequencies'] = was && frequency && [was, frequency];
      return fromDay && toDay && (fromDay !== toDay || was !== frequency)
        ? [{ visit, fromDay, toDay, frequencies }]
        : [];
    }),
  );
  const alike = groupBy(moves, ({ visit, fromDay, toDay, frequencies }) =>
    [fromDay, toDay, frequencies, visit.name].join(),
  );
  return [...alike.values()]
    .map((own) => ({
      name: own[0].visit.name,
      streetIds: distinct(own.map(({ visit }) => visit.ref)),
      fromDay: own[0].fromDay,
      toDay: own[0].toDay,
      ...(own[0].frequencies && { frequencies: own[0].frequencies }),
      properties: sumBy(own, ({ visit }) => visit.properties ?? 0),
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

export function changedDayNames(
  { fromDay, toDay, frequencies }: DayChange,
  dayCount: number,
): [from: string, to: string] {
  return [dayName(fromDay, dayCount, frequencies?.[0]), dayName(toDay, dayCount, frequencies?.[1])];
}
