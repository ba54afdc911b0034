import { oncePerRecord } from '../base/memo';
import type { Day } from './day-schema';
import { typeIdOf, typesInUse, vehicleWithId } from './fleet';
import type { Depot } from './fleet-schema';
import type { Progress, StartedRoute } from './progress-schema';

const TRANSFER_PREFIX = 'breakdown/';

/** Where a vehicle has broken down. */
type TransferSite = Depot & { address?: string };

/** A day's progress, for looking things up. */
export class DayProgress {
  /** Zero if the day has no "now". */
  readonly nowS: number;
  /** By vehicle id, without orders that have since been deleted. */
  readonly started: Map<string, StartedRoute>;
  /** By order id: the vehicle that has its goods. Any other's are at the depot. */
  readonly carriers: Map<string, string>;
  /** By the id of an order whose visit is fixed: its vehicle's. */
  readonly servers: Map<string, string>;
  /** Where goods can be taken from vehicles that have broken down. */
  readonly transferSites: TransferSite[];

  constructor(day: Day) {
    const { nowS = 0, routes = [], onBoard = [], breakdowns = [] } = day.progress ?? {};
    const orderIds = new Set(routes.length > 0 ? day.orders.map(({ id }) => id) : []);
    const typeIds = new Set(typesInUse(day).map(({ id }) => id));
    const remaining = routes
      .filter(({ vehicleId }) => typeIds.has(typeIdOf(vehicleId)))
      .map((route) => ({
        ...route,
        visits: route.visits.filter(({ id, depotId }) => depotId !== null || orderIds.has(id)),
      }));
    this.nowS = nowS;
    this.started = new Map(remaining.map((route) => [route.vehicleId, route]));
    this.carriers = new Map(onBoard.map(({ orderId, vehicleId }) => [orderId, vehicleId]));
    this.servers = new Map(
      remaining.flatMap(({ vehicleId, visits }) => visits.map(({ id }) => [id, vehicleId])),
    );
    this.transferSites = breakdowns.map(({ vehicleId, lat, lon, address }) => ({
      id: transferSiteIdOf(vehicleId),
      name: vehicleWithId(day, vehicleId)?.name ?? 'the vehicle that broke down',
      ...{ lat, lon, address, hasGoods: false, hours: [] },
    }));
  }
}

export const progressOf = oncePerRecord((day: Day) => new DayProgress(day));

export function transferSiteIdOf(vehicleId: string): string {
  return TRANSFER_PREFIX + vehicleId;
}

export function isTransferSite(depotId: string | null | undefined): boolean {
  return depotId?.startsWith(TRANSFER_PREFIX) ?? false;
}

/** These orders' goods are sent again from the depot. */
export function withGoodsAtDepot(progress: Progress, orderIds: string[]): Progress {
  const sent = new Set(orderIds);
  return { ...progress, onBoard: progress.onBoard.filter(({ orderId }) => !sent.has(orderId)) };
}
