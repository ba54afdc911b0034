import { JOB_IDS, jobIdOf } from '../../shared/jobs/jobs';
import type { JobId } from '../../shared/jobs/jobs';
import type { JobCard } from '../features/projects/job-card';
import type { ProjectDocument } from '../state/document.svelte';
import type { JobView } from './common/job-view';
import { DELIVERIES_VIEW } from './deliveries/view';
import { GRITTING_VIEW } from './gritting/view';
import { REFUSE_VIEW } from './refuse/view';

const JOB_VIEWS: Record<JobId, JobView> = {
  deliveries: DELIVERIES_VIEW,
  gritting: GRITTING_VIEW,
  refuse: REFUSE_VIEW,
};

export const JOB_CARDS: JobCard[] = JOB_IDS.map((id) => ({ id, ...JOB_VIEWS[id].card }));

export function viewOf({ project }: ProjectDocument): JobView {
  return JOB_VIEWS[jobIdOf(project)];
}
