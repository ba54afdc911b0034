import { groupBy } from '../base/collections';
import { newId } from '../base/ids';
import type { Day, DayLink, StoredDay } from './day-schema';
import { dayBefore, formatDate, openDay } from './days';
import { emptyDay } from './defaults';
import type { Edit } from './edit';
import { loadKey, Pairing, referenceAndCustomer, wholeOrders } from './order-identity';
import type { WholeOrder } from './order-identity';
import type { Order } from './order-schema';
import { isRowRef, originOf } from './orders';
import type { Plan } from './plan';
import type { Project } from './project';

export interface OpenedDate {
  edit: Edit;
  /** The day that was open, to be stored. */
  days: StoredDay[];
  carriedCount: number;
  /** Those that were left over, and that the day has already. */
  alreadyCount: number;
}

/** The orders that a day's plan does not serve. With no plan, none is known to be left. */
export function leftOver({ orders }: Pick<Day, 'orders'>, plan: Plan | null): Order[] {
  const served = new Set(plan?.routes.flatMap(({ visits }) => visits.map(({ id }) => id)));
  return plan ? orders.filter(({ id }) => !served.has(id)) : [];
}

export function canMoveOnTo(project: Project, date: string): boolean {
  return date !== '' && whyNotMoveOnTo(project, date) === null;
}

/** Null for any date but the open one, and but an earlier day's, which must stay as it was. */
export function whyNotMoveOnTo(project: Project, date: string): string | null {
  if (date === project.date) return 'That is the day that is open. Choose another date.';
  if (date > (project.date ?? '') || !project.otherDays.some((day) => day.date === date))
    return null;
  return `${formatDate(date)} comes before this day, and its orders and plan stay as they were. Choose a later date, or open that day at the top of the window to change it.`;
}

/** The stored day that `openDate` needs: the date's own, or the one whose fleet a new day takes. */
export function dayNeededFor(project: Project, date: string): DayLink | null {
  return project.otherDays.find((day) => day.date === date) ?? dayBefore(project, date);
}

/** Opens a date's day, starting it if need be. The day that was open is stored as it is. */
export function openDate(
  project: Project,
  plan: Plan | null,
  date: string,
  needed: StoredDay | null,
  carriesOver: boolean,
): OpenedDate {
  const day = needed?.date === date ? needed : emptyDay(date, needed ?? project);
  const left = carriesOver ? leftOver(project, plan) : [];
  const carried = lackedBy(day, left).map(carriedOrder);
  return {
    ...openDay(project, { ...day, orders: [...day.orders, ...carried] }),
    carriedCount: carried.length,
    alreadyCount: left.length - carried.length,
  };
}

/** It goes first this time, and loses what held for its first day alone. */
function carriedOrder(order: Order): Order {
  return {
    ...order,
    id: newId(),
    origin: originOf(order),
    isCarried: true,
    priority: 'high',
    overridesHours: false,
    handedOverS: null,
    present: null,
    mendedRow: undefined,
  };
}

/** Those that were not carried to the day before now, and that its own file did not bring. */
function lackedBy({ orders }: Day, left: Order[]): Order[] {
  const originId = (order: Order): string => originOf(order).id;
  const [relatives, leftIds] = [groupBy(orders, originId), new Set(left.map(originId))];
  const uncarried = left.filter(
    (order) => !relatives.get(originId(order))?.some((own) => overlap(own, order)),
  );
  const keyOf = ({ parts, values }: WholeOrder): string | undefined =>
    // A row's number, or that of an order added by hand, says nothing on another day.
    parts[0].asRead && !isRowRef(values.ref)
      ? `${referenceAndCustomer(values)}\n${loadKey(values)}`
      : undefined;
  const others = wholeOrders(orders.filter((order) => !leftIds.has(originId(order))));
  const { unpairedNew } = new Pairing(others, wholeOrders(uncarried)).by(keyOf, keyOf);
  return unpairedNew.flatMap(({ parts }) => parts);
}

/** Of two orders with one origin: whether they share goods, as all do but different parts of one split. */
function overlap(a: Order, b: Order): boolean {
  const others = originOf(b).parts;
  for (const [depth, [part, count]] of originOf(a).parts.entries()) {
    const other = others.at(depth);
    if (other?.[1] !== count) return true;
    if (other[0] !== part) return false;
  }
  return true;
}
