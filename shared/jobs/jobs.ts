import { quoted, UserError } from '../base/user-error';
import type { JobDefinition } from './definition';
import { DELIVERIES } from './deliveries/definition';
import { GRITTING } from './gritting/definition';
import { PLOUGHING } from './ploughing/definition';
import { REFUSE } from './refuse/definition';
import { SWEEPING } from './sweeping/definition';

const BY_ID = {
  deliveries: DELIVERIES,
  gritting: GRITTING,
  refuse: REFUSE,
  sweeping: SWEEPING,
  ploughing: PLOUGHING,
};

/** The tables of the command line and the renderer are keyed by it, so the compiler finds a missing line. */
export type JobId = keyof typeof BY_ID;

export const JOBS: readonly JobDefinition[] = Object.values(BY_ID);
export const JOB_IDS = Object.keys(BY_ID) as JobId[];

/** Of a project or a plan. */
export function jobIdOf({ job }: { job: string }): JobId {
  const id = JOB_IDS.find((known) => known === job);
  if (!id) throw new UserError(`${quoted(job)} is not a job that this version can plan.`);
  return id;
}

export function jobOf(subject: { job: string }): JobDefinition {
  return BY_ID[jobIdOf(subject)];
}
