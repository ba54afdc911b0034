import { z } from '../../base/zod';

export type Stored = Record<string, unknown>;

/** Takes each kind of record from the version before to its own. It knows only those two, and never changes once released. */
export interface Migration {
  version: number;
  project(stored: unknown): Stored;
  plan(stored: unknown): Stored;
  /** `project` is the day's own, as this step was given it. */
  day(stored: unknown, project: unknown): Stored;
}

/** Reads a record, and gives it these fields where it lacks them. All others are kept as they are. */
export function filled(defaults: Stored, parts: z.ZodRawShape = {}): z.ZodType<Stored> {
  return z.looseObject(parts).transform((stored) => ({ ...defaults, ...stored }));
}
