import { DAY_S } from '../base/units';
import { z } from '../base/zod';
import { loadSchema } from './loads';
import { lat, lon } from './places';
import { timeOfDay, windowSchema } from './windows';

export const MAX_MONEY = 100_000;

export const PRIORITIES = ['low', 'normal', 'high'] as const;

export const optionalAmount = z.number().nonnegative().nullable();
const location = z.object({ lat, lon }).nullable();

/** The fields of an order that both a file and the planner can set. */
const fileValuesSchema = z.object({
  ref: z.string(),
  name: z.string(),
  address: z.string(),
  postcode: z.string(),
  notes: z.string(),
  location,
  load: loadSchema,
  /** Null where the file gave none. */
  serviceS: z.number().min(0).max(DAY_S).nullable(),
  /** Service starts in one of them. */
  windows: z.array(windowSchema),
  isCollection: z.boolean(),
  priority: z.enum(PRIORITIES),
  skills: z.array(z.string()),
  /** When its goods can leave the depot. */
  readyS: timeOfDay.nullable(),
});

export const FILE_VALUE_KEYS = fileValuesSchema.keyof().options;

export const orderSchema = z.object({
  id: z.string(),
  ...fileValuesSchema.shape,
  /** What its file last said, before any split. A field that differs from this was set here. */
  asRead: fileValuesSchema.optional(),
  /** The key of the faulty row that it was mended from. */
  mendedRow: z.string().optional(),
  /** From 0 to 1, if its address was looked up or corrected. */
  confidence: z.number().min(0).max(1).nullable(),
  /** Its former address, while its position is still that one's. */
  placedAt: z.string().optional(),
  /** Whether its windows stand on this day, whatever its customer's usual hours. */
  overridesHours: z.boolean().default(false),
  /** If set, it is left out when serving it would cost more than this. */
  worth: optionalAmount,
  /** From a breakdown in a project of version 3, which had no `progress`: it is served no sooner. */
  handedOverS: optionalAmount,
  /** Where the file says that it is served at present. The sequence is null if it does not say. */
  present: z.object({ route: z.string(), sequence: z.number().nullable() }).nullable(),
  /** The reference of the order that it was split from. */
  partOf: z.string().nullable(),
  /** Once it is split or carried over: the id that it first had, and which part it is of each split. */
  origin: z
    .object({ id: z.string(), parts: z.array(z.tuple([z.int(), z.int().positive()])) })
    .optional(),
  /** Whether it was left over from another day. */
  isCarried: z.boolean().optional(),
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
  /** A hash of its cells as the file has them. */
  key: z.string().optional(),
  /** The order that an earlier file gave for this row, which mending it updates. */
  orderId: z.string().optional(),
  fileName: z.string(),
  number: z.int(),
  columns: z.array(columnChoiceSchema),
  cells: z.array(z.string()),
  delimiter: z.string(),
  /** A null column stands for the whole row. */
  faults: z.array(z.object({ column: z.int().nullable(), message: z.string() })),
});

export type FileValues = z.infer<typeof fileValuesSchema>;
export type Order = z.infer<typeof orderSchema>;
export type Customer = z.infer<typeof customerSchema>;
export type ColumnChoice = z.infer<typeof columnChoiceSchema>;
export type HeldRow = z.infer<typeof heldRowSchema>;
