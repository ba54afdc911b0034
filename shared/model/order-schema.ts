import { DAY_S } from '../base/units';
import { z } from '../base/zod';
import { loadSchema } from './loads';
import { lat, lon } from './places';
import { timeOfDay, windowSchema } from './windows';

export const MAX_MONEY = 100_000;

export const PRIORITIES = ['low', 'normal', 'high'] as const;

export const optionalAmount = z.number().nonnegative().nullable();
const location = z.object({ lat, lon }).nullable();

export const orderSchema = z.object({
  id: z.string(),
  ref: z.string(),
  name: z.string(),
  address: z.string(),
  postcode: z.string(),
  notes: z.string(),
  location,
  /** From 0 to 1, if its address was looked up or corrected. */
  confidence: z.number().min(0).max(1).nullable(),
  load: loadSchema,
  /** Null where the file gave none. */
  serviceS: z.number().min(0).max(DAY_S).nullable(),
  /** Service starts in one of them. */
  windows: z.array(windowSchema),
  /** Whether its windows stand on this day, whatever its customer's usual hours. */
  overridesHours: z.boolean().default(false),
  isCollection: z.boolean(),
  priority: z.enum(PRIORITIES),
  /** If set, it is left out when serving it would cost more than this. */
  worth: optionalAmount,
  skills: z.array(z.string()),
  /** When its goods can leave the depot. */
  readyS: timeOfDay.nullable(),
  /** From a breakdown in a project of version 3, which had no `progress`: it is served no sooner. */
  handedOverS: optionalAmount,
  /** Where the file says that it is served at present. The sequence is null if it does not say. */
  present: z.object({ route: z.string(), sequence: z.number().nullable() }).nullable(),
  /** The reference of the order that it was split from. */
  partOf: z.string().nullable(),
  /** The file's other columns, as pairs of heading and text. */
  extra: z.array(z.tuple([z.string(), z.string()])),
});

/** What is kept of a customer from day to day. Null leaves a value to each day's file. */
export const customerSchema = z.object({
  id: z.string(),
  /** The name and address that orders are matched to it by. */
  key: z.string(),
  name: z.string(),
  address: z.string(),
  postcode: z.string(),
  location,
  hours: z.array(windowSchema),
  serviceS: z.number().min(0).max(DAY_S).nullable(),
  notes: z.string(),
});

export const ORDER_FIELDS = [
  'ref',
  'name',
  'address',
  'postcode',
  'lat',
  'lon',
  'weight',
  'volume',
  'service',
  'from',
  'to',
  'notes',
  'kind',
  'priority',
  'skills',
  'ready',
  'route',
  'sequence',
  'houseNumber',
  'address2',
  'town',
  'position',
  'window',
] as const;
export type Field = (typeof ORDER_FIELDS)[number];

/** What a column holds. Null for one that is not used. */
export const columnChoiceSchema = z.object({
  heading: z.string(),
  field: z.enum(ORDER_FIELDS).nullable(),
});

/** A row that could not be read, kept with all that is needed to read it once it is mended. */
export const heldRowSchema = z.object({
  id: z.string(),
  fileName: z.string(),
  number: z.int(),
  columns: z.array(columnChoiceSchema),
  cells: z.array(z.string()),
  delimiter: z.string(),
  /** A null column stands for the whole row. */
  faults: z.array(z.object({ column: z.int().nullable(), message: z.string() })),
});

export type Order = z.infer<typeof orderSchema>;
export type Customer = z.infer<typeof customerSchema>;
export type ColumnChoice = z.infer<typeof columnChoiceSchema>;
export type HeldRow = z.infer<typeof heldRowSchema>;
