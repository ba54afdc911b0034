import { DAY_S, UNITS } from '../base/units';
import { z } from '../base/zod';
import { NO_EDITS } from '../roads/edits/road-edits';
import { DRIVING_SIDES, KERBSIDE_POLICIES, U_TURN_POLICIES } from '../roads/vehicle';
import { METHOD_NAMES } from '../solver/model/method-names';
import { AIMS } from '../solver/model/problem';
import { dayLinkSchema, daySchema } from './day-schema';
import { depotSchema, vehicleTypeSchema } from './fleet-schema';
import { columnChoiceSchema, customerSchema } from './order-schema';
import { lat, lon } from './places';
import { printSchema } from './print-schema';
import { roadEditsSchema } from './road-edit-schema';
import { MAX_COLLECTION_DAYS, streetSchema } from './street-schema';

export type { Depot, ProjectVehicleType } from './fleet-schema';
export type { Customer, Order } from './order-schema';
export type { Street } from './street-schema';
export { MAX_SIZE_M, MAX_VEHICLES } from './fleet-schema';
export { MAX_WEIGHT_KG } from './order-schema';

// These schemas and their parts are the stored format: see docs/projects.md before changing one. A
// default is what a project of an earlier version is given.

export const JOBS = ['deliveries', 'gritting', 'refuse'] as const;
export type Job = (typeof JOBS)[number];

export const SPEED_FACTORS = { least: 0.25, most: 2 };
export const PLAN_AIMS = ['cost', ...AIMS] as const;
export type PlanAim = (typeof PLAN_AIMS)[number];

export const STREET_SETTINGS = {
  freeRunningKmh: 55,
  deadlinesS: [null, null, null],
  kgPerProperty: 15,
  setOutShare: 0.88,
  liftS: 12,
  collectingKmh: 8,
  propertiesPerKm: 100,
  collectionDays: 5,
};

const settingsSchema = z.object({
  units: z.enum(UNITS),
  method: z.enum(METHOD_NAMES),
  searchSeconds: z.number().positive(),
  aim: z.enum(PLAN_AIMS).default('cost'),
  currency: z.string().default('£'),
  /** Once at each stop, whatever its orders. */
  parkingS: z.number().min(0).max(DAY_S).default(0),
  collectsLast: z.boolean().default(false),
  /** Once at each stop whose orders give no service time. */
  serviceS: z.number().min(0).max(DAY_S),
  spreadWidthM: z.number().positive().max(100),
  spreadRateGm2: z.number().positive().max(1000),
  spreadingKmh: z.number().min(1).max(200),
  freeRunningKmh: z.number().min(1).max(200).default(STREET_SETTINGS.freeRunningKmh),
  /** By priority: how soon after the first shift starts its last road must be treated. */
  deadlinesS: z.array(z.number().positive().nullable()).default(STREET_SETTINGS.deadlinesS),
  /** In a bin that is put out. */
  kgPerProperty: z.number().min(0).max(1000).default(STREET_SETTINGS.kgPerProperty),
  setOutShare: z.number().min(0).max(1).default(STREET_SETTINGS.setOutShare),
  liftS: z.number().min(0).max(3600).default(STREET_SETTINGS.liftS),
  /** Between one bin and the next. */
  collectingKmh: z.number().min(1).max(200).default(STREET_SETTINGS.collectingKmh),
  propertiesPerKm: z.number().min(0).max(5000).default(STREET_SETTINGS.propertiesPerKm),
  collectionDays: z.int().min(1).max(MAX_COLLECTION_DAYS).default(STREET_SETTINGS.collectionDays),
  drivingSide: z.enum(DRIVING_SIDES).nullable().default(null),
  uTurns: z.enum(U_TURN_POLICIES).default('avoid'),
  speedFactor: z.number().min(SPEED_FACTORS.least).max(SPEED_FACTORS.most).default(1),
  kerbside: z.enum(KERBSIDE_POLICIES).default('never'),
});

export const projectSchema = daySchema.extend({
  id: z.string(),
  name: z.string(),
  job: z.enum(JOBS),
  /** The extract itself is stored apart, under this id. */
  map: z
    .object({
      id: z.string(),
      fileName: z.string(),
      credit: z.string(),
      /** Set if it was made from the council's own layer. */
      isLayer: z.boolean().optional(),
    })
    .nullable(),
  depots: z.array(depotSchema),
  /** Where refuse lorries empty. With none, they do so at a depot. */
  tips: z.array(depotSchema).default([]),
  vehicleTypes: z.array(vehicleTypeSchema),
  otherDays: z.array(dayLinkSchema).default([]),
  customers: z.array(customerSchema).default([]),
  /** What the planner has said that headings mean. */
  columnChoices: z.array(columnChoiceSchema).default([]),
  streets: z.array(streetSchema),
  roadEdits: roadEditsSchema.default(NO_EDITS),
  /** Where the planner has put addresses, by their `addressKey`. */
  addressCorrections: z.array(z.object({ key: z.string(), lat, lon })).default([]),
  settings: settingsSchema,
  /** Absent until something is chosen. */
  print: printSchema.optional(),
});

export type Project = z.infer<typeof projectSchema>;
export type Settings = z.infer<typeof settingsSchema>;
