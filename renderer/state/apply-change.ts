import type { Edit } from '../../shared/model/edit';
import type { Project } from '../../shared/model/project';
import type { Change } from '../../shared/planning/editing/changes';
import { activity } from './activity.svelte';
import type { ProjectDocument } from './document.svelte';
import type { ProjectQueries } from './queries.svelte';

export const REROUTE_FAILURE = 'The routes were not changed';

/** Reports a failure if the project changed during a request, since using the answer would undo that change. */
export function isStillCurrent(doc: ProjectDocument, project: Project): boolean {
  if (doc.project !== project)
    activity.fail(REROUTE_FAILURE, 'Something else changed at the same moment. Try again.');
  return doc.project === project;
}

/** Edits the project and its routes as one step, which one Undo takes back. With no change, the routes are only costed afresh. */
export async function editAndReroute(
  doc: ProjectDocument,
  queries: ProjectQueries,
  edit: Edit,
  change: Change = { kind: 'routes', routes: [] },
): Promise<void> {
  await doc.settled();
  const { project, savedPlan } = doc;
  const edited = Object.keys(edit).length > 0 ? { ...project, ...edit } : project;
  const result = await queries.askAboutPlan(
    { project: edited, savedPlan },
    (worker) => worker.call('change', change),
    REROUTE_FAILURE,
  );
  if (!result || !isStillCurrent(doc, project)) return;
  const { plan, locks } = result;
  await doc.edit({ ...edit, locks, planId: plan.id }, { plans: [plan] });
}
