import type { PlanRoute } from '../../shared/model/plan';
import { routeDayName } from '../../shared/planning/days/collection-days';
import type { ProjectDocument } from './document.svelte';

/** The name of a route's day in the job's cycle, as "Monday". */
export function cycleDayName(
  { job, project }: Pick<ProjectDocument, 'job' | 'project'>,
  route: Pick<PlanRoute, 'day' | 'frequency'>,
): string {
  return routeDayName(job, project, route);
}
