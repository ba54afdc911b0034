import type { StoredDay } from './day-schema';
import type { Plan } from './plan';
import type { Project } from './project';

/** A project with the plans and the days that it points to. */
export interface ProjectRecords {
  project: Project;
  plans: Plan[];
  /** Those that are not open. */
  days: StoredDay[];
}

/** A whole project. The map is the extract as imported, so later releases can read more from it. */
export interface ProjectBundle extends ProjectRecords {
  mapSource: Uint8Array | null;
}
