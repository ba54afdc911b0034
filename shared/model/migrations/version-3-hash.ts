import { customerKey } from '../customers';
import { VERSION_3_STREET_SETTINGS } from './to-version-3';
import { day3Schema, project3Schema } from './version-3';
import type { Day3, Project3 } from './version-3';

// How versions 1 to 3 told whether a plan was up to date. Nothing here may change, not even an order.

const PLANNED_DETAILS =
  'priority widthM properties isCounted sides passes avoid isNarrow notes hazards'.split(' ');

/** By plan id: the hash of its day, with the fleet that the plan was kept with. */
export function version3Hashes(stored: unknown, days: unknown[]): Map<string, string> {
  const project = project3Schema.parse(stored);
  const hashes = new Map<string, string>();
  for (const day of days) {
    const { orders, offRoad, planId, keptPlans } = day3Schema.parse(day);
    const opened = { ...project, orders, offRoad };
    if (planId !== null) hashes.set(planId, hashOf(opened));
    for (const { id, fleet } of keptPlans) {
      const vehicleTypes = project.vehicleTypes.map((type) => ({
        ...type,
        count: fleet?.counts.find(({ typeId }) => typeId === type.id)?.count ?? type.count,
      }));
      hashes.set(id, hashOf({ ...opened, vehicleTypes, offRoad: fleet?.offRoad ?? offRoad }));
    }
  }
  return hashes;
}

function hashOf(project: Project3): string {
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

/** None while they are all as usual. */
function roadInputs({ vehicleTypes, roadEdits, settings }: Project3): unknown[] {
  const { drivingSide, uTurns, speedFactor, kerbside } = settings;
  const sizes = vehicleTypes.flatMap((v) => [v.weightKg, v.heightM, v.widthM, v.lengthM]);
  const isUsual =
    [drivingSide, ...sizes].every((value) => value === null) &&
    uTurns === 'avoid' &&
    speedFactor === 1 &&
    kerbside === 'never';
  if (isUsual && Object.values(roadEdits).flat().length === 0) return [];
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
}: Project3): unknown[] {
  const byKey = new Map(customers.map((customer) => [customer.key, customer]));
  const rows: unknown[][] = [
    [settings.parkingS !== 0 && settings.parkingS, settings.collectsLast, ...offRoad.toSorted()],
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
      const customer = byKey.get(customerKey(o));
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

function streetInputs({ job, streets, orders, tips, settings }: Project3): unknown[] {
  const changed = Object.entries(VERSION_3_STREET_SETTINGS).flatMap(([name, usual]) => {
    const value = settings[name];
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

function orderInputs(orders: Day3['orders'], { serviceS }: Project3['settings']): unknown[] {
  return [
    serviceS,
    orders.map((o) => [o.id, o.ref, o.name, o.address, o.postcode, o.notes]),
    orders.map((o) => [o.location?.lat, o.location?.lon, o.weightKg, o.serviceS, o.fromS, o.toS]),
  ];
}
