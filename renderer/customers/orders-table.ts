import { lonLatOf } from '../../shared/geo';
import type { LatLon } from '../../shared/geo';
import { addressOf } from '../../shared/project/work';
import { routeColour } from '../../shared/sheets/route-style';
import { counted, formatClock, formatWeight, formatWindow } from '../../shared/units';
import type { TableColumn, TableModel, TableRow } from '../ui/table-model';
import { theme } from '../ui/theme.svelte';
import type { Workspace } from '../workspace/workspace.svelte';

const PLAN_COLUMNS: TableColumn[] = [
  { heading: 'Route', width: 84 },
  { heading: 'Stop', width: 30, isNumber: true },
  { heading: 'Due', width: 66 },
];
const ORDER_COLUMNS: TableColumn[] = [
  { heading: 'Order', width: 84 },
  { heading: 'Customer' },
  { heading: 'Address' },
  { heading: 'Window', width: 90 },
  { heading: 'Weight', width: 66, isNumber: true },
];

const MATCH_COLUMN: TableColumn = { heading: 'Match', width: 46, isNumber: true };

/** One route's stops in order, or all orders: the unserved first, then each route's. */
export function ordersTable(workspace: Workspace, route: number | null): TableModel {
  const { plan, project } = workspace;
  const selector = (key: string, location: LatLon | null) => (): void => {
    workspace.selection = { route, item: { key, lines: location ? [[lonLatOf(location)]] : [] } };
  };

  const matchOf = new Map(
    project.orders.flatMap(({ id, confidence }) =>
      confidence === null ? [] : [[id, `${Math.round(100 * confidence)}%`]],
    ),
  );
  const match = (id: string): string[] => (matchOf.size > 0 ? [matchOf.get(id) ?? ''] : []);
  const plannedIds = new Set(plan?.routes.flatMap(({ visits }) => visits.map(({ id }) => id)));
  const unplanned = project.orders
    .filter(({ id }) => route === null && !plannedIds.has(id))
    .map((order): TableRow => ({
      key: order.id,
      cells: [
        ...(plan ? ['Not served', '', ''] : []),
        ...[order.ref, order.name, addressOf(order), formatWindow(order.fromS, order.toS)],
        order.weightKg === null ? '' : formatWeight(order.weightKg),
        ...match(order.id),
      ],
      isMuted: plan !== null,
      onSelect: selector(order.id, order.location),
    }));
  const planned = (plan?.routes ?? []).flatMap(({ vehicle, visits }, index) =>
    (route === null || route === index ? visits : []).map((visit): TableRow => ({
      key: visit.id,
      cells: [
        ...[vehicle, String(visit.stop), formatClock(visit.startS)],
        ...[visit.ref, visit.name, visit.address, formatWindow(visit.fromS, visit.toS)],
        formatWeight(visit.quantityKg),
        ...match(visit.id),
      ],
      colour: routeColour(index, theme.isDark),
      onSelect: selector(visit.id, visit),
    })),
  );

  const rows = [...unplanned, ...planned];
  const vehicle = route === null ? undefined : plan?.routes.at(route)?.vehicle;
  return {
    title: [vehicle, counted(rows.length, 'order')].filter(Boolean).join(': '),
    columns: [
      ...(plan ? PLAN_COLUMNS : []),
      ...ORDER_COLUMNS,
      ...(matchOf.size > 0 ? [MATCH_COLUMN] : []),
    ],
    rows,
  };
}
