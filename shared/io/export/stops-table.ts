import { byId } from '../../base/collections';
import { bookedOrders } from '../../model/customers';
import { newOrder } from '../../model/defaults';
import { isStale } from '../../model/input-hash';
import { amountOf, STANDARD_MEASURES, WEIGHT } from '../../model/loads';
import type { Order } from '../../model/order-schema';
import type { PlanRoute, Visit } from '../../model/plan';
import { formatWindows } from '../../model/windows';
import { addressOf } from '../../model/work';
import { measuresUsedBy } from '../../sheets/figures/measures';
import type { IndexedMeasure } from '../../sheets/figures/measures';
import { clock, dataTable, rounded, windowEdge } from './data-table';
import type { DataTable, ExportColumn } from './data-table';
import { plannedDayColumns } from './day-columns';
import { heldOrderOf } from './held-orders';
import type { HeldOrder } from './held-orders';
import { measureHeading, onBoardOf, unitHeading } from './measure-columns';
import type { Subject } from './plan-export';

/** An order, with its place in the plan unless it is unserved. */
export interface OrderRow {
  order: Order;
  route?: PlanRoute;
  visit?: Visit;
  sequence?: number;
  trip?: number;
  held?: HeldOrder;
}

/** Unserved orders come last, so that importing the table again loses none. */
export function orderRowsOf({ job, project, plan }: Subject): OrderRow[] {
  const orders = byId(bookedOrders(job, project));
  const isFresh = !isStale(plan, project);
  const served = plan.routes.flatMap((route) => {
    let [sequence, trip] = [0, 1];
    return route.visits.flatMap((visit): OrderRow[] => {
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
  const { ref, name, address, notes, windows, isCollection, lat, lon } = visit;
  // A plan of an earlier version holds only weights, so other amounts may come from the order.
  const length = Math.max(visit.load.length, now?.load.length ?? 0, 1);
  const load = Array.from({ length }, (_, at) => {
    const planned = amountOf(visit.load, at);
    return planned > 0 || at === WEIGHT ? planned : (now?.load.at(at) ?? null);
  });
  const isSameAddress = now && addressOf(now) === address;
  return {
    ...(now ?? newOrder(ref)),
    ref,
    name,
    notes,
    windows,
    isCollection,
    location: { lat, lon },
    load,
    ...(!isSameAddress && { address, postcode: '' }),
  };
}

/** Held rows follow the orders. */
export function stopsTable(subject: Subject, orderRows = orderRowsOf(subject)): DataTable {
  const heldRows = subject.heldRows.map(heldOrderOf).map((held) => ({ order: held.order, held }));
  const rows: OrderRow[] = [...orderRows, ...heldRows];
  const columns = columnsOf(subject, rows).map(([heading, valueOf]): ExportColumn<OrderRow> => [
    heading,
    (row) => row.held?.unread.get(heading) ?? valueOf(row),
  ]);
  if (heldRows.length > 0) columns.push(['Planned status', ({ held }) => held?.message]);
  return dataTable('Stops', rows, columns, ({ order }) => order.extra);
}

/** These are the headings that the order import likes best, so no column of the user's displaces one. */
function columnsOf(subject: Subject, rows: OrderRow[]): ExportColumn<OrderRow>[] {
  const { plan, measures } = subject;
  const [weight, ...others] = measures;
  const orders = rows.map(({ order }) => order);
  const ownMeasures = measuresUsedBy(
    orders.map(({ load }) => load),
    plan.measures,
  ).filter(({ index }) => index >= STANDARD_MEASURES.length);
  const amount = (measure: IndexedMeasure): ExportColumn<OrderRow> => [
    measureHeading(measure.name, measure),
    ({ order }) => rounded(order.load.at(measure.index), 6),
  ];
  const onBoard = (measure: IndexedMeasure): ExportColumn<OrderRow> => [
    unitHeading('Planned load', measure, measures),
    ({ visit }) => rounded(onBoardOf(visit, measure), 3),
  ];
  const otherWindows: ExportColumn<OrderRow> = [
    'Other windows',
    ({ order }) => formatWindows(order.windows.slice(1)),
  ];
  return [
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
    onBoard(weight),
    ['From', ({ order }) => windowEdge(order.windows.at(0)?.fromS ?? null)],
    ['To', ({ order }) => windowEdge(order.windows.at(0)?.toS ?? null)],
    ...STANDARD_MEASURES.map((measure, index) => amount({ ...measure, index })),
    ['Service (min)', ({ order }) => rounded(order.serviceS && order.serviceS / 60, 4)],
    ['Delivery or collection', ({ order }) => (order.isCollection ? 'Collection' : 'Delivery')],
    ['Priority', ({ order }) => order.priority],
    ['Skills', ({ order }) => order.skills.join(', ')],
    ['Ready', ({ order }) => windowEdge(order.readyS)],
    ['Latitude', ({ order }) => rounded(order.location?.lat, 7)],
    ['Longitude', ({ order }) => rounded(order.location?.lon, 7)],
    ['Notes', ({ order }) => order.notes],
    ...(orders.some(({ windows }) => windows.length > 1) ? [otherWindows] : []),
    ...ownMeasures.map(amount),
    ...others.map(onBoard),
    ...plannedDayColumns<OrderRow>(subject, ({ route }) => route),
  ];
}
