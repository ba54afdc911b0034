import type { HeldRow } from '../../model/order-schema';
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
  /** As with unserved work, there are none unless all routes are chosen. */
  heldRows: HeldRow[];
  /** What a reader of the file should know first: that the plan is out of date, or that rows are held. */
  cautions: string[];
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

/** For a format with one place for text about the whole file. */
export function descriptionOf({ project, cautions }: Subject): string {
  return [...cautions, project.map?.credit].filter(Boolean).join(' ');
}

export function textFile(extension: string, text: string): ExportedFile {
  return { extension, bytes: new TextEncoder().encode(text) };
}
