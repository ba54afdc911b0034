import { inFile, UserError } from '../../shared/base/user-error';
import { firstIssue } from '../../shared/base/zod';
import { storedDaySchema } from '../../shared/model/day-schema';
import { planSchema } from '../../shared/model/plan';
import {
  openRecords,
  packManifest,
  packMap,
  packRecord,
  partKey,
  partOf,
  unpackManifest,
  unpackRecord,
} from './backup-format';
import type { Database } from './database';
import { allPlanIds, ProjectStore } from './project-store';

// All that is packed is first read back: a backup that would not open must never replace one that does.

export interface PackedManifest {
  name: string;
  bytes: Uint8Array;
  keys: string[];
}

/** Null if the project has gone. It reads no plan, day or map. */
export async function packStoredManifest(
  database: Database,
  projectId: string,
): Promise<PackedManifest | null> {
  const row = await new ProjectStore(database).row(projectId);
  if (!row) return null;
  const { project } = row;
  const storedPlans = new Set(await database.plans.where({ projectId }).primaryKeys());
  const planIds = new Set(allPlanIds(project).filter((id) => storedPlans.has(id)));
  const keys = [
    ...(project.map ? [partKey('map', project.map.id)] : []),
    ...project.otherDays.map(({ id }) => partKey('day', id)),
    ...[...planIds].map((id) => partKey('plan', id)),
  ];
  const bytes = packManifest(project, row.binnedAt !== undefined, keys);
  const packed = unpackManifest(bytes);
  inFile(project.name, () =>
    openRecords({ project: packed.project, plans: [], days: [] }, packed.version),
  );
  return { name: project.name, bytes, keys };
}

export async function packStoredPart(database: Database, key: string): Promise<Uint8Array> {
  const store = new ProjectStore(database);
  const { kind, id } = partOf(key);
  if (kind === 'map') return packMap((await store.map(id)).source);
  const record = kind === 'day' ? await store.day(id) : await store.plan(id);
  if (!record) throw new UserError('A plan is missing from storage.');
  const bytes = packRecord(record);
  const { error } = (kind === 'day' ? storedDaySchema : planSchema).safeParse(unpackRecord(bytes));
  if (error) throw new UserError(`A stored ${kind} is damaged at ${firstIssue(error)}.`);
  return bytes;
}
