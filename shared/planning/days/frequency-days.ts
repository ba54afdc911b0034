import { largest, leastBy, sumBy } from '../../base/collections';
import { typeIdOf } from '../../model/fleet';
import type { Plan, PlanRoute } from '../../model/plan';
import { FREQUENCIES } from '../../model/street-schema';
import type { Frequency } from '../../model/street-schema';

// The days of routes that are driven daily, weekly or monthly. The cycle's days are its working days, from 1.

export const CYCLE_WEEKS = 4;

/** How many days of the cycle pass before a route is driven again. Its first day is one of so many. */
export function intervalOf(frequency: Frequency | undefined, dayCount: number): number {
  return { daily: 1, weekly: dayCount / CYCLE_WEEKS, monthly: dayCount }[frequency ?? 'monthly'];
}

/** Every day of the cycle on which a route is driven. */
export function daysOf(
  { day = 1, frequency }: Pick<PlanRoute, 'day' | 'frequency'>,
  dayCount: number,
): number[] {
  const interval = intervalOf(frequency, dayCount);
  return Array.from({ length: dayCount / interval }, (_, turn) => day + turn * interval);
}

/** By day of the cycle, from 0. */
export function routesOfEachDay(routes: PlanRoute[], dayCount: number): PlanRoute[][] {
  return Array.from({ length: dayCount }, (_, at) =>
    routes.filter((route) => daysOf(route, dayCount).includes(at + 1)),
  );
}

/**
 * Gives each route its first day. One that was as frequent in the plan `before` keeps its day. The
 * rest go, the longest first, where the fewest vehicles of their type are out, and then the least
 * work is done on the day and in its week.
 */
export function withEvenDays(plan: Plan, dayCount: number, before: Plan | null): Plan {
  const dated = new Map<PlanRoute, PlanRoute>();
  for (const route of plan.routes) {
    const { day, frequency } =
      before?.routes.find(({ vehicleId }) => vehicleId === route.vehicleId) ?? {};
    if (day && frequency === route.frequency && day <= intervalOf(frequency, dayCount))
      dated.set(route, { ...route, day });
  }
  const rankOf = ({ frequency = 'monthly' }: PlanRoute): number => FREQUENCIES.indexOf(frequency);
  const undated = plan.routes
    .filter((route) => !dated.has(route))
    .sort((a, b) => rankOf(a) - rankOf(b) || b.durationS - a.durationS);
  for (const route of undated) {
    const day = quietestDay(route, routesOfEachDay([...dated.values()], dayCount));
    dated.set(route, { ...route, day });
  }
  return { ...plan, routes: plan.routes.map((route) => dated.get(route) ?? route) };
}

function quietestDay({ vehicleId, frequency }: PlanRoute, byDay: PlanRoute[][]): number {
  const perWeek = byDay.length / CYCLE_WEEKS;
  const isAlike = (other: PlanRoute): boolean =>
    typeIdOf(other.vehicleId ?? '') === typeIdOf(vehicleId ?? '');
  const workS = (routes: PlanRoute[]): number => sumBy(routes, ({ durationS }) => durationS);
  const weekOf = (at: number): PlanRoute[] =>
    byDay.slice(at - (at % perWeek), at - (at % perWeek) + perWeek).flat();
  let days = Array.from({ length: intervalOf(frequency, byDay.length) }, (_, at) => at + 1);
  for (const figureOf of [
    (at: number) => byDay[at].filter(isAlike).length,
    (at: number) => workS(byDay[at]),
    (at: number) => workS(weekOf(at)),
  ]) {
    const worst = (day: number): number =>
      largest(daysOf({ day, frequency }, byDay.length).map((own) => figureOf(own - 1)));
    const least = worst(leastBy(days, worst));
    days = days.filter((day) => worst(day) === least);
  }
  return days[0];
}
