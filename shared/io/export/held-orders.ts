import type { Field, HeldRow, Order } from '../../model/order-schema';
import { heldWorkOf } from '../../sheets/figures/cautions';
import { orderInHeldRow } from '../orders/held-rows';

/** The column of the table of stops that takes each field that can be at fault. */
const HEADINGS: Partial<Record<Field, string>> = {
  lat: 'Latitude',
  lon: 'Longitude',
  position: 'Latitude',
  weight: 'Weight (kg)',
  volume: 'Volume (m3)',
  service: 'Service (min)',
  from: 'From',
  to: 'To',
  window: 'From',
  kind: 'Delivery or collection',
  priority: 'Priority',
  ready: 'Ready',
};

export interface HeldOrder {
  /** As much of the row as can be read. */
  order: Order;
  /** By heading: the cells that cannot, so that importing the table holds the row again. */
  unread: Map<string, string>;
  message: string;
}

export function heldOrderOf(row: HeldRow): HeldOrder {
  const unread = new Map(
    row.faults.map(({ column }) => {
      const field = column === null ? null : row.columns[column].field;
      const cell = column === null ? '' : row.cells.at(column);
      // A fault with no cell to show for it is put in the position, which an import always checks.
      return field && cell && HEADINGS[field]
        ? [HEADINGS[field], cell]
        : ['Latitude', 'to be mended'];
    }),
  );
  return { order: orderInHeldRow(row), unread, message: heldWorkOf(row).message };
}
