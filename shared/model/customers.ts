import { distinct } from '../base/collections';
import { newId } from '../base/ids';
import { oncePerRecord } from '../base/memo';
import { addressKey } from '../roads/addresses/words';
import type { Job } from './job';
import type { Customer, Order } from './order-schema';
import type { Project } from './project';
import { commonWindows, formatWindows } from './windows';
import type { TimeWindow } from './windows';

type Identity = Pick<Order, 'name' | 'address' | 'postcode'>;

/** Empty for an order that says neither who nor where, and so cannot be known again. */
export const customerKey = oncePerRecord(({ name, address, postcode }: Identity): string => {
  const [who, where] = [addressKey(name, ''), addressKey(address, postcode)];
  return who + where === '' ? '' : `${who}|${where}`;
});

/** Looks orders up in the book. */
export function customerFinder(customers: Customer[]): (order: Identity) => Customer | undefined {
  const byKey = new Map(customers.map((customer) => [customer.key, customer]));
  return (order) => (byKey.size === 0 ? undefined : byKey.get(customerKey(order)));
}

/** The book, with these orders' customers added if need be, and changed. */
export function keepCustomers(
  customers: Customer[],
  orders: Identity[],
  changes: Partial<Customer>,
): Customer[] {
  const book = new Map(customers.map((customer) => [customer.key, customer]));
  for (const { name, address, postcode } of orders) {
    const key = customerKey({ name, address, postcode });
    const blank = { id: newId(), location: null, hours: [], serviceS: null, notes: '' };
    const known = book.get(key) ?? { key, name, address, postcode, ...blank };
    if (key !== '') book.set(key, { ...known, ...changes });
  }
  return [...book.values()];
}

/** Those in the book that have one of these orders. */
export function customersOf(customers: Customer[], orders: Order[]): Customer[] {
  return distinct(orders.map(customerFinder(customers))).filter((found) => found !== undefined);
}

/** The day's orders as they are planned: with each customer's hours, service time and notes. */
export function bookedOrders(
  job: Job,
  { orders, customers }: Pick<Project, 'orders' | 'customers'>,
): Order[] {
  const customerOf = customerFinder(customers);
  return orders.map((given) => {
    const order = job.orders?.hasKinds ? given : { ...given, isCollection: true };
    const customer = customerOf(given);
    if (!customer) return order;
    return {
      ...order,
      windows: order.overridesHours ? order.windows : withinHours(order.windows, customer.hours),
      serviceS: customer.serviceS ?? order.serviceS,
      notes: distinct([order.notes, customer.notes]).filter(Boolean).join(' · '),
    };
  });
}

/** What its customer's hours do to an order's own window, if they would narrow it. */
export function hoursNote({ windows, overridesHours }: Order, customer?: Customer): string | null {
  if (!customer || windows.length === 0) return null;
  const narrowed = formatWindows(withinHours(windows, customer.hours));
  if (narrowed === formatWindows(windows)) return null;
  return overridesHours
    ? `This window stands today, though the customer’s hours are ${formatWindows(customer.hours)}.`
    : `The customer’s hours narrow this window: ${narrowed}.`;
}

/** An order's own windows were agreed for the day, so they stand where the usual hours rule them out. */
function withinHours(windows: TimeWindow[], hours: TimeWindow[]): TimeWindow[] {
  if (windows.length === 0) return hours;
  const common = commonWindows(windows, hours);
  return common.length > 0 ? common : windows;
}
