import { z } from '../../base/zod';
import { MOST_DETOUR_M, settingsReader } from '../../model/job';
import { deadlinesSchema } from '../../model/street-schema';

export const MOST_RUN_ON_M = 2000;

export const grittingSettingsSchema = z.object({
  spreadWidthM: z.number().positive().max(100).default(7),
  spreadRateGm2: z.number().positive().max(1000).default(20),
  spreadingKmh: z.number().min(1).max(200).default(35),
  freeRunningKmh: z.number().min(1).max(200).default(55),
  /** The spreader stays on through a gap up to this long. */
  runOnM: z.number().min(0).max(MOST_RUN_ON_M).default(350),
  /** How far it is worth driving to spare one spread, and to keep a street on one route. */
  switchM: z.number().min(0).max(MOST_DETOUR_M).default(500),
  splitM: z.number().min(0).max(MOST_DETOUR_M).default(1500),
  deadlinesS: deadlinesSchema,
});

export const grittingSettings = settingsReader(grittingSettingsSchema);
