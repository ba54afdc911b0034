import { formatDuration } from '../../base/units';
import type { RouteRow } from '../../cartography/route-parts';
import type { PlanRoute, Visit } from '../../model/plan';
import type { Pack } from './pack';
import type { RouteMaps } from './route-maps';

/** What one route's lists are made from. */
export interface RouteSheet {
  pack: Pack;
  route: PlanRoute;
  rows: RouteRow[];
  maps: RouteMaps;
}

/** For a renewal or a break. */
export function pauseText({ name, startS, endS }: Visit): string {
  return `${name}, ${formatDuration((endS ?? startS) - startS)}`;
}
