import { DAY_S } from '../base/units';
import { z } from '../base/zod';
import { limitOf, loadSchema, MAX_AMOUNT, WEIGHT } from './loads';
import { optionalAmount } from './order-schema';
import { lat, lon } from './places';
import { closedWindowSchema, timeOfDay } from './windows';

/** Of one type. */
export const MAX_VEHICLES = 1000;
export const MAX_SIZE_M = 30;

/** Null for the usual size of a vehicle that carries as much. */
const size = (most: number): z.ZodType<number | null> => z.number().positive().max(most).nullable();

export const depotSchema = z.object({
  id: z.string(),
  name: z.string(),
  lat,
  lon,
  /** False for a place such as a driver's home, where nothing can be reloaded. */
  hasGoods: z.boolean(),
  /** When a vehicle may begin to tip or reload there. */
  hours: z.array(closedWindowSchema),
});

/** It starts between the two times. */
const breakSchema = closedWindowSchema.extend({ durationS: z.number().positive().max(DAY_S) });

const capacitySchema = loadSchema.refine(
  (capacity) => limitOf(capacity, WEIGHT) > 0 && limitOf(capacity, WEIGHT) <= MAX_AMOUNT,
  { error: `must begin with a weight above 0 and up to ${MAX_AMOUNT} kg` },
);

export const vehicleTypeSchema = z.object({
  id: z.string(),
  name: z.string(),
  capacity: capacitySchema,
  shiftStartS: timeOfDay,
  shiftEndS: timeOfDay,
  breaks: z.array(breakSchema),
  maxDurationS: optionalAmount,
  maxDistanceM: optionalAmount,
  skills: z.array(z.string()),
  /** Null for the first depot. */
  startDepotId: z.string().nullable(),
  /** Null for where it started. */
  endDepotId: z.string().nullable(),
  endsAtLastStop: z.boolean(),
  /** How long reloading, refilling or tipping takes. Null if it makes only one trip. */
  reloadS: optionalAmount,
  // Null for the usual figures.
  costPerDay: optionalAmount,
  costPerKm: optionalAmount,
  costPerHour: optionalAmount,
  co2GPerKm: optionalAmount,
  /** Loaded. */
  weightKg: size(MAX_AMOUNT),
  heightM: size(MAX_SIZE_M),
  widthM: size(MAX_SIZE_M),
  lengthM: size(MAX_SIZE_M),
});

export const vehicleSchema = z.object({
  /** Its type's id, a slash and a number, so that a plan can name a vehicle that has since been removed. */
  id: z.string().regex(/\/[1-9]\d*$/),
  /** Absent for its type's name and its number. */
  name: z.string().optional(),
  driverId: z.string().nullable(),
});

export const driverSchema = z.object({ id: z.string(), name: z.string() });

export type Depot = z.infer<typeof depotSchema>;
export type ShiftBreak = z.infer<typeof breakSchema>;
export type ProjectVehicleType = z.infer<typeof vehicleTypeSchema>;
export type ProjectVehicle = z.infer<typeof vehicleSchema>;
/** What must be said of a type. The rest is as usual. */
export type VehicleTypeSpec = Partial<ProjectVehicleType> &
  Pick<ProjectVehicleType, 'name' | 'capacity' | 'shiftStartS' | 'shiftEndS'>;
