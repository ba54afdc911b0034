import { NO_EDITS } from '../roads/edits/road-edits';
import { ROAD_CLASSES } from '../roads/road-classes';
import { DRIVING_SIDES, KERBSIDE_POLICIES, U_TURN_POLICIES } from '../roads/vehicle';
import { METHOD_NAMES } from '../solver/method-names';
import { DAY_S, UNITS } from '../units';
import { z } from '../zod';
import { lat, lineSchema, lon } from './places';
import { roadEditsSchema } from './road-edit-schema';

// These schemas are the stored format: see docs/files.md before changing one. A default is what
// a project of an earlier version is given.

export const JOBS = ['deliveries', 'gritting'] as const;
export type Job = (typeof JOBS)[number];

/** The solver counts grams in 32 bits. */
export const MAX_WEIGHT_KG = 1_000_000;
export const MAX_VEHICLES = 1000;

export const MAX_SIZE_M = 30;
export const SPEED_FACTORS = { least: 0.25, most: 2 };

/** Null for the usual size of a vehicle that carries as much. */
const size = (most: number): z.ZodType<number | null> =>
  z.number().positive().max(most).nullable().default(null);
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
  /** Loaded. */
  weightKg: size(MAX_WEIGHT_KG),
  heightM: size(MAX_SIZE_M),
  widthM: size(MAX_SIZE_M),
  lengthM: size(MAX_SIZE_M),
});

const orderSchema = z.object({
  id: z.string(),
  ref: z.string(),
  name: z.string(),
  address: z.string(),
  postcode: z.string(),
  notes: z.string(),
  location: z.object({ lat, lon }).nullable(),
  /** From 0 to 1, if its address was looked up or corrected. */
  confidence: z.number().min(0).max(1).nullable().default(null),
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
  line: lineSchema,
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
  drivingSide: z.enum(DRIVING_SIDES).nullable().default(null),
  uTurns: z.enum(U_TURN_POLICIES).default('avoid'),
  speedFactor: z.number().min(SPEED_FACTORS.least).max(SPEED_FACTORS.most).default(1),
  kerbside: z.enum(KERBSIDE_POLICIES).default('never'),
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
  roadEdits: roadEditsSchema.default(NO_EDITS),
  /** Where the planner has put addresses, by their `addressKey`. */
  addressCorrections: z.array(z.object({ key: z.string(), lat, lon })).default([]),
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
