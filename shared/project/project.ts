import { ROAD_CLASSES } from '../roads/road-classes';
import { METHOD_NAMES } from '../solver/method-names';
import { DAY_S, UNITS } from '../units';
import { z } from '../zod';

// These schemas are the stored format: see docs/files.md before changing one.

export const JOBS = ['deliveries', 'gritting'] as const;
export type Job = (typeof JOBS)[number];

/** The solver counts grams in 32 bits. */
export const MAX_WEIGHT_KG = 1_000_000;
export const MAX_VEHICLES = 1000;

const lat = z.number().min(-90).max(90);
const lon = z.number().min(-180).max(180);
export const lonLatSchema = z.tuple([lon, lat]);
/** Seconds from midnight. A span that ends before it starts runs into the next day. */
const timeOfDay = z.number().min(0).max(DAY_S);

export const depotSchema = z.object({ id: z.string(), name: z.string(), lat, lon });

const vehicleTypeSchema = z.object({
  id: z.string(),
  name: z.string(),
  count: z.int().min(0).max(MAX_VEHICLES),
  capacityKg: z.number().positive().max(MAX_WEIGHT_KG),
  shiftStartS: timeOfDay,
  shiftEndS: timeOfDay,
});

const orderSchema = z.object({
  id: z.string(),
  ref: z.string(),
  name: z.string(),
  address: z.string(),
  postcode: z.string(),
  notes: z.string(),
  location: z.object({ lat, lon }).nullable(),
  /** Null where the file gave none. */
  weightKg: z.number().nonnegative().nullable(),
  serviceS: z.number().min(0).max(DAY_S).nullable(),
  fromS: timeOfDay.nullable(),
  toS: timeOfDay.nullable(),
  /** The file's other columns, as pairs of heading and text. */
  extra: z.array(z.tuple([z.string(), z.string()])),
});

/** One stretch between junctions. It is matched to the map by its line, so it outlives the map. */
const streetSchema = z.object({
  id: z.string(),
  name: z.string(),
  roadClass: z.enum(ROAD_CLASSES),
  line: z.array(lonLatSchema).min(2),
});

const settingsSchema = z.object({
  units: z.enum(UNITS),
  method: z.enum(METHOD_NAMES),
  searchSeconds: z.number().positive(),
  /** For orders that give no service time. */
  serviceS: z.number().min(0).max(DAY_S),
  spreadWidthM: z.number().positive().max(100),
  spreadRateGm2: z.number().positive().max(1000),
  spreadingKmh: z.number().min(1).max(200),
});

export const projectSchema = z.object({
  id: z.string(),
  name: z.string(),
  job: z.enum(JOBS),
  /** The extract itself is stored apart, under this id. */
  map: z.object({ id: z.string(), fileName: z.string(), credit: z.string() }).nullable(),
  /** Every vehicle works from the first. */
  depots: z.array(depotSchema),
  vehicleTypes: z.array(vehicleTypeSchema),
  orders: z.array(orderSchema),
  streets: z.array(streetSchema),
  settings: settingsSchema,
  /** The plan on show. Plans are stored apart. */
  planId: z.string().nullable(),
});

export type Project = z.infer<typeof projectSchema>;
export type Depot = z.infer<typeof depotSchema>;
export type ProjectVehicleType = z.infer<typeof vehicleTypeSchema>;
export type Order = z.infer<typeof orderSchema>;
export type Street = z.infer<typeof streetSchema>;
export type Settings = z.infer<typeof settingsSchema>;
