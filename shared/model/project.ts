import { z } from '../base/zod';
import { dayLinkSchema, daySchema, setupSchema } from './day-schema';
import { depotSchema, driverSchema } from './fleet-schema';
import { measuresSchema } from './loads';
import { columnChoiceSchema, customerSchema } from './order-schema';
import { lat, lon } from './places';
import { printSchema } from './print-schema';
import { roadEditsSchema } from './road-edit-schema';
import { jobSettingsSchema, settingsSchema } from './settings-schema';
import { streetSchema } from './street-schema';

// These schemas and their parts are the stored format: see docs/projects.md before changing one.

/** The routes for one spread rate, with what is locked in them. */
const rateSetSchema = daySchema
  .pick({ locks: true, planId: true, keptPlans: true })
  .extend({ rateGm2: z.number().positive().max(1000) });

/** The records that outlive any day, the day that is open, and links to the others. */
export const projectSchema = daySchema.extend({
  id: z.string(),
  name: z.string(),
  /** The id of its job's definition. */
  job: z.string(),
  /** The extract itself is stored apart, under this id. */
  map: z
    .object({
      id: z.string(),
      /** What plans know the map by, where that is not its id: a copy has a new id, but the same roads. */
      revision: z.string().optional(),
      fileName: z.string(),
      credit: z.string(),
      /** Set if it was made from the council's own layer. */
      isLayer: z.boolean().optional(),
    })
    .nullable(),
  measures: measuresSchema,
  depots: z.array(depotSchema),
  /** Where vehicles that fill up are emptied. With none, that is done at a depot. */
  tips: z.array(depotSchema),
  drivers: z.array(driverSchema),
  customers: z.array(customerSchema),
  streets: z.array(streetSchema),
  roadEdits: roadEditsSchema,
  settings: settingsSchema,
  jobSettings: jobSettingsSchema,
  otherDays: z.array(dayLinkSchema),
  /** Those that are not open. Absent with only one rate. */
  otherRateSets: z.array(rateSetSchema).optional(),
  /** Set while a past day is open under an older setup: the latest one, and the day's as it was opened. */
  setAside: z.object({ latest: setupSchema, opened: setupSchema }).nullable(),
  /** What the planner has said that headings mean. */
  columnChoices: z.array(columnChoiceSchema),
  /** Where the planner has put addresses, by their `addressKey`. */
  addressCorrections: z.array(z.object({ key: z.string(), lat, lon })),
  /** Absent until something is chosen. */
  print: printSchema.optional(),
});

export type Project = z.infer<typeof projectSchema>;
export type RateSet = z.infer<typeof rateSetSchema>;
