import { z } from '../base/zod';
import { heldRowSchema, orderSchema } from './order-schema';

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
  date: z.iso.date().nullable().default(null),
  orders: z.array(orderSchema),
  heldRows: z.array(heldRowSchema).default([]),
  /** The ids of vehicles. */
  offRoad: z.array(z.string()).default([]),
  locks: locksSchema.default({ routes: [], pins: [] }),
  /** The plan on show. Plans are stored apart. */
  planId: z.string().nullable(),
  keptPlans: z.array(keptPlanSchema).default([]),
});

/** A day that is not open is stored apart, so that a year of orders does not slow every edit. */
export const storedDaySchema = daySchema.extend({ id: z.string() });

export const dayLinkSchema = z.object({
  id: z.string(),
  date: z.iso.date().nullable(),
  orderCount: z.int(),
  planIds: z.array(z.string()),
});

export type Day = z.infer<typeof daySchema>;
export type StoredDay = z.infer<typeof storedDaySchema>;
export type DayLink = z.infer<typeof dayLinkSchema>;
export type Locks = z.infer<typeof locksSchema>;
export type KeptPlan = z.infer<typeof keptPlanSchema>;
export type FleetChange = z.infer<typeof fleetChangeSchema>;
