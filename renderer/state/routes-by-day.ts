import { groupBy } from '../../shared/base/collections';
import type { Plan, PlanRoute } from '../../shared/model/plan';
import { FREQUENCIES } from '../../shared/model/street-schema';

/** More than any cycle has. */
const DAYS_APART = 100;

/** Orders routes by day, the most frequent first. It is 0 for one that has no day. */
export function dayRankOf({
  day,
  frequency = 'daily',
}: Pick<PlanRoute, 'day' | 'frequency'>): number {
  return day === undefined ? 0 : DAYS_APART * FREQUENCIES.indexOf(frequency) + day;
}

/** In the order of the days. */
export function routesByDay({ routes }: Plan): [rank: number, indices: number[]][] {
  return [...groupBy(routes.keys(), (index) => dayRankOf(routes[index]))].sort(([a], [b]) => a - b);
}
