import { customerKey } from '../../shared/model/customers';
import { newOrder } from '../../shared/model/defaults';
import { withChanges } from '../../shared/model/orders';
import type { Customer, Order } from '../../shared/model/project';
import { withPins } from '../../shared/planning/editing/lock-edits';
import { editAndReroute } from '../adjust/apply-change';
import { selectedKeys, selectionOf } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace.svelte';

type Known = Pick<Customer, 'name' | 'address' | 'postcode' | 'location'>;

/** The order that was last added with nothing in it, for as long as it is open. */
let blank: Order | null = null;

/** Adds an order and opens it. With no customer it has no position yet, and the map asks for one. */
export function addOrder(workspace: Workspace, customer?: Known): void {
  const { orders } = workspace.project;
  const taken = new Set(orders.map(({ ref }) => ref));
  let number = 1;
  while (taken.has(`Extra ${number}`)) number++;
  const order = { ...newOrder(`Extra ${number}`), ...(customer && placeOf(workspace, customer)) };
  void workspace.edit({ orders: [...orders, order] });
  workspace.selection = selectionOf(null, [order.id]);
  blank = customer ? null : order;
}

/** A new order that is left untouched was not wanted, and would only put the plan out of date. */
export function dropAbandonedOrder(workspace: Workspace): void {
  if (!blank || selectedKeys(workspace.selection).includes(blank.id)) return;
  const { orders } = workspace.project;
  if (orders.includes(blank))
    void workspace.edit({ orders: orders.filter((order) => order !== blank) });
  blank = null;
}

function placeOf({ project }: Workspace, known: Known): Known {
  const { name, address, postcode } = known;
  const today = project.orders.find(
    (order) => order.location && customerKey(order) === customerKey(known),
  );
  return { name, address, postcode, location: known.location ?? today?.location ?? null };
}

/** A new order that is given the name of a known customer takes that customer's address. */
export function rename(workspace: Workspace, order: Order, name: string): void {
  const { customers, orders } = workspace.project;
  const known = [...customers, ...orders].filter(
    (other) => name !== '' && other.name.toLowerCase() === name.toLowerCase(),
  );
  const isNew = order.location === null && order.address === '';
  const changes =
    isNew && new Set(known.map(customerKey)).size === 1 ? placeOf(workspace, known[0]) : { name };
  void workspace.edit({ orders: withChanges(orders, [order.id], changes) });
}

/** A plan that was up to date stays so, without them. */
export function deleteOrders(workspace: Workspace, ids: string[]): void {
  const { orders, locks } = workspace.project;
  const gone = new Set(ids);
  const edit = {
    orders: orders.filter(({ id }) => !gone.has(id)),
    locks: withPins(locks, ids, null),
  };
  workspace.selection = selectionOf(workspace.selection.route, []);
  if (edit.orders.length === 0) void workspace.edit({ ...edit, planId: null });
  else if (workspace.savedPlan && !workspace.planIsStale) void editAndReroute(workspace, edit);
  else void workspace.edit(edit);
}
