import { editCount } from '../roads/edits/road-edits';
import { z } from '../zod';
import { lonLatSchema } from './places';
import { depotSchema, JOBS } from './project';
import type { Project } from './project';

// These schemas are the stored format: see docs/files.md before changing one.

const visitSchema = z.object({
  kind: z.enum(['order', 'street']),
  /** The order's or street's id in the project. */
  id: z.string(),
  ref: z.string(),
  name: z.string(),
  address: z.string(),
  notes: z.string(),
  /** From 1. Orders at one door share a number. */
  stop: z.int(),
  lat: z.number(),
  lon: z.number(),
  /** Seconds from midnight at the start of the plan's day. */
  startS: z.number(),
  quantityKg: z.number(),
  fromS: z.number().nullable(),
  toS: z.number().nullable(),
});

/** A part of the drive that is all on one road, and either all served or all travel. */
const stretchSchema = z.object({
  road: z.string(),
  isServed: z.boolean(),
  startsWithUTurn: z.boolean(),
  lengthM: z.number(),
  startS: z.number(),
  /** It runs from where the stretch before it ends to this index into the route's path. */
  lastPoint: z.int(),
});

const routeSchema = z.object({
  vehicle: z.string(),
  capacityKg: z.number(),
  startS: z.number(),
  durationS: z.number(),
  distanceM: z.number(),
  servedM: z.number(),
  loadKg: z.number(),
  visits: z.array(visitSchema),
  stretches: z.array(stretchSchema),
  path: z.array(lonLatSchema),
});

const unservedSchema = z.object({
  id: z.string(),
  ref: z.string(),
  name: z.string(),
  reason: z.enum(['capacity', 'window', 'shift', 'skill', 'unreachable', 'no-location', 'fleet']),
  message: z.string(),
  /** A point for an order, a line for a street, and nothing for an order with no location. */
  shape: z.array(lonLatSchema),
});

const breachSchema = z.object({
  rule: z.enum(['coverage', 'fleet', 'capacity', 'window', 'shift', 'driving']),
  /** An index into the routes, and the order's or street's id, where they apply. */
  route: z.int().nullable(),
  id: z.string().nullable(),
  message: z.string(),
});

/** A snapshot: it holds all that is needed to show and print it, whatever becomes of the project. */
export const planSchema = z.object({
  id: z.string(),
  createdAt: z.iso.datetime(),
  job: z.enum(JOBS),
  /** The project's `fingerprint` when it was planned. */
  inputs: z.string(),
  /** Made without a map, from straight lines. */
  isEstimate: z.boolean(),
  depot: depotSchema,
  distanceM: z.number(),
  durationS: z.number(),
  servedM: z.number(),
  routes: z.array(routeSchema),
  unserved: z.array(unservedSchema),
  breaches: z.array(breachSchema),
  warnings: z.array(z.string()),
});

export type Plan = z.infer<typeof planSchema>;
export type PlanRoute = z.infer<typeof routeSchema>;
export type Visit = z.infer<typeof visitSchema>;
export type Stretch = z.infer<typeof stretchSchema>;
export type Unserved = z.infer<typeof unservedSchema>;
export type Breach = z.infer<typeof breachSchema>;

/** A hash of all that a plan depends on. It lists values, so the order of keys plays no part. */
export function fingerprint(project: Project): string {
  const { job, map, depots, vehicleTypes, orders, streets, settings } = project;
  const work =
    job === 'deliveries'
      ? [
          settings.serviceS,
          orders.map((o) => [o.id, o.ref, o.name, o.address, o.postcode, o.notes]),
          orders.map((o) => [
            o.location?.lat,
            o.location?.lon,
            o.weightKg,
            o.serviceS,
            o.fromS,
            o.toS,
          ]),
        ]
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

export function isStale(plan: Plan, project: Project): boolean {
  return plan.inputs !== fingerprint(project);
}
