import { z } from '../base/zod';
import { ROAD_CLASSES } from '../roads/road-classes';
import { MAX_LANES } from '../roads/tags/lanes';
import { lineSchema } from './places';
import { closedWindowSchema } from './windows';

export const STREET_PRIORITIES = [1, 2, 3] as const;
/** Both in one pass, a pass for each, or only one. Left and right are as seen along the line. */
export const STREET_SIDES = ['both', 'each', 'left', 'right'] as const;
export type StreetSides = (typeof STREET_SIDES)[number];
/** The most often first. Monthly is once in four weeks. */
export const FREQUENCIES = ['daily', 'weekly', 'monthly'] as const;
export type Frequency = (typeof FREQUENCIES)[number];
export const MAX_PASSES = 4;
export const MAX_PROPERTIES = 20_000;
export const MAX_COLLECTION_DAYS = 14;

/** By priority: how soon after the first shift starts its last road must be done. */
export const deadlinesSchema = z
  .array(z.number().positive().nullable())
  .default([null, null, null]);

/** A county has tens of thousands of streets, so what is as usual is left out rather than stored. */
const detailsSchema = z
  .object({
    /** 1 comes first, and is the usual unless the job says otherwise. */
    priority: z.literal(STREET_PRIORITIES),
    widthM: z.number().positive().max(100),
    /** Without it, the number is estimated from the length. */
    properties: z.number().min(0).max(MAX_PROPERTIES),
    /** Whether `properties` was counted from the map's addresses, rather than imported or typed. */
    isCounted: z.boolean(),
    sides: z.enum(STREET_SIDES),
    passes: z.int().min(1).max(MAX_PASSES),
    /** Both directions together. Without it, they are the map's. */
    lanes: z.int().min(1).max(MAX_LANES),
    frequency: z.enum(FREQUENCIES),
    /** When it must not be worked, as outside a school. */
    avoid: z.array(closedWindowSchema).min(1),
    /** The only times when it can be worked, as when parking is banned. */
    only: z.array(closedWindowSchema).min(1),
    isNarrow: z.boolean(),
    notes: z.string(),
    hazards: z.string(),
    /** The council's own route, and its collection day from 1. */
    presentRoute: z.string(),
    presentDay: z.int().min(1).max(MAX_COLLECTION_DAYS),
  })
  .partial();

/** One stretch between junctions. It is matched to the map by its line, so it outlives the map. */
export const streetSchema = detailsSchema.extend({
  /** It never holds a slash, which is kept for the ids of its passes. */
  id: z.string(),
  name: z.string(),
  roadClass: z.enum(ROAD_CLASSES),
  line: lineSchema,
  /** Set if it was split off, and so takes only its own part of the road between the junctions. */
  isPart: z.boolean().optional(),
  /** The ids of the street that it was split from, of the one that that was split from, and so on. */
  splitFrom: z.array(z.string()).optional(),
  /** Set for a piece of an imported layer that lies on no road of the map. */
  isUnmatched: z.boolean().optional(),
  /** An imported layer's other columns, as pairs of heading and text. */
  extra: z.array(z.tuple([z.string(), z.string()])).optional(),
});

export type Street = z.infer<typeof streetSchema>;
export type StreetDetails = z.infer<typeof detailsSchema>;
export const STREET_DETAILS = detailsSchema.keyof().options;
