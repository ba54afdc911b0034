import { ordersTable } from '../../features/orders/orders-table';
import { statusesOf } from '../../state/under-way';
import { routeColumnWidth } from '../../ui/vehicle-options';

/** The table of orders, with room for the routes' names, and what has happened if the day is under way. */
export const stopsTable: typeof ordersTable = (doc, ...rest) => {
  const table = ordersTable(doc, ...rest);
  const { project, plan } = doc;
  if (!plan) return table;
  const columns = table.columns.with(0, { ...table.columns[0], width: routeColumnWidth(plan) });
  if (!project.progress) return { ...table, columns };
  const statuses = statusesOf(project, plan);
  const at = columns.findIndex(({ heading }) => heading === 'Due') + 1;
  return {
    ...table,
    columns: columns.toSpliced(at, 0, { heading: 'Status', width: 70 }),
    rows: table.rows.map((row) => {
      const status = statuses.get(row.key);
      const cells = row.cells.toSpliced(at, 0, status ?? '');
      return { ...row, cells, isMuted: row.isMuted === true || status === 'Done' };
    }),
  };
};
