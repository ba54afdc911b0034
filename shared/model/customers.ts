import { distinct } from '../base/collections';
import { addressKey } from '../roads/addresses/words';
import type { Customer, Order, Project } from './project';

type Identity = Pick<Order, 'name' | 'address' | 'postcode'>;

/** Empty for an order that says neither who nor where, and so cannot be known again. */
export function customerKey({ name, address, postcode }: Identity): string {
  const [who, where] = [addressKey(name, ''), addressKey(address, postcode)];
  return who + where === '' ? '' : `${who}|${where}`;
}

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
    const blank = { location: null, opensS: null, closesS: null, serviceS: null, notes: '' };
    const known = book.get(key) ?? { key, name, address, postcode, ...blank };
    if (key !== '') book.set(key, { ...known, ...changes });
  }
  return [...book.values()];
}

/** The day's orders as they are planned: with each customer's hours, service time and notes. */
export function bookedOrders({
  job,
  orders,
  customers,
}: Pick<Project, 'job' | 'orders' | 'customers'>): Order[] {
  const customerOf = customerFinder(customers);
  return orders.map((given) => {
    const order = job === 'refuse' ? { ...given, isCollection: true } : given;
    const customer = customerOf(order);
    if (!customer) return order;
    return {
      ...order,
      ...withinHours(order, customer),
      serviceS: customer.serviceS ?? order.serviceS,
      notes: distinct([order.notes, customer.notes]).filter(Boolean).join(' · '),
    };
  });
}

/** An order's own window was agreed for the day, so it stands where the usual hours rule it out. */
function withinHours(
  { fromS, toS }: Order,
  { opensS, closesS }: Customer,
): Pick<Order, 'fromS' | 'toS'> {
  if (fromS === null && toS === null) return { fromS: opensS, toS: closesS };
  const isOvernight = (fromS ?? 0) > (toS ?? Infinity) || (opensS ?? 0) > (closesS ?? Infinity);
  const start = Math.max(fromS ?? 0, opensS ?? 0);
  const end = Math.min(toS ?? Infinity, closesS ?? Infinity);
  if (isOvernight || start >= end) return { fromS, toS };
  return { fromS: start > 0 ? start : fromS, toS: end < Infinity ? end : null };
}
