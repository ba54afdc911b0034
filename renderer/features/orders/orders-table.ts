import { largest } from '../../../shared/base/collections';
import { counted, formatClock } from '../../../shared/base/units';
import { vehicleColour } from '../../../shared/cartography/route-style';
import { lonLatOf } from '../../../shared/geometry/geo';
import type { LatLon } from '../../../shared/geometry/geo';
import { formatAmount, WEIGHT } from '../../../shared/model/loads';
import type { Measure } from '../../../shared/model/loads';
import type { Order } from '../../../shared/model/order-schema';
import type { Visit } from '../../../shared/model/plan';
import { formatWindows } from '../../../shared/model/windows';
import { addressOf } from '../../../shared/model/work';
import type { ProjectDocument } from '../../state/document.svelte';
import type { Proposal } from '../../state/proposal.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import { dragVisits } from '../../ui/drag-visits';
import { marksOf } from '../../ui/row-marks';
import type { TableColumn, TableModel, TableRow } from '../../ui/table-model';
import { theme } from '../../ui/theme.svelte';

interface OrderColumn extends TableColumn {
  textOf: (order: Order) => string;
  /** Set if it is shown only where some order has something in it. */
  isOptional?: boolean;
}

const orderColumns = (measures: Measure[], mostWindows: number): OrderColumn[] => [
  { heading: 'Order', width: 96, textOf: ({ ref }) => ref },
  { heading: 'Customer', textOf: ({ name }) => name },
  { heading: 'Address', textOf: addressOf },
  {
    heading: 'Window',
    width: 86 * Math.max(mostWindows, 1),
    textOf: ({ windows }) => formatWindows(windows),
  },
  ...measures.map((measure, index): OrderColumn => ({
    heading: measure.name,
    width: 66,
    isNumber: true,
    isOptional: index !== WEIGHT,
    textOf({ load }) {
      const amount = load.at(index) ?? null;
      return amount === null ? '' : formatAmount(amount, measure);
    },
  })),
  { heading: 'Special', width: 96, isOptional: true, textOf: specialsOf },
  {
    heading: 'Match',
    width: 46,
    isNumber: true,
    isOptional: true,
    textOf: ({ confidence }) => (confidence === null ? '' : `${Math.round(100 * confidence)}%`),
  },
];

export function specialsOf({ isCollection, priority, worth, skills }: Order): string {
  return [
    isCollection && 'Collect',
    priority === 'high' && 'High priority',
    priority === 'low' && 'Low priority',
    worth !== null && 'Optional',
    ...skills,
  ]
    .filter(Boolean)
    .join(', ');
}

/** One route's stops in order, or all orders: the unserved first, then each route's. */
export function ordersTable(
  doc: ProjectDocument,
  selection: SelectionState,
  proposal: Proposal,
  route: number | null,
): TableModel {
  const { plan, project, orders } = doc;
  const words = doc.job.words;
  const selector = (key: string, location: LatLon | null) => (): void => {
    selection.set({ route, item: { key, lines: location ? [[lonLatOf(location)]] : [] } });
  };
  const all = [...orders.values()];
  const columns = orderColumns(
    project.measures,
    largest(all.map(({ windows }) => windows.length)),
  ).filter(({ isOptional, textOf }) => !isOptional || all.some(textOf));
  const cellsOf = (order: Order): string[] => columns.map(({ textOf }) => textOf(order));
  // A reload or a break has no order, and an order may have been deleted since the plan was made.
  const visitCells = ({ id, ref, name }: Visit): string[] => {
    const order = orders.get(id);
    return order ? cellsOf(order) : columns.map((_, at) => [ref, name].at(at) ?? '');
  };

  const marks = marksOf(project, plan);
  const plannedIds = new Set(plan?.routes.flatMap(({ visits }) => visits.map(({ id }) => id)));
  const unplanned = all
    .filter(({ id }) => route === null && !plannedIds.has(id))
    .map((order): TableRow => ({
      key: order.id,
      cells: [...(plan ? [`Not ${words.served}`, '', ''] : []), ...cellsOf(order)],
      ...{
        isMuted: plan !== null,
        ...marks.get(order.id),
        drop: { vehicle: '', stop: '', next: '' },
      },
      onSelect: selector(order.id, order.location),
    }));
  const routes = plan?.routes ?? [];
  const planned = routes.flatMap(({ vehicle, visits: stops }, index) =>
    (route === null || route === index ? stops : [])
      .filter(({ kind }) => kind === 'order' || !doc.job.streets)
      .map((visit, at, visits): TableRow => {
        const next = visits.slice(at + 1, at + 3).find(({ kind }) => kind !== 'break')?.id ?? '';
        return {
          key: visit.id,
          cells: [
            vehicle,
            visit.kind === 'order' ? String(visit.stop) : '',
            formatClock(visit.startS),
            ...visitCells(visit),
          ],
          ...{
            colour: vehicleColour({ routes }, index, theme.isDark),
            isMuted: visit.kind !== 'order',
            ...marks.get(visit.id),
          },
          drop: {
            vehicle: doc.vehicleIds[index],
            stop: visit.kind === 'break' ? next : visit.id,
            next,
          },
          onSelect: selector(visit.id, visit),
        };
      }),
  );

  const planColumns: TableColumn[] = [
    { heading: words.Route, width: 96 },
    { heading: 'Stop', width: 34, isNumber: true },
    { heading: 'Due', width: 62 },
  ];
  const rows = [...unplanned, ...planned];
  const vehicle = route === null ? undefined : plan?.routes.at(route)?.vehicle;
  const count = rows.filter(({ key }) => orders.has(key)).length;
  return {
    title: [vehicle, counted(count, words.order)].filter(Boolean).join(': '),
    columns: [...(plan ? planColumns : []), ...columns],
    rows,
    onSelectMany: (keys) => selection.select(route, keys),
    onDragStart: (key, event) => dragVisits(doc, selection, proposal, key, event),
  };
}
