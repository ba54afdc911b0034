import { customerKey } from '../../../shared/model/customers';
import { newOrder } from '../../../shared/model/defaults';
import { deleteOrders, editOrders } from '../../../shared/model/order-edits';
import type { EditOutcome } from '../../../shared/model/order-edits';
import type { Customer, Order } from '../../../shared/model/order-schema';
import { changeAddress } from '../../../shared/planning/network/locate-orders';
import { activity } from '../../state/activity.svelte';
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
  applyOutcome(
    doc,
    editOrders(doc.project, [order.id], () => changes),
  );
}

export function applyOutcome(doc: ProjectDocument, { edit, title, warnings }: EditOutcome): void {
  void doc.edit(edit);
  if (title) activity.report(title, warnings);
}

/** The last change of address. Each waits for the one before, so that a postcode is looked up with its street. */
let readdressing = Promise.resolve();

export function readdress(
  doc: ProjectDocument,
  queries: ProjectQueries,
  id: string,
  change: Partial<Pick<Order, 'address' | 'postcode'>>,
): void {
  readdressing = readdressing.then(async () => {
    const order = doc.project.orders.find((own) => own.id === id);
    if (!order) return;
    const { name, address, postcode, location } = { ...order, ...change };
    const found =
      location &&
      (await queries.ask((worker) => worker.call('findAddress', { name, address, postcode })));
    applyOutcome(
      doc,
      changeAddress(doc.project, id, change, () => found),
    );
  });
}

/** Deletes orders, and takes them off a plan that is up to date so that it stays so. */
export function deleteSelected(
  doc: ProjectDocument,
  selection: SelectionState,
  queries: ProjectQueries,
  ids: string[],
): void {
  const { edit, title, warnings } = deleteOrders(doc.project, ids);
  if (title) activity.report(title, warnings);
  if (edit.orders?.length === doc.project.orders.length) return;
  selection.select(selection.route, []);
  if (edit.planId !== null && doc.savedPlan && !doc.planIsStale)
    void editAndReroute(doc, queries, edit);
  else void doc.edit(edit);
}
