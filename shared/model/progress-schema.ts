import { z } from '../base/zod';
import { lat, lon } from './places';

// Times are seconds from midnight at the start of the day, as in its plans.

const times = { arrivalS: z.number(), startS: z.number(), endS: z.number() };

/** Each with its index among the vehicle's breaks. */
const takenBreaksSchema = z.array(z.object({ index: z.int(), ...times }));

const fixedVisitSchema = z.object({
  id: z.string(),
  side: z.number().nullable(),
  /** Set for a renewal. */
  depotId: z.string().nullable(),
  ...times,
  /** Those that were taken straight after it, and those on arrival, before it. */
  breaks: takenBreaksSchema,
  breaksBefore: takenBreaksSchema.optional(),
});

const startedRouteSchema = z.object({
  vehicleId: z.string(),
  departS: z.number(),
  /** Those that have been made, and the one that the vehicle is at or driving to. */
  visits: z.array(fixedVisitSchema),
  /** The ids of the orders that it took on at its departure, and at each renewal among those visits. */
  loadings: z.array(z.array(z.string())),
  /** Whether it has left its last visit, and so must come by a depot before any other. */
  isHomeward: z.boolean(),
});

/** What has happened by a day's "now". Nothing that is planned afterwards changes it. */
export const progressSchema = z.object({
  nowS: z.number().nonnegative(),
  routes: z.array(startedRouteSchema),
  /** Goods that have left the depot and are still to be delivered. */
  onBoard: z.array(z.object({ orderId: z.string(), vehicleId: z.string() })),
  /** When and where each vehicle stopped. */
  breakdowns: z.array(
    z.object({ vehicleId: z.string(), atS: z.number(), lat, lon, address: z.string().optional() }),
  ),
});

export type Progress = z.infer<typeof progressSchema>;
export type StartedRoute = z.infer<typeof startedRouteSchema>;
export type FixedVisit = z.infer<typeof fixedVisitSchema>;
