import { gunzipSync, gzipSync, strFromU8, strToU8, zipSync } from 'fflate';
import { UserError } from '../../shared/base/user-error';
import { z } from '../../shared/base/zod';
import { manifestEntry, PARTS_ENTRY } from '../../shared/host/backups';
import { JOBS } from '../../shared/jobs/jobs';
import type { ProjectRecords } from '../../shared/model/bundle';
import { jobFault } from '../../shared/model/job-fault';
import { FORMAT_VERSION, migrate } from '../../shared/model/migrations/migrate';
import type { StoredRecords } from '../../shared/model/migrations/migrate';
import type { Project } from '../../shared/model/project';

// This is the stored format: see docs/projects.md before changing it.

const BACKUP_ENTRY = 'backup.json';
/** Packing harder takes twice as long, and saves little. */
const PACKING = { level: 1 } as const;

export type PartKind = 'map' | 'plan' | 'day';

const backupEntrySchema = z.object({
  version: z.int().positive(),
  isBinned: z.boolean(),
  project: z.unknown(),
});

export type Manifest = z.infer<typeof backupEntrySchema>;

/** A migration changes a record and keeps its id, so each version of it is a part of its own. */
export function partKey(kind: PartKind, id: string): string {
  return `v${FORMAT_VERSION}-${kind}-${id}`;
}

export function partOf(key: string): { kind: PartKind; id: string } {
  const [, kind, id] = /^v\d+-(map|plan|day)-(.+)$/.exec(key) ?? [];
  if (!kind) throw new UserError('it has a part of an unknown kind.');
  return { kind: kind as PartKind, id };
}

export function packManifest(project: Project, isBinned: boolean, keys: string[]): Uint8Array {
  const manifest: Manifest = { version: FORMAT_VERSION, isBinned, project };
  return zipSync({ [PARTS_ENTRY]: jsonOf(keys), [BACKUP_ENTRY]: jsonOf(manifest) }, PACKING);
}

export function unpackManifest(bytes: Uint8Array): Manifest {
  const manifest = manifestEntry(bytes, BACKUP_ENTRY, backupEntrySchema);
  if (manifest.version > FORMAT_VERSION)
    throw new UserError('it was saved by a newer GAPS Route Planner. Update this one to open it.');
  return manifest;
}

export function packMap(source: Uint8Array): Uint8Array {
  return gzipSync(source, PACKING);
}

export function unpackMap(part: Uint8Array): Uint8Array {
  return gunzipSync(part);
}

export function packRecord(record: object): Uint8Array {
  return gzipSync(jsonOf(record), PACKING);
}

export function unpackRecord(part: Uint8Array): unknown {
  return JSON.parse(strFromU8(gunzipSync(part)));
}

/** Migrates and checks a backup's records. A plan or a day that cannot be read is left out. */
export function openRecords(stored: StoredRecords, version: number): ProjectRecords {
  const read = migrate(stored, version);
  const fault = read.project ? jobFault(read.project, JOBS) : read.faults[0];
  if (!read.project || fault) throw new UserError(`the project is damaged at ${fault}.`);
  return { project: read.project, plans: read.plans, days: read.days };
}

function jsonOf(value: unknown): Uint8Array {
  return strToU8(JSON.stringify(value));
}
