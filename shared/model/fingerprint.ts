import { editCount } from '../roads/edits/road-edits';
import { customerFinder } from './customers';
import type { Plan } from './plan';
import { STREET_SETTINGS } from './project';
import type { Order, Project, Settings } from './project';
import { STREET_DETAILS } from './street-schema';

const PLANNED_DETAILS = STREET_DETAILS.filter((name) => !name.startsWith('present'));

// A stored plan is stale if its hash differs, so what is listed here may never change its order.

/** A hash of all that a plan depends on. It lists values, so the order of keys plays no part. */
export function fingerprint(project: Project): string {
  const { job, map, depots, vehicleTypes, orders, streets, settings } = project;
  const work =
    job === 'deliveries'
      ? orderInputs(orders, settings)
      : [
          settings.spreadWidthM,
          settings.spreadRateGm2,
          settings.spreadingKmh,
          streets.map((s) => s.id),
        ];
  const text = JSON.stringify([
    map?.id,
    depots.map((depot) => [depot.lat, depot.lon]),
    vehicleTypes.map((v) => [v.name, v.count, v.capacityKg, v.shiftStartS, v.shiftEndS]),
    work,
    ...roadInputs(project),
    ...dispatchInputs(project),
    ...streetInputs(project),
  ]);
  // FNV-1a.
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length}-${(hash >>> 0).toString(16)}`;
}

/** None while they are all as usual, so that a plan made before they could be set stays fresh. */
function roadInputs({ vehicleTypes, roadEdits, settings }: Project): unknown[] {
  const { drivingSide, uTurns, speedFactor, kerbside } = settings;
  const sizes = vehicleTypes.flatMap((v) => [v.weightKg, v.heightM, v.widthM, v.lengthM]);
  const isUsual =
    [drivingSide, ...sizes].every((value) => value === null) &&
    uTurns === 'avoid' &&
    speedFactor === 1 &&
    kerbside === 'never';
  if (isUsual && editCount(roadEdits) === 0) return [];
  const { changes, turnBans, drawnRoads } = roadEdits;
  return [
    [drivingSide, uTurns, speedFactor, kerbside, sizes],
    changes.map((c) => [
      c.line,
      c.access,
      c.direction,
      c.speedKmh,
      c.weightKg,
      c.heightM,
      c.widthM,
      c.lengthM,
    ]),
    turnBans.map(({ from, to }) => [from, to]),
    drawnRoads.map(({ name, line }) => [name, line]),
  ];
}

/** Likewise only what is not as usual, each with its place in its list. */
function dispatchInputs({
  depots,
  vehicleTypes,
  orders,
  customers,
  offRoad,
  settings,
}: Project): unknown[] {
  const customerOf = customerFinder(customers);
  const rows: unknown[][] = [
    [settings.parkingS > 0 && settings.parkingS, settings.collectsLast, ...offRoad.toSorted()],
    ...depots.map(({ hasGoods, hours }) => [!hasGoods, ...(hours ? [hours.fromS, hours.toS] : [])]),
    ...vehicleTypes.map((v) => [
      v.capacityM3,
      v.break?.fromS,
      v.break?.toS,
      v.break?.durationS,
      v.maxDurationS,
      v.maxDistanceM,
      v.startDepotId,
      v.endDepotId,
      v.endsAtLastStop,
      v.reloadS,
      v.costPerDay,
      v.costPerKm,
      v.costPerHour,
      v.co2GPerKm,
      ...v.skills,
    ]),
    ...orders.map((o) => {
      const customer = customerOf(o);
      return [
        o.volumeM3,
        o.isCollection,
        o.priority !== 'normal' && o.priority,
        o.worth,
        o.readyS,
        o.handedOverS,
        customer?.opensS,
        customer?.closesS,
        customer?.serviceS,
        customer?.notes,
        ...o.skills,
      ];
    }),
  ];
  const isSet = (value: unknown): boolean => value === 0 || Boolean(value);
  return rows.flatMap((row, at) => (row.some(isSet) ? [[at, row]] : []));
}

function streetInputs({ job, streets, orders, tips, settings }: Project): unknown[] {
  const changed = Object.entries(STREET_SETTINGS).flatMap(([name, usual]) => {
    const value = settings[name as keyof typeof STREET_SETTINGS];
    return String(value) === String(usual) ? [] : [[name, value]];
  });
  const detailed = streets.flatMap((street, at) => {
    const values = PLANNED_DETAILS.map((name) =>
      name === 'avoid' ? street.avoid && [street.avoid.fromS, street.avoid.toS] : street[name],
    );
    return values.some((value) => value !== undefined) ? [[at, values]] : [];
  });
  const bins = job === 'refuse' ? orderInputs(orders, settings) : [];
  const sites = tips.map(({ lat, lon, hours }) => [lat, lon, hours?.fromS, hours?.toS]);
  return [...changed, ...detailed, ...bins, ...sites];
}

function orderInputs(orders: Order[], { serviceS }: Settings): unknown[] {
  return [
    serviceS,
    orders.map((o) => [o.id, o.ref, o.name, o.address, o.postcode, o.notes]),
    orders.map((o) => [o.location?.lat, o.location?.lon, o.weightKg, o.serviceS, o.fromS, o.toS]),
  ];
}

export function isStale(plan: Plan, project: Project): boolean {
  return plan.inputs !== fingerprint(project);
}
