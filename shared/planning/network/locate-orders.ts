import { counted, formatLength } from '../../base/units';
import { distanceM, latLonOf, lonLatOf } from '../../geometry/geo';
import type { LatLon } from '../../geometry/geo';
import { customerFinder, customerKey, keepCustomers } from '../../model/customers';
import { editOrders } from '../../model/order-edits';
import type { EditOutcome } from '../../model/order-edits';
import type { Customer, Order } from '../../model/order-schema';
import { orderLabel } from '../../model/orders';
import { progressOf } from '../../model/progress';
import type { Project } from '../../model/project';
import { addressOf } from '../../model/work';
import { Geocoder, SURE } from '../../roads/addresses/geocoder';
import type { Candidate } from '../../roads/addresses/geocoder';
import { addressKey } from '../../roads/addresses/words';
import type { RoadMap } from '../../roads/road-map';

type Corrections = Project['addressCorrections'];
/** Gives the best match first, or nothing if there is no map. */
type FindAddress = (order: Order) => Candidate[] | null | undefined;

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
  const geocoder = map && orders.some(needsLookUp) ? new Geocoder(map) : null;
  return locateWith((order) => geocoder?.find(order), orders, corrections, customers);
}

function locateWith(
  find: FindAddress,
  orders: Order[],
  corrections: Corrections,
  customers: Customer[],
): Order[] {
  const customerOf = customerFinder(customers);
  const corrected = new Map(corrections.map(({ key, lat, lon }) => [key, { lat, lon }]));
  return orders.map((order) => {
    const kept = customerOf(order)?.location;
    if (kept) return placed(order, kept);
    if (!needsLookUp(order)) return order;
    const location = corrected.get(addressKey(order.address, order.postcode));
    if (location) return placed(order, location);
    const candidates = find(order);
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

function placed(order: Order, location: LatLon): Order {
  return { ...order, location, confidence: 1, placedAt: undefined };
}

/**
 * Gives an order another address, and moves it there. If that is not found for certain, it keeps its
 * position, marked as the former address's. One with no position is left for the planner to place.
 */
export function changeAddress(
  project: Project,
  id: string,
  change: Partial<Pick<Order, 'address' | 'postcode'>>,
  find: FindAddress,
): EditOutcome {
  const { addressCorrections, customers, settings } = project;
  let said: Partial<EditOutcome> = {};
  const outcome = editOrders(project, [id], (order) => {
    const changed = { ...order, ...change };
    const placedAt = order.placedAt ?? addressOf(order);
    const isSamePlace = addressKey(placedAt, '') === addressKey(addressOf(changed), '');
    if (!order.location || isSamePlace) return { ...change, placedAt: undefined };
    const unplaced = { ...changed, location: null };
    const [{ location, confidence }] = locateWith(find, [unplaced], addressCorrections, customers);
    if (!location) {
      const note = oldPositionNote({ ...changed, placedAt });
      said = {
        title: `The new address of ${orderLabel(order)} was not found for certain`,
        warnings: [note],
      };
      return { ...change, placedAt };
    }
    const movedM = distanceM(lonLatOf(order.location), lonLatOf(location));
    said = {
      title: `Moved ${orderLabel(order)} by ${formatLength(movedM, settings.units)}, to its new address`,
    };
    return { ...change, location, confidence, placedAt: undefined };
  });
  return { ...outcome, ...said };
}

export function oldPositionNote({ placedAt }: Order): string {
  return placedAt
    ? `Its position is still that of ${placedAt}.`
    : 'Its position is still the one that it had with no address.';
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
  project: Project,
  moved: Order,
  location: LatLon,
): Pick<Project, 'orders' | 'addressCorrections' | 'customers'> {
  const { orders, addressCorrections, customers } = project;
  const { servers } = progressOf(project);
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
      !servers.has(order.id) &&
      (order.id === id || isAlike(order) || (customer !== '' && customerKey(order) === customer))
        ? placed(order, location)
        : order,
    ),
    customers: keepCustomers(customers, [moved], { location }),
    addressCorrections: key === '' ? others : [...others, { key, ...location }],
  };
}
