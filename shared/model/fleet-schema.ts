import { DAY_S } from '../base/units';
import { z } from '../base/zod';
import { MAX_WEIGHT_KG, optionalAmount, timeOfDay } from './order-schema';
import { lat, lon } from './places';

export const MAX_VEHICLES = 1000;
export const MAX_SIZE_M = 30;

/** Null for the usual size of a vehicle that carries as much. */
const size = (most: number): z.ZodType<number | null> =>
  z.number().positive().max(most).nullable().default(null);

export const depotSchema = z.object({
  id: z.string(),
  name: z.string(),
  lat,
  lon,
  /** False for a place such as a driver's home, where nothing can be reloaded. */
  hasGoods: z.boolean().default(true),
  /** When a vehicle may begin to tip or reload there. */
  hours: z.object({ fromS: timeOfDay, toS: timeOfDay }).optional(),
});

export const vehicleTypeSchema = z.object({
  id: z.string(),
  name: z.string(),
  count: z.int().min(0).max(MAX_VEHICLES),
  capacityKg: z.number().positive().max(MAX_WEIGHT_KG),
  capacityM3: optionalAmount,
  shiftStartS: timeOfDay,
  shiftEndS: timeOfDay,
  /** It starts between the two times. */
  break: z
    .object({ fromS: timeOfDay, toS: timeOfDay, durationS: z.number().positive().max(DAY_S) })
    .nullable()
    .default(null),
  maxDurationS: optionalAmount,
  maxDistanceM: optionalAmount,
  skills: z.array(z.string()).default([]),
  /** Null for the first depot. */
  startDepotId: z.string().nullable().default(null),
  /** Null for where it started. */
  endDepotId: z.string().nullable().default(null),
  endsAtLastStop: z.boolean().default(false),
  /** How long reloading, refilling or tipping takes. Null if it makes only one trip. */
  reloadS: optionalAmount,
  // Null for the usual figures.
  costPerDay: optionalAmount,
  costPerKm: optionalAmount,
  costPerHour: optionalAmount,
  co2GPerKm: optionalAmount,
  /** Loaded. */
  weightKg: size(MAX_WEIGHT_KG),
  heightM: size(MAX_SIZE_M),
  widthM: size(MAX_SIZE_M),
  lengthM: size(MAX_SIZE_M),
});

export type Depot = z.infer<typeof depotSchema>;
export type ProjectVehicleType = z.infer<typeof vehicleTypeSchema>;
