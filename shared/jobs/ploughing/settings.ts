import { z } from '../../base/zod';
import { settingsReader } from '../../model/job';
import { deadlinesSchema } from '../../model/street-schema';

export const ploughingSettingsSchema = z.object({
  ploughingKmh: z.number().min(1).max(200).default(25),
  freeRunningKmh: z.number().min(1).max(200).default(40),
  deadlinesS: deadlinesSchema,
});

export const ploughingSettings = settingsReader(ploughingSettingsSchema);
