import { newOrder } from '../../model/defaults';
import type { Field, HeldRow, Order } from '../../model/order-schema';
import { heldWorkOf } from '../../sheets/figures/cautions';
import { readHeldRow } from '../orders/held-rows';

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
  const { ref, name, message } = heldWorkOf(row);
  const fieldAt = (column: number | null): Field | null => row.columns[column ?? -1]?.field ?? null;
  const faulty = new Set(row.faults.map(({ column }) => fieldAt(column)));
  // Half a position cannot be read either.
  if (faulty.has('lat') || faulty.has('lon')) faulty.add('lat').add('lon');
  const unread = new Map<string, string>();
  const cells = row.cells.map((cell, column) => {
    const field = fieldAt(column);
    const heading = field && faulty.has(field) && HEADINGS[field];
    if (heading) unread.set(heading, cell);
    return heading ? '' : cell;
  });
  const order = readHeldRow({ ...row, cells }).orders.at(0);
  return order && [...unread.values()].some(Boolean)
    ? { order, unread, message }
    : {
        order: order ?? { ...newOrder(ref), name },
        unread: unread.set('Latitude', 'to be mended'),
        message,
      };
}
