import { EQUAL_S } from '../base/units';
import type { PlanRoute, Visit } from './plan';

/** How many of a route's visits, but for breaks, are made if it goes no further than it is at a time. */
export function begunCount(route: PlanRoute, atS: number): number {
  const visits = route.visits.filter(({ kind }) => kind !== 'break');
  return withWholeStop(visits, visits.findLastIndex(({ startS }) => startS <= atS) + 1);
}

/** The count of a route's first visits, with the other orders at the last one's door that need no waiting for. */
export function withWholeStop(visits: Visit[], count: number): number {
  const [last, next] = [visits.at(count - 1), visits.at(count)];
  if (count === 0 || last?.kind !== 'order' || next?.kind !== 'order') return count;
  const follows = next.stop === last.stop && next.startS <= (last.endS ?? 0) + EQUAL_S;
  return follows ? withWholeStop(visits, count + 1) : count;
}
