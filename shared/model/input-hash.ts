import { canonicalHash } from '../base/canonical-hash';
import { oncePerRecord } from '../base/memo';
import { customerFinder } from './customers';
import type { Depot } from './fleet-schema';
import { trimmed } from './loads';
import type { Customer, Order } from './order-schema';
import type { Plan } from './plan';
import type { Project } from './project';
import { setupOfDay } from './setup';
import type { Street } from './street-schema';

/** Goes up, with a migration, if an unchanged project would hash differently. */
const HASH_VERSION = 1;

// A record counts whole, so a new field needs no code here. These name what a plan does not depend on.

const ORDER_RECORD_KEEPING = [
  ...(['asRead', 'mendedRow', 'extra', 'present'] as const),
  ...(['confidence', 'placedAt', 'partOf', 'origin', 'isCarried'] as const),
];

const orderHash = oncePerRecord((order: Order) =>
  canonicalHash({
    ...without(order, ...ORDER_RECORD_KEEPING),
    load: trimmed(order.load),
  }),
);

const streetHash = oncePerRecord((street: Street) =>
  canonicalHash(without(street, 'extra', 'presentRoute', 'presentDay')),
);

const streetsHash = oncePerRecord((streets: Street[]) => canonicalHash(streets.map(streetHash)));

/** The rest of a customer is already in its orders. */
function termsOf(customer?: Customer): object {
  return customer ? without(customer, 'id', 'key', 'name', 'address', 'postcode', 'location') : {};
}

function unnamed(depot: Depot): object {
  return without(depot, 'name');
}

function without<Item extends object>(item: Item, ...keys: (keyof Item)[]): object {
  return { ...item, ...Object.fromEntries(keys.map((key) => [key, null])) };
}

/** A hash of all that a plan of the open day depends on. */
export function inputHash(project: Project): string {
  const { depots, tips, customers, roadEdits, ...setup } = setupOfDay(project);
  const customerOf = customerFinder(customers);
  const hash = canonicalHash({
    ...setup,
    job: project.job,
    depots: depots.map(unnamed),
    tips: tips.map(unnamed),
    roadChanges: roadEdits.changes.map((change) => without(change, 'id', 'name')),
    turnBans: roadEdits.turnBans.map((ban) => without(ban, 'id', 'name')),
    drawnRoads: roadEdits.drawnRoads.map((road) => without(road, 'id')),
    turningPlaces: roadEdits.turningPlaces?.map(({ at }) => at),
    vehicleTypes: project.vehicleTypes,
    vehicles: project.vehicles.map(({ id }) => id),
    offRoad: project.offRoad.toSorted(),
    progress: project.progress,
    orders: project.orders.map((order) => [orderHash(order), termsOf(customerOf(order))]),
    streets: streetsHash(project.streets),
  });
  return `h${HASH_VERSION}-${hash}`;
}

export function isStale(plan: Plan, project: Project): boolean {
  return plan.inputs !== inputHash(project);
}
