import { sumBy } from '../../base/collections';
import type { Units } from '../../base/units';
import type { PlanRoute } from '../../model/plan';
import { deadRunningM } from '../../model/plan-figures';
import { distanceColumn } from './data-table';
import type { ExportColumn } from './data-table';

/** A row of the table of totals: one route, or all of them. */
export interface RouteGroup {
  only?: PlanRoute;
  routes: PlanRoute[];
}

export type TotalsColumn = ExportColumn<RouteGroup>;

export function summed(figureOf: (route: PlanRoute) => number): (group: RouteGroup) => number {
  return ({ routes }) => sumBy(routes, figureOf);
}

/** For a job that serves streets. */
export function streetLengthColumns(units: Units): TotalsColumn[] {
  return [
    distanceColumn(
      'Served',
      units,
      summed(({ servedM }) => servedM),
    ),
    distanceColumn('Dead running', units, summed(deadRunningM)),
  ];
}
