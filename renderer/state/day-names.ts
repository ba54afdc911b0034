import { dayName } from '../../shared/planning/days/collection-days';
import type { ProjectDocument } from './document.svelte';

/** The name of a day in the job's cycle, as "Monday". */
export function cycleDayName(
  { job, project }: Pick<ProjectDocument, 'job' | 'project'>,
  day: number,
): string {
  return dayName(day, job.cycleDays(project) ?? 0);
}
