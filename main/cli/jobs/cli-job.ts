import type { Project } from '../../../shared/model/project';
import type { RoadClass } from '../../../shared/roads/road-classes';
import type { Arguments } from '../options/arguments';
import type { OptionTable } from '../options/option';

/** Where a project's work comes from. */
export interface WorkSources {
  /** The file that the project is named after. */
  mainPath: string;
  ordersPath: string | null;
  layerPath: string | null;
  /** The classes of the map's roads that are served. */
  classes: RoadClass[];
}

/** What `gaps plan` needs to make a project of one job from options. */
export interface CliJob<Values> {
  /** Its lines of usage, after `gaps plan`. */
  usage: string[];
  /** The options that not every job takes. Jobs that share a name must share its row. */
  options: OptionTable<Values>;
  sources: (given: Arguments<NoInfer<Values>>, mapPath: string | null) => WorkSources;
  /** The project already has its depot and its vehicles. */
  withOptions: (project: Project, given: Arguments<NoInfer<Values>>) => Project;
}

/** Infers the values that the job may read from its table. */
export function defineJob<Values>(job: CliJob<Values>): CliJob<Values> {
  return job;
}
