import { canonicalText } from '../base/canonical-hash';
import { groupBy } from '../base/collections';
import { addressKey } from '../roads/addresses/words';
import { customerKey } from './customers';
import { trimmed } from './loads';
import { FILE_VALUE_KEYS } from './order-schema';
import type { FileValues, Order } from './order-schema';
import { isRowRef } from './orders';

// A reference alone does not identify an order: lists are numbered from 1 each day, and repeat references.

/** An order as its file knows it, however it has been split. */
export interface WholeOrder {
  parts: Order[];
  /** What the file last said, or else the best that is known. */
  values: FileValues;
}

export function fileValuesOf(order: FileValues): FileValues {
  return Object.fromEntries(FILE_VALUE_KEYS.map((key) => [key, order[key]])) as FileValues;
}

export function wholeOrders(orders: Order[]): WholeOrder[] {
  // Parts that were stored by an earlier release have no origin.
  const wholeIdOf = (order: Order): string =>
    order.partOf === null ? order.id : (order.origin?.id ?? order.partOf + customerKey(order));
  return [...groupBy(orders, wholeIdOf).values()].map((parts) => {
    const [first] = parts;
    return { parts, values: first.asRead ?? { ...first, ref: first.partOf ?? first.ref } };
  });
}

function customerOrPlace(values: FileValues): string {
  return customerKey(values) || canonicalText(values.location);
}

/** A row's number says nothing in another file, so such an order is known by its customer. */
export function referenceKey(values: FileValues): string {
  return isRowRef(values.ref) ? `\n${customerOrPlace(values)}` : values.ref;
}

export function referenceAndCustomer(values: FileValues): string {
  return `${referenceKey(values)}\n${customerOrPlace(values)}`;
}

export function loadKey({ load }: FileValues): string {
  return trimmed(load).join();
}

export function nameKey({ name }: FileValues): string {
  return addressKey(name, '');
}

export function placeKey({ address, postcode }: FileValues): string {
  return addressKey(address, postcode);
}

/** Whether two orders are for one customer, by the name and the address, or else the position, that both give. */
export function likeness(a: FileValues, b: FileValues): 'same' | 'partly' | 'different' {
  const agreements = [nameKey, placeKey]
    .filter((keyOf) => keyOf(a) !== '' && keyOf(b) !== '')
    .map((keyOf) => keyOf(a) === keyOf(b));
  if (agreements.length === 0 && a.location && b.location)
    agreements.push(canonicalText(a.location) === canonicalText(b.location));
  if (agreements.every(Boolean)) return 'same';
  return agreements.some(Boolean) ? 'partly' : 'different';
}

/** Pairs the items of two lists one for one, by one key after another. */
export class Pairing<Old, New> {
  readonly pairs = new Map<New, Old>();
  private readonly taken = new Set<Old>();

  constructor(
    private readonly olds: Old[],
    private readonly news: New[],
  ) {}

  get unpairedOld(): Old[] {
    return this.olds.filter((old) => !this.taken.has(old));
  }

  get unpairedNew(): New[] {
    return this.news.filter((own) => !this.pairs.has(own));
  }

  /** Pairs those that are left and share a key, in their order. An item with no key is passed over. */
  by(oldKey: (old: Old) => string | undefined, newKey: (own: New) => string | undefined): this {
    const [olds, news] = [this.unpairedOld, this.unpairedNew];
    if (olds.length === 0 || news.length === 0) return this;
    const waiting = groupBy(olds.reverse(), oldKey);
    waiting.delete(undefined);
    for (const own of news) {
      const old = waiting.get(newKey(own))?.pop();
      if (old === undefined) continue;
      this.pairs.set(own, old);
      this.taken.add(old);
    }
    return this;
  }
}

/** Keys that pair orders of one reference and at least partly one customer, the surest first. */
export const CUSTOMER_KEYS: ((values: FileValues) => string | undefined)[] = [
  referenceAndCustomer,
  ...[placeKey, nameKey].map(
    (keyOf) => (values: FileValues) =>
      keyOf(values) === '' ? undefined : `${referenceKey(values)}\n${keyOf(values)}`,
  ),
];
