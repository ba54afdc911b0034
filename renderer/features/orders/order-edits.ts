import { customerKey } from '../../../shared/model/customers';
import { newOrder } from '../../../shared/model/defaults';
import type { Customer, Order } from '../../../shared/model/order-schema';
import { withChanges } from '../../../shared/model/orders';
import { withPins } from '../../../shared/planning/editing/lock-edits';
import { editAndReroute } from '../../state/apply-change';
import type { ProjectDocument } from '../../state/document.svelte';
import type { ProjectQueries } from '../../state/queries.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';

type Known = Pick<Customer, 'name' | 'address' | 'postcode' | 'location'>;

/** The empty order that was last added, while it is still selected. */
let blank: Order | null = null;

/** Adds an order and opens it. With no customer it has no position yet, and the map asks for one. */
export function addOrder(doc: ProjectDocument, selection: SelectionState, customer?: Known): void {
  const { orders } = doc.project;
  const taken = new Set(orders.map(({ ref }) => ref));
  let number = 1;
  while (taken.has(`Extra ${number}`)) number++;
  const order = { ...newOrder(`Extra ${number}`), ...(customer && placeOf(doc, customer)) };
  void doc.edit({ orders: [...orders, order] });
  selection.select(null, [order.id]);
  blank = customer ? null : order;
}

/** A new order that is left untouched was not wanted, and would only put the plan out of date. */
export function dropAbandonedOrder(doc: ProjectDocument, selection: SelectionState): void {
  if (!blank || selection.keys.includes(blank.id)) return;
  const { orders } = doc.project;
  if (orders.includes(blank)) void doc.edit({ orders: orders.filter((order) => order !== blank) });
  blank = null;
}

function placeOf({ project }: ProjectDocument, known: Known): Known {
  const { name, address, postcode } = known;
  const today = project.orders.find(
    (order) => order.location && customerKey(order) === customerKey(known),
  );
  return { name, address, postcode, location: known.location ?? today?.location ?? null };
}

/** A new order that is given the name of a known customer takes that customer's address. */
export function rename(doc: ProjectDocument, order: Order, name: string): void {
  const { customers, orders } = doc.project;
  const known = [...customers, ...orders].filter(
    (other) => name !== '' && other.name.toLowerCase() === name.toLowerCase(),
  );
  const isNew = order.location === null && order.address === '';
  const changes =
    isNew && new Set(known.map(customerKey)).size === 1 ? placeOf(doc, known[0]) : { name };
  void doc.edit({ orders: withChanges(orders, [order.id], changes) });
}

/** Deletes orders, and takes them off a plan that is up to date so that it stays so. */
export function deleteOrders(
  doc: ProjectDocument,
  selection: SelectionState,
  queries: ProjectQueries,
  ids: string[],
): void {
  const { orders, locks } = doc.project;
  const gone = new Set(ids);
  const edit = {
    orders: orders.filter(({ id }) => !gone.has(id)),
    locks: withPins(locks, ids, null),
  };
  selection.select(selection.route, []);
  if (edit.orders.length === 0) void doc.edit({ ...edit, planId: null });
  else if (doc.savedPlan && !doc.planIsStale) void editAndReroute(doc, queries, edit);
  else void doc.edit(edit);
}
