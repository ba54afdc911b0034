import { counted } from '../../base/units';
import { latLonOf } from '../../geometry/geo';
import type { LatLon } from '../../geometry/geo';
import { customerFinder, customerKey, keepCustomers } from '../../model/customers';
import type { Customer, Order } from '../../model/order-schema';
import type { Project } from '../../model/project';
import { Geocoder, SURE } from '../../roads/addresses/geocoder';
import { addressKey } from '../../roads/addresses/words';
import type { RoadMap } from '../../roads/road-map';

type Corrections = Project['addressCorrections'];

export function needsLookUp({ location, address, postcode }: Order): boolean {
  return location === null && `${address}${postcode}` !== '';
}

/** Places the orders that have only an address. A doubtful one stays unplaced: a wrong place is worse than none. */
export function locateOrders(
  orders: Order[],
  corrections: Corrections,
  map: RoadMap | null,
  customers: Customer[] = [],
): Order[] {
  const customerOf = customerFinder(customers);
  const geocoder = map && orders.some(needsLookUp) ? new Geocoder(map) : null;
  const corrected = new Map(corrections.map(({ key, lat, lon }) => [key, { lat, lon }]));
  return orders.map((order) => {
    const kept = customerOf(order)?.location;
    if (kept) return { ...order, location: kept, confidence: 1 };
    if (!needsLookUp(order)) return order;
    const location = corrected.get(addressKey(order.address, order.postcode));
    if (location) return { ...order, location, confidence: 1 };
    const candidates = geocoder?.find(order);
    if (!candidates) return order;
    const best = candidates.at(0);
    const confidence = best?.confidence ?? 0;
    return {
      ...order,
      confidence,
      location: best && confidence >= SURE ? latLonOf(best.at) : null,
    };
  });
}

/** One line for the orders that have no position, if there are any. */
export function unplacedWarnings(orders: Order[], hasMap: boolean): string[] {
  const unplaced = orders.filter(({ location }) => location === null);
  if (unplaced.length === 0) return [];
  const lack = hasMap
    ? 'no latitude and longitude, nor an address that the map has for certain,'
    : 'no latitude and longitude,';
  const remedy =
    !hasMap && unplaced.some(needsLookUp) ? ' With a map, addresses are looked up.' : '';
  return [
    `${counted(unplaced.length, 'order has', 'orders have')} ${lack} and cannot be planned.${remedy}`,
  ];
}

/** Puts an order where the planner says, with the others of its customer or address, and remembers that for later files. */
export function correctAddress(
  { orders, addressCorrections, customers }: Project,
  moved: Order,
  location: LatLon,
): Pick<Project, 'orders' | 'addressCorrections' | 'customers'> {
  const { id, address, postcode } = moved;
  const customer = customerKey(moved);
  const key = addressKey(address, postcode);
  const isAlike = (order: Order): boolean =>
    key !== '' &&
    (order.location === null || order.confidence !== null) &&
    addressKey(order.address, order.postcode) === key;
  const others = addressCorrections.filter((correction) => correction.key !== key);
  return {
    orders: orders.map((order) =>
      order.id === id || isAlike(order) || (customer !== '' && customerKey(order) === customer)
        ? { ...order, location, confidence: 1 }
        : order,
    ),
    customers: keepCustomers(customers, [moved], { location }),
    addressCorrections: key === '' ? others : [...others, { key, ...location }],
  };
}
