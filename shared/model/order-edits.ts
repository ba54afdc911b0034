import { firstFew } from '../base/collections';
import { counted } from '../base/units';
import type { Edit } from './edit';
import { vehicleWithId } from './fleet';
import type { Order } from './order-schema';
import { orderLabel, splitOrder } from './orders';
import { progressOf } from './progress';
import type { Project } from './project';

const ORDERS_NAMED = 8;

/** An edit, and what to tell the planner of it. With no title there is nothing to tell. */
export interface EditOutcome {
  edit: Edit;
  title: string | null;
  warnings: string[];
}

export function firstFewOrders(lines: string[]): string[] {
  return firstFew(lines, ORDERS_NAMED, (count) => `And ${count} more like these.`);
}

/** What has happened to an order on a day that is under way, as "is on board Van 2". */
export function progressNote(project: Project, orderId: string): string | null {
  if (!project.progress) return null;
  const { servers, carriers } = progressOf(project);
  const vehicleId = servers.get(orderId) ?? carriers.get(orderId);
  if (vehicleId === undefined) return null;
  const name = vehicleWithId(project, vehicleId)?.name ?? 'a vehicle';
  return servers.has(orderId) ? `is served, or about to be, by ${name}` : `is on board ${name}`;
}

/** The chosen orders: those that may still change, and those whose visit is fixed. */
function chosenOrders(project: Project, ids: string[]): { open: Order[]; served: Order[] } {
  const [wanted, { servers }] = [new Set(ids), progressOf(project)];
  const chosen = project.orders.filter(({ id }) => wanted.has(id));
  return {
    open: chosen.filter(({ id }) => !servers.has(id)),
    served: chosen.filter(({ id }) => servers.has(id)),
  };
}

function progressLines(project: Project, orders: Order[]): string[] {
  return firstFewOrders(
    orders.flatMap((order) => {
      const note = progressNote(project, order.id);
      return note === null ? [] : `${orderLabel(order)} ${note}.`;
    }),
  );
}

/** Changes orders by hand. Those that are served stay as they were. */
export function editOrders(
  project: Project,
  ids: string[],
  changesTo: (order: Order) => Partial<Order>,
): EditOutcome {
  const { open, served } = chosenOrders(project, ids);
  const changing = new Set(open);
  const orders = project.orders.map((order) => {
    if (!changing.has(order)) return order;
    const changed = { ...order, ...changesTo(order) };
    return { ...changed, overridesHours: changed.overridesHours && changed.windows.length > 0 };
  });
  return {
    edit: { orders },
    title:
      served.length > 0
        ? `${counted(served.length, 'order was', 'orders were')} not changed`
        : null,
    warnings: progressLines(project, served),
  };
}

/** Deletes orders, but not those that are served. One that is on board is named, since its goods still are. */
export function deleteOrders(project: Project, ids: string[]): EditOutcome {
  const { open, served } = chosenOrders(project, ids);
  const gone = new Set(open.map(({ id }) => id));
  const orders = project.orders.filter(({ id }) => !gone.has(id));
  const { locks, discardedRows = [] } = project;
  const rows = new Set(open.flatMap(({ mendedRow }) => mendedRow ?? []));
  const warnings = progressLines(project, [...served, ...open]);
  const kept = served.length > 0 ? `, and kept ${served.length}` : '';
  return {
    edit: {
      orders,
      locks: { ...locks, pins: locks.pins.filter(({ orderId }) => !gone.has(orderId)) },
      ...(rows.size > 0 && { discardedRows: [...discardedRows, ...rows] }),
      ...(orders.length === 0 && { planId: null }),
    },
    title: warnings.length > 0 ? `Deleted ${counted(open.length, 'order')}${kept}` : null,
    warnings,
  };
}

/** Splits an order, unless it is served. Its parts are on board, and kept on a vehicle, as it was. */
export function splitInDay(project: Project, id: string, count: number): Edit | null {
  const order = chosenOrders(project, [id]).open.at(0);
  if (!order) return null;
  const { orders, locks, progress } = project;
  const parts = splitOrder(order, count);
  const partIds = (own: string): string[] => (own === id ? parts.map((part) => part.id) : [own]);
  const forParts = <Link extends { orderId: string }>(links: Link[]): Link[] =>
    links.flatMap((link) => partIds(link.orderId).map((orderId) => ({ ...link, orderId })));
  return {
    orders: orders.flatMap((own) => (own === order ? parts : own)),
    locks: { ...locks, pins: forParts(locks.pins) },
    progress: progress && {
      ...progress,
      onBoard: forParts(progress.onBoard),
      routes: progress.routes.map((route) => ({
        ...route,
        loadings: route.loadings.map((loaded) => loaded.flatMap(partIds)),
      })),
    },
  };
}
