import type { Breach, Plan, PlanRoute } from '../../model/plan';
import type { Project } from '../../model/project';
import type { IndexedMeasure } from '../../sheets/figures/measures';
import type { ExportJob } from './export-job';

/** What is exported: a plan, or some of its routes. */
export interface Subject {
  job: ExportJob;
  project: Project;
  /** Holds only the chosen routes, and no unserved work unless they are all chosen. */
  plan: Plan;
  /** Those in use in the whole plan. Weight is the first. */
  measures: IndexedMeasure[];
  colourOf: (route: PlanRoute) => string;
  breachesOf: (route: PlanRoute) => Breach[];
}

export interface ExportedFile {
  extension: string;
  bytes: Uint8Array;
}

export type PlanWriter = (subject: Subject) => ExportedFile | Promise<ExportedFile>;

export function textFile(extension: string, text: string): ExportedFile {
  return { extension, bytes: new TextEncoder().encode(text) };
}
