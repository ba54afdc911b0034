import { z } from '../../base/zod';
import { MOST_DETOUR_M, settingsReader } from '../../model/job';
import { deadlinesSchema } from '../../model/street-schema';

export const ploughingSettingsSchema = z.object({
  ploughingKmh: z.number().min(1).max(200).default(25),
  freeRunningKmh: z.number().min(1).max(200).default(40),
  /** The blade stays down through a gap up to this long. */
  runOnM: z.number().min(0).max(2000).default(200),
  /** How far it is worth driving to keep a street on one route. */
  splitM: z.number().min(0).max(MOST_DETOUR_M).default(1000),
  deadlinesS: deadlinesSchema,
});

export const ploughingSettings = settingsReader(ploughingSettingsSchema);
