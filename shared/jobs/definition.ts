import type { Job } from '../model/job';

/** All that is particular to one job. Each layer declares the part that it asks for. */
export type JobDefinition = Job;
