import { strToU8, zipSync } from 'fflate';
import type { Zippable } from 'fflate';
import { checkBytes } from '../../base/limits';
import { unzip } from '../../base/unzip';
import { inFile, UserError } from '../../base/user-error';
import { firstIssue, z } from '../../base/zod';
import { storedDaySchema } from '../../model/day-schema';
import type { StoredDay } from '../../model/day-schema';
import { planSchema } from '../../model/plan';
import type { Plan } from '../../model/plan';
import { projectSchema } from '../../model/project';
import type { Project } from '../../model/project';

const FORMAT = 'gaps-project';
const VERSION = 3;
const DOCUMENT_ENTRY = 'project.json';
const MAP_ENTRY = 'map';

/** A whole project. The map is the extract as imported, so later releases can read more from it. */
export interface ProjectBundle {
  project: Project;
  plans: Plan[];
  /** Those that are not open. */
  days: StoredDay[];
  mapSource: Uint8Array | null;
}

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.int().positive() });
const documentSchema = z.object({
  project: projectSchema,
  plans: z.array(planSchema),
  days: z.array(storedDaySchema).default([]),
});

export function writeProjectFile({ project, plans, days, mapSource }: ProjectBundle): Uint8Array {
  const document = JSON.stringify({ format: FORMAT, version: VERSION, project, plans, days });
  const entries: Zippable = { [DOCUMENT_ENTRY]: strToU8(document) };
  if (mapSource) entries[MAP_ENTRY] = [mapSource, { level: 1 }];
  return zipSync(entries);
}

export function readProjectFile(fileName: string, bytes: Uint8Array): ProjectBundle {
  return inFile(fileName, () => {
    const { json, mapSource } = unpack(bytes);
    const envelope = envelopeSchema.safeParse(json);
    if (!envelope.success) throw new UserError('this is not a GAPS project file.');
    if (envelope.data.version > VERSION) {
      throw new UserError(
        'it was saved by a newer GAPS Route Planner. Update this one to open it.',
      );
    }
    const document = documentSchema.safeParse(json);
    if (!document.success)
      throw new UserError(`the project is damaged at ${firstIssue(document.error)}.`);
    if (document.data.project.map && !mapSource)
      throw new UserError('the project’s map is missing.');
    return { ...document.data, mapSource };
  });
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
