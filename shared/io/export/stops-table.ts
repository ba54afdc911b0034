import { byId } from '../../base/collections';
import { bookedOrders } from '../../model/customers';
import { newOrder } from '../../model/defaults';
import { isStale } from '../../model/fingerprint';
import type { PlanRoute, Visit } from '../../model/plan';
import type { Order } from '../../model/project';
import { addressOf } from '../../model/work';
import { clock, dataTable, rounded, windowEdge } from './data-table';
import type { DataTable, ExportColumn } from './data-table';
import type { Subject } from './plan-export';

/** An order, with its place in the plan unless it is unserved. */
export interface Stop {
  order: Order;
  route?: PlanRoute;
  visit?: Visit;
  sequence?: number;
  trip?: number;
}

/** These are the headings that the order import likes best, so no column of the user's displaces one. */
const COLUMNS: ExportColumn<Stop>[] = [
  ['Route', ({ route }) => route?.vehicle],
  ['Sequence', ({ sequence }) => sequence],
  ['Order ref', ({ order }) => order.ref],
  ['Customer', ({ order }) => order.name],
  ['Address', ({ order }) => order.address],
  ['Postcode', ({ order }) => order.postcode],
  ['Planned stop', ({ visit }) => visit?.stop],
  ['Planned trip', ({ trip }) => trip],
  ['Planned arrival', ({ visit }) => clock(visit?.arrivalS)],
  ['Planned start', ({ visit }) => clock(visit?.startS)],
  ['Planned departure', ({ visit }) => clock(visit?.endS)],
  ['Planned load (kg)', ({ visit }) => rounded(visit?.onBoardKg, 3)],
  ['From', ({ order }) => windowEdge(order.fromS)],
  ['To', ({ order }) => windowEdge(order.toS)],
  ['Weight (kg)', ({ order }) => rounded(order.weightKg, 6)],
  ['Volume (m3)', ({ order }) => rounded(order.volumeM3, 6)],
  ['Service (min)', ({ order }) => rounded(order.serviceS && order.serviceS / 60, 4)],
  ['Delivery or collection', ({ order }) => (order.isCollection ? 'Collection' : 'Delivery')],
  ['Priority', ({ order }) => order.priority],
  ['Skills', ({ order }) => order.skills.join(', ')],
  ['Ready', ({ order }) => windowEdge(order.readyS)],
  ['Latitude', ({ order }) => rounded(order.location?.lat, 7)],
  ['Longitude', ({ order }) => rounded(order.location?.lon, 7)],
  ['Notes', ({ order }) => order.notes],
];

/** Unserved orders come last, so that importing the table again loses none. */
export function stopsOf({ project, plan }: Subject): Stop[] {
  const orders = byId(bookedOrders(project));
  const isFresh = !isStale(plan, project);
  const served = plan.routes.flatMap((route) => {
    let [sequence, trip] = [0, 1];
    return route.visits.flatMap((visit): Stop[] => {
      if (visit.kind === 'renewal') trip++;
      if (visit.kind !== 'order') return [];
      const now = orders.get(visit.id);
      const order = now && isFresh ? now : asPlanned(visit, now);
      return [{ order, route, visit, sequence: ++sequence, trip }];
    });
  });
  const unserved = plan.unserved.flatMap(({ id }) => orders.get(id) ?? []);
  return [...served, ...unserved.map((order) => ({ order }))];
}

/** What the plan remembers of an order that may since have changed or gone. */
function asPlanned(visit: Visit, now: Order | undefined): Order {
  const { ref, name, address, notes, fromS, toS, isCollection, lat, lon, quantityKg } = visit;
  const isSameAddress = now && addressOf(now) === address;
  return {
    ...(now ?? newOrder(ref)),
    ref,
    name,
    notes,
    fromS,
    toS,
    isCollection,
    location: { lat, lon },
    weightKg: quantityKg,
    ...(!isSameAddress && { address, postcode: '' }),
  };
}

export function stopsTable(stops: Stop[]): DataTable {
  return dataTable('Stops', stops, COLUMNS, ({ order }) => order.extra);
}
