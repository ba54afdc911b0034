import { readOrders } from '../../shared/io/orders/read-orders';
import { isoDate } from '../../shared/model/days';
import type { Edit } from '../../shared/model/edit';
import { sampleOrdersCsv } from './files';

export function deliveriesSample(): Edit {
  const { orders } = readOrders('orders.csv', new TextEncoder().encode(sampleOrdersCsv()));
  return { date: isoDate(new Date()), orders };
}
