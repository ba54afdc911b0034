import { firstIssue, hasWrongType, z } from '../../base/zod';
import type { ProjectRecords } from '../bundle';
import { storedDaySchema } from '../day-schema';
import type { StoredDay } from '../day-schema';
import { dayOf } from '../days';
import { withFleet } from '../fleet-changes';
import { inputHash } from '../input-hash';
import { planSchema } from '../plan';
import type { Plan } from '../plan';
import { projectSchema } from '../project';
import type { Project } from '../project';
import { toVersion2 } from './to-version-2';
import { toVersion3 } from './to-version-3';
import { toVersion4 } from './to-version-4';
import { version3Hashes } from './version-3-hash';

/** One step for each version. Files and the database share them. */
const MIGRATIONS = [toVersion2, toVersion3, toVersion4];

export const FORMAT_VERSION = MIGRATIONS[MIGRATIONS.length - 1].version;

export interface StoredRecords {
  project: unknown;
  plans: unknown[];
  days: unknown[];
}

/** What could be read. Each of `faults` is the place and the cause of a record that could not. */
export type MigratedRecords = (ProjectRecords | { project: null }) & { faults: string[] };

/**
 * Brings records of any released version up to the present one, and checks them. A plan that was up to date stays so.
 * The database never refused a value that is only out of range, so it passes `keepsOutOfRange`.
 */
export function migrate(
  stored: StoredRecords,
  version: number,
  { keepsOutOfRange = false } = {},
): MigratedRecords {
  // Up to version 3 a file could leave out whatever had a default, so all of those go through every step.
  const steps = MIGRATIONS.filter((step) => version <= 3 || step.version > version);
  const faults: string[] = [];
  const checked = <Item>(schema: z.ZodType<Item>, record: unknown): Item => {
    const { data, error } = schema.safeParse(record);
    if (!error) return data;
    if (keepsOutOfRange && !hasWrongType(error)) return record as Item;
    throw error;
  };
  const read = <Item>(place: string, work: () => Item): Item[] => {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof z.ZodError)) throw error;
      faults.push(`${place}${error.issues[0].path.length > 0 ? '.' : ': '}${firstIssue(error)}`);
      return [];
    }
  };

  /** As each step is given it. */
  const stages = [stored.project];
  const project = read('project', () => {
    for (const [at, step] of steps.entries()) stages.push(step.project(stages[at]));
    return checked(projectSchema, stages[steps.length]);
  }).at(0);
  if (!project) return { project: null, faults };

  const plans = stored.plans.flatMap((plan, index) =>
    read(`plans.${index}`, () =>
      checked(
        planSchema,
        steps.reduce((own, step) => step.plan(own), plan),
      ),
    ),
  );
  const days = stored.days.flatMap((day, index) =>
    read(`days.${index}`, () => {
      const dayStages = [day];
      for (const [at, step] of steps.entries()) dayStages.push(step.day(dayStages[at], stages[at]));
      return { day: checked(storedDaySchema, dayStages[steps.length]), dayStages };
    }),
  );
  const records = { project, plans, days: days.map(({ day }) => day), faults };
  const at = steps.indexOf(toVersion4);
  if (at < 0) return records;
  const oldDays = [stages[at], ...days.map(({ dayStages }) => dayStages[at])];
  return { ...records, plans: rehashed(records, version3Hashes(stages[at], oldDays)) };
}

/** `oldHashes` has, by plan id, the hash that the plan has if it was up to date. */
function rehashed(
  { project, plans, days }: ProjectRecords,
  oldHashes: Map<string, string>,
): Plan[] {
  const hashes = new Map<string, string>();
  for (const day of [project, ...days] satisfies (Project | StoredDay)[]) {
    const opened = { ...project, ...dayOf(day) };
    for (const { id, fleet } of day.keptPlans)
      hashes.set(id, inputHash({ ...opened, ...(fleet && withFleet(opened, fleet)) }));
    if (day.planId !== null && !hashes.has(day.planId)) hashes.set(day.planId, inputHash(opened));
  }
  return plans.map((plan) =>
    plan.inputs === oldHashes.get(plan.id)
      ? { ...plan, inputs: hashes.get(plan.id) ?? plan.inputs }
      : plan,
  );
}
