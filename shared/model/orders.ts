import { distinct, groupBy } from '../base/collections';
import { newId } from '../base/ids';
import { customerKey } from './customers';
import { trimmed, WEIGHT } from './loads';
import type { Load } from './loads';
import type { Order } from './order-schema';

/** The reference of an order whose file gave none. */
export function rowRef(rowNumber: number): string {
  return `Row ${rowNumber}`;
}

/** A row's number says nothing in another file, so such an order is known by its customer. */
function identityOf(order: Order): string {
  const ref = order.partOf ?? order.ref;
  if (!/^Row \d+$/.test(ref)) return ref;
  return `\n${customerKey(order) || JSON.stringify(order.location)}`;
}

export interface OrderMerge {
  orders: Order[];
  addedCount: number;
  updatedCount: number;
  /** Those that were there before and are not in the file. They are still in `orders`. */
  absent: Order[];
}

/** Brings a file's orders into a day's. One that is there already is updated, and keeps its id. */
export function mergeOrders(existing: Order[], incoming: Order[]): OrderMerge {
  const unmatched = groupBy(existing, identityOf);
  const updates = new Map<string, Order>();
  const added: Order[] = [];
  for (const order of incoming) {
    const alike = unmatched.get(identityOf(order)) ?? [];
    const parts = alike.filter(({ partOf }) => partOf !== null).length;
    const olds = alike.splice(0, Math.max(parts, 1));
    if (olds.length === 0) added.push(order);
    const news = parts > 0 ? splitOrder(order, parts) : [order];
    olds.forEach((old, at) => updates.set(old.id, updated(old, news[at])));
  }
  return {
    orders: [...existing.map((order) => updates.get(order.id) ?? order), ...added],
    addedCount: added.length,
    updatedCount: incoming.length - added.length,
    absent: existing.filter(({ id }) => !updates.has(id)),
  };
}

/** What the dispatcher has set stays, where the file says nothing. */
function updated(old: Order, read: Order): Order {
  const keepsPlace = read.location === null && customerKey(old) === customerKey(read);
  return {
    ...read,
    id: old.id,
    worth: old.worth,
    handedOverS: old.handedOverS,
    ...(keepsPlace && { location: old.location, confidence: old.confidence }),
    load: loadAfter(old.load, read.load),
    readyS: read.readyS ?? old.readyS,
    priority: read.priority === 'normal' ? old.priority : read.priority,
    skills: read.skills.length > 0 ? read.skills : old.skills,
  };
}

/** The weight is always the file's. */
function loadAfter(old: Load, read: Load): Load {
  const longer = old.length > read.length ? old : read;
  return trimmed(longer.map((_, at) => read.at(at) ?? (at === WEIGHT ? null : (old[at] ?? null))));
}

/** Equal parts. The first keeps the order's id. */
export function splitOrder(order: Order, count: number): Order[] {
  const share = (amount: number | null): number | null => (amount === null ? null : amount / count);
  return Array.from({ length: count }, (_, at) => ({
    ...order,
    id: at === 0 ? order.id : newId(),
    ref: `${order.ref} (${at + 1}/${count})`,
    partOf: order.partOf ?? order.ref,
    load: order.load.map(share),
    worth: share(order.worth),
  }));
}

export function withChanges(orders: Order[], ids: string[], changes: Partial<Order>): Order[] {
  const chosen = new Set(ids);
  return orders.map((order) => (chosen.has(order.id) ? { ...order, ...changes } : order));
}

/** "Chilled; tail lift" is two skills. */
export function parseSkills(text: string): string[] {
  return distinct(text.split(/[,;|/+]/).map((skill) => skill.trim())).filter(Boolean);
}
