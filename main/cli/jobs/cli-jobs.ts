import { listed } from '../../../shared/base/units';
import type { JobId } from '../../../shared/jobs/jobs';
import type { Arguments } from '../options/arguments';
import { namesOf } from '../options/option';
import type { Option, OptionTable, ValuesOf } from '../options/option';
import { UsageError } from '../options/usage-error';
import { deliveries } from './deliveries';
import { gritting } from './gritting';
import { ploughing } from './ploughing';
import { refuse } from './refuse';
import { sweeping } from './sweeping';

export const CLI_JOBS = {
  deliveries,
  gritting,
  refuse,
  sweeping,
  ploughing,
} satisfies Record<JobId, unknown>;

/** `A | B` becomes `A & B`. */
type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

type JobValues = ValuesOf<Intersection<(typeof CLI_JOBS)[JobId]['options']>>;

/** The options of all the jobs, each under a heading that names the jobs that take it. */
export const JOB_OPTIONS = Object.fromEntries(
  Object.values(CLI_JOBS)
    .flatMap(({ options }) => Object.entries<Option<unknown>>(options))
    .map(([name, option]) => [name, { ...option, group: `For ${listed(jobsTaking(name))}` }]),
) as OptionTable<JobValues>;

export function checkJobOptions(job: JobId, given: Arguments<JobValues>): void {
  const stray = namesOf(JOB_OPTIONS).find(
    (name) => given.has(name) && !jobsTaking(name).includes(job),
  );
  if (stray) throw new UsageError(`--${stray} cannot be used with --service ${job}.`);
}

function jobsTaking(name: string): JobId[] {
  return namesOf(CLI_JOBS).filter((job) => name in CLI_JOBS[job].options);
}
