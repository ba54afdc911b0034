import { DAY_S, UNITS } from '../base/units';
import { z } from '../base/zod';
import { DRIVING_SIDES, KERBSIDE_POLICIES, U_TURN_POLICIES } from '../roads/vehicle';
import { METHOD_NAMES } from '../solver/model/method-names';
import { AIMS } from '../solver/model/problem';

export const SPEED_FACTORS = { least: 0.25, most: 2 };
export const PLAN_AIMS = ['cost', ...AIMS] as const;
export type PlanAim = (typeof PLAN_AIMS)[number];

/** Those that a plan's figures depend on. */
export const planningSettingsSchema = z.object({
  /** Once at each stop, whatever its orders. */
  parkingS: z.number().min(0).max(DAY_S),
  /** Once at each stop whose orders give no service time. */
  serviceS: z.number().min(0).max(DAY_S),
  drivingSide: z.enum(DRIVING_SIDES).nullable(),
  uTurns: z.enum(U_TURN_POLICIES),
  speedFactor: z.number().min(SPEED_FACTORS.least).max(SPEED_FACTORS.most),
  kerbside: z.enum(KERBSIDE_POLICIES),
});

/** What every job has. */
export const settingsSchema = planningSettingsSchema.extend({
  units: z.enum(UNITS),
  method: z.enum(METHOD_NAMES),
  searchSeconds: z.number().positive(),
  aim: z.enum(PLAN_AIMS),
  currency: z.string(),
});

/** The job's own, which its definition checks and reads. */
export const jobSettingsSchema = z.record(z.string(), z.unknown());

export type Settings = z.infer<typeof settingsSchema>;
export type JobSettings = z.infer<typeof jobSettingsSchema>;
