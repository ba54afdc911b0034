import { distinct, groupBy, sumBy } from '../../base/collections';
import type { Plan } from '../../model/plan';
import { dayFinder } from './collection-days';

export interface DayChange {
  name: string;
  streetIds: string[];
  fromDay: number;
  toDay: number;
  properties: number;
}

/** The streets whose households must be told of another day, by name. New streets are not among them. */
export function dayChanges(before: Plan, after: Plan): DayChange[] {
  const dayOf = dayFinder(before);
  const moves = after.routes.flatMap(({ visits, day: toDay }) =>
    visits.flatMap((visit) => {
      const fromDay = visit.kind === 'street' && dayOf(visit);
      return fromDay && toDay && fromDay !== toDay ? [{ visit, fromDay, toDay }] : [];
    }),
  );
  const alike = groupBy(moves, ({ visit, fromDay, toDay }) => `${fromDay} ${toDay} ${visit.name}`);
  return [...alike.values()]
    .map((own) => ({
      name: own[0].visit.name,
      streetIds: distinct(own.map(({ visit }) => visit.ref)),
      fromDay: own[0].fromDay,
      toDay: own[0].toDay,
      properties: sumBy(own, ({ visit }) => visit.properties ?? 0),
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
}
