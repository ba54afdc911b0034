import { z } from '../../base/zod';
import { settingsReader } from '../../model/job';

export const grittingSettingsSchema = z.object({
  spreadWidthM: z.number().positive().max(100).default(7),
  spreadRateGm2: z.number().positive().max(1000).default(20),
  spreadingKmh: z.number().min(1).max(200).default(35),
  freeRunningKmh: z.number().min(1).max(200).default(55),
  /** By priority: how soon after the first shift starts its last road must be treated. */
  deadlinesS: z.array(z.number().positive().nullable()).default([null, null, null]),
});

export const grittingSettings = settingsReader(grittingSettingsSchema);
