import { formatDuration } from '../../base/units';
import type { RouteRow } from '../../cartography/route-parts';
import type { PlanRoute, Visit } from '../../model/plan';
import { isTransferSite } from '../../model/progress';
import { TRANSFER_LETTER } from './pack';
import type { Pack } from './pack';

/** What one route's lists are made from. */
export interface RouteSheet {
  pack: Pack;
  route: PlanRoute;
  /** Among the plan's routes. */
  index: number;
  rows: RouteRow[];
}

/** For a renewal or a break. Where a vehicle has broken down is given by its position if it has no address. */
export function pauseText({ name, address, startS, endS, depotId, lat, lon }: Visit): string {
  const place = isTransferSite(depotId)
    ? ` at ${TRANSFER_LETTER} (${address || `${lat.toFixed(5)}, ${lon.toFixed(5)}`})`
    : '';
  return `${name}${place}, ${formatDuration((endS ?? startS) - startS)}`;
}
