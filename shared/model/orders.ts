import { distinct } from '../base/collections';
import { newId } from '../base/ids';
import type { Order } from './order-schema';

/** The reference of an order whose file gave none. */
export function rowRef(rowNumber: number): string {
  return `Row ${rowNumber}`;
}

export function isRowRef(ref: string): boolean {
  return /^Row \d+$/.test(ref);
}

/** As it is named in a message, since a reference alone may be shared. */
export function orderLabel({ ref, name, address }: Order): string {
  return name || address ? `${ref} (${name || address})` : ref;
}

export function originOf({ id, origin }: Order): NonNullable<Order['origin']> {
  return origin ?? { id, parts: [] };
}

/** Equal parts. The first keeps the order's id. */
export function splitOrder(order: Order, count: number): Order[] {
  const share = (amount: number | null): number | null => (amount === null ? null : amount / count);
  const { id, parts } = originOf(order);
  return Array.from({ length: count }, (_, at): Order => ({
    ...order,
    id: at === 0 ? order.id : newId(),
    ref: `${order.ref} (${at + 1}/${count})`,
    partOf: order.partOf ?? order.ref,
    origin: { id, parts: [...parts, [at + 1, count]] },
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
