import { z } from '../../base/zod';
import { settingsReader } from '../../model/job';

export const deliverySettingsSchema = z.object({
  collectsLast: z.boolean().default(false),
});

export const deliverySettings = settingsReader(deliverySettingsSchema);
