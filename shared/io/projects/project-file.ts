import { strToU8, zipSync } from 'fflate';
import type { Zippable } from 'fflate';
import { checkBytes } from '../../base/limits';
import { unzip } from '../../base/unzip';
import { inFile, UserError } from '../../base/user-error';
import { firstIssue, z } from '../../base/zod';
import type { ProjectBundle } from '../../model/bundle';
import type { Job } from '../../model/job';
import { jobFault } from '../../model/job-fault';
import { FORMAT_VERSION, migrate } from '../../model/migrations/migrate';

const FORMAT = 'gaps-project';
const DOCUMENT_ENTRY = 'project.json';
const MAP_ENTRY = 'map';

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.int().positive() });
const documentSchema = z.object({
  project: z.unknown(),
  plans: z.array(z.unknown()),
  days: z.array(z.unknown()).default([]),
});

export function writeProjectFile({ project, plans, days, mapSource }: ProjectBundle): Uint8Array {
  const document = JSON.stringify({
    format: FORMAT,
    version: FORMAT_VERSION,
    project,
    plans,
    days,
  });
  const entries: Zippable = { [DOCUMENT_ENTRY]: strToU8(document) };
  if (mapSource) entries[MAP_ENTRY] = [mapSource, { level: 1 }];
  return zipSync(entries);
}

/** `jobs` are those that this release can plan. */
export function readProjectFile(
  fileName: string,
  bytes: Uint8Array,
  jobs: readonly Job[],
): ProjectBundle {
  return inFile(fileName, () => {
    const { json, mapSource } = unpack(bytes);
    const envelope = envelopeSchema.safeParse(json);
    if (!envelope.success) throw new UserError('this is not a GAPS project file.');
    if (envelope.data.version > FORMAT_VERSION) {
      throw new UserError(
        'it was saved by a newer GAPS Route Planner. Update this one to open it.',
      );
    }
    const document = documentSchema.safeParse(json);
    if (!document.success) throw damagedAt(firstIssue(document.error));
    const read = migrate(document.data, envelope.data.version);
    if (!read.project || read.faults.length > 0) throw damagedAt(read.faults[0]);
    const { project, plans, days } = read;
    const fault = jobFault(project, jobs);
    if (fault) throw damagedAt(fault);
    if (project.map && !mapSource) throw new UserError('the project’s map is missing.');
    return { project, plans, days, mapSource };
  });
}

function damagedAt(fault: string): UserError {
  return new UserError(`the project is damaged at ${fault}.`);
}

function unpack(bytes: Uint8Array): { json: unknown; mapSource: Uint8Array | null } {
  const damaged = 'this is not a GAPS project file, or it is damaged or cut short.';
  checkBytes('projectBytes', bytes.length);
  const isWanted = (name: string): boolean => name === DOCUMENT_ENTRY || name === MAP_ENTRY;
  const entries = unzip(bytes, isWanted, 'unzippedProjectBytes', damaged);
  const document = entries.get(DOCUMENT_ENTRY);
  try {
    return {
      json: document && JSON.parse(new TextDecoder().decode(document)),
      mapSource: entries.get(MAP_ENTRY) ?? null,
    };
  } catch {
    throw new UserError(damaged);
  }
}
