import { z } from '../../base/zod';
import { MOST_DETOUR_M, settingsReader } from '../../model/job';
import { FREQUENCIES } from '../../model/street-schema';

export const MAX_WORKING_DAYS = 7;
export const MAX_PER_KM = 5000;

export const sweepingSettingsSchema = z.object({
  sweepingKmh: z.number().min(1).max(200).default(8),
  /** Both are for a kilometre of one kerb. */
  sweepingsKgPerKm: z.number().min(0).max(MAX_PER_KM).default(60),
  waterLPerKm: z.number().min(0).max(MAX_PER_KM).default(30),
  /** For streets that have none of their own: on tertiary roads and above, and on the rest. */
  mainFrequency: z.enum(FREQUENCIES).default('weekly'),
  otherFrequency: z.enum(FREQUENCIES).default('monthly'),
  /** How far it is worth driving to keep a street on one route. */
  splitM: z.number().min(0).max(MOST_DETOUR_M).default(2000),
  /** In a week, from Monday. */
  workingDays: z.int().min(1).max(MAX_WORKING_DAYS).default(5),
});

export const sweepingSettings = settingsReader(sweepingSettingsSchema);
