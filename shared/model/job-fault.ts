import { quoted } from '../base/user-error';
import { firstIssue } from '../base/zod';
import type { Job } from './job';
import type { Project } from './project';

/** The place and cause of what is wrong with a project that its schema cannot see, or null. */
export function jobFault(project: Project, jobs: readonly Job[]): string | null {
  const job = jobs.find(({ id }) => id === project.job);
  if (!job) return `project.job: ${quoted(project.job)} is not a job that this version can plan`;
  const settings = job.settingsSchema.safeParse(project.jobSettings);
  return settings.success ? null : `project.jobSettings.${firstIssue(settings.error)}`;
}
