import { z } from '../base/zod';
import { depotSchema, vehicleSchema, vehicleTypeSchema } from './fleet-schema';
import { measuresSchema } from './loads';
import { customerSchema, heldRowSchema, orderSchema } from './order-schema';
import { progressSchema } from './progress-schema';
import { roadEditsSchema } from './road-edit-schema';
import { jobSettingsSchema, planningSettingsSchema } from './settings-schema';

/** What planning again must leave alone. */
const locksSchema = z.object({
  /** So many of a vehicle's first visits, or with null its whole route. */
  routes: z.array(z.object({ vehicleId: z.string(), visitCount: z.int().positive().nullable() })),
  pins: z.array(z.object({ orderId: z.string(), vehicleId: z.string() })),
});

/** How the fleet of a what-if differs from the day's. */
const fleetChangeSchema = z.object({
  offRoad: z.array(z.string()),
  counts: z.array(z.object({ typeId: z.string(), count: z.int() })),
});

const keptPlanSchema = z.object({
  id: z.string(),
  name: z.string(),
  fleet: fleetChangeSchema.nullable(),
});

/** What belongs to one day. The open day's is part of the project itself. */
export const daySchema = z.object({
  /** Null until the planner gives it one. */
  date: z.iso.date().nullable(),
  orders: z.array(orderSchema),
  heldRows: z.array(heldRowSchema),
  /** The keys of faulty rows that the planner has left out, so that importing again does not hold them. */
  discardedRows: z.array(z.string()).optional(),
  /** The fleet as it is on this day. */
  vehicleTypes: z.array(vehicleTypeSchema),
  vehicles: z.array(vehicleSchema),
  /** The ids of vehicles. */
  offRoad: z.array(z.string()),
  locks: locksSchema,
  /** Null until the day is under way. */
  progress: progressSchema.nullable().default(null),
  /** The plan on show. Plans are stored apart. */
  planId: z.string().nullable(),
  keptPlans: z.array(keptPlanSchema),
});

/** What a day is planned under, besides its own orders and fleet. */
export const setupSchema = z.object({
  mapRevision: z.string().nullable(),
  measures: measuresSchema,
  depots: z.array(depotSchema),
  tips: z.array(depotSchema),
  customers: z.array(customerSchema),
  roadEdits: roadEditsSchema,
  settings: planningSettingsSchema,
  jobSettings: jobSettingsSchema,
});

/** A day that is not open is stored apart, so that a year of orders does not slow every edit. */
export const storedDaySchema = daySchema.extend({
  id: z.string(),
  /** As it was when the day was closed, with only the day's own customers. */
  setup: setupSchema,
});

export const dayLinkSchema = z.object({
  id: z.string(),
  date: z.iso.date().nullable(),
  orderCount: z.int(),
  planIds: z.array(z.string()),
});

export type Day = z.infer<typeof daySchema>;
export type Setup = z.infer<typeof setupSchema>;
export type StoredDay = z.infer<typeof storedDaySchema>;
export type DayLink = z.infer<typeof dayLinkSchema>;
export type Locks = z.infer<typeof locksSchema>;
export type KeptPlan = z.infer<typeof keptPlanSchema>;
export type FleetChange = z.infer<typeof fleetChangeSchema>;
