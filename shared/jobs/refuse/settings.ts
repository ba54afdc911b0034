import { z } from '../../base/zod';
import { MOST_DETOUR_M, settingsReader } from '../../model/job';
import { MAX_COLLECTION_DAYS } from '../../model/street-schema';

export const MOST_CLOSE_M = 200;

export const refuseSettingsSchema = z.object({
  /** In a bin that is put out. */
  kgPerProperty: z.number().min(0).max(1000).default(15),
  setOutShare: z.number().min(0).max(1).default(0.88),
  liftS: z.number().min(0).max(3600).default(12),
  /** Between one bin and the next. */
  collectingKmh: z.number().min(1).max(200).default(8),
  propertiesPerKm: z.number().min(0).max(5000).default(100),
  /** A close up to the first length is walked out, and up to the second reversed into. */
  walkedM: z.number().min(0).max(MOST_CLOSE_M).default(40),
  reversedM: z.number().min(0).max(MOST_CLOSE_M).default(60),
  skipsEmptyCloses: z.boolean().default(true),
  /** How far it is worth driving to keep a street on one round, and not to leave it half done for an hour. */
  splitM: z.number().min(0).max(MOST_DETOUR_M).default(12_000),
  absenceM: z.number().min(0).max(MOST_DETOUR_M).default(1500),
  collectionDays: z.int().min(1).max(MAX_COLLECTION_DAYS).default(5),
});

export const refuseSettings = settingsReader(refuseSettingsSchema);
