import { byId } from '../../shared/base/collections';
import type { Customer, Order } from '../../shared/model/order-schema';
import type { Project } from '../../shared/model/project';
import type { Street } from '../../shared/model/street-schema';
import { isWork } from '../../shared/planning/routes/draft';
import type { Draft, DraftVisit } from '../../shared/planning/routes/draft';
import { selectedKeys } from './selection';
import type { Selection } from './selection';

/** What is selected that can be edited. The panel shows it in place of the steps. */
export interface Inspected {
  orders: Order[];
  customers: Customer[];
  reloads: DraftVisit[];
  streets: Street[];
  /** Selected on the map, but not among the project's streets. */
  unchosen: Street[];
  hasStreets: boolean;
  isEmpty: boolean;
}

export function inspectedIn(selection: Selection, project: Project, draft: Draft): Inspected {
  const keys = new Set(selectedKeys(selection));
  const orders = project.orders.filter(({ id }) => keys.has(id));
  const customers = project.customers.filter(({ key }) => keys.has(key));
  const reloads = [...draft.values()]
    .flat()
    .filter((visit) => !isWork(visit) && keys.has(visit.id));
  const streets = project.streets.filter(({ id }) => keys.has(id));
  const offered = byId(selection.offered?.filter(({ id }) => keys.has(id)) ?? []);
  for (const { id } of streets) offered.delete(id);
  const hasStreets = streets.length + offered.size > 0;
  return {
    ...{ streets, unchosen: [...offered.values()], hasStreets },
    orders,
    customers,
    reloads,
    isEmpty: !hasStreets && orders.length + customers.length + reloads.length === 0,
  };
}
