import { JOB_IDS, jobIdOf } from '../../shared/jobs/jobs';
import type { JobId } from '../../shared/jobs/jobs';
import type { JobCard } from '../features/projects/job-card';
import type { ProjectDocument } from '../state/document.svelte';
import type { JobView } from './common/job-view';
import { DELIVERIES_VIEW } from './deliveries/view';
import { GRITTING_VIEW } from './gritting/view';
import { PLOUGHING_VIEW } from './ploughing/view';
import { REFUSE_VIEW } from './refuse/view';
import { SWEEPING_VIEW } from './sweeping/view';

const JOB_VIEWS: Record<JobId, JobView> = {
  deliveries: DELIVERIES_VIEW,
  gritting: GRITTING_VIEW,
  refuse: REFUSE_VIEW,
  sweeping: SWEEPING_VIEW,
  ploughing: PLOUGHING_VIEW,
};

export const JOB_CARDS: JobCard[] = JOB_IDS.map((id) => ({ id, ...JOB_VIEWS[id].card }));

export function viewOf({ project }: ProjectDocument): JobView {
  return JOB_VIEWS[jobIdOf(project)];
}
