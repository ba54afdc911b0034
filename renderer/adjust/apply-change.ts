import { counted } from '../../shared/base/units';
import type { Edit } from '../../shared/model/edit';
import { withDays } from '../../shared/planning/days/collection-days';
import type { Change } from '../../shared/planning/editing/changes';
import { locksAfter } from '../../shared/planning/editing/lock-edits';
import { activity } from '../ui/activity.svelte';
import type { OpenProject } from '../workspace/open-project';

const FAILURE = 'The routes were not changed';

/** An answer for a project that has changed meanwhile would undo that change. */
function isStillCurrent(workspace: OpenProject, project: OpenProject['project']): boolean {
  if (workspace.project !== project)
    activity.fail(FAILURE, 'Something else changed at the same moment. Try again.');
  return workspace.project === project;
}

/** Edits the project and its routes as one step, which one Undo takes back. With no change, the routes are only costed afresh. */
export async function editAndReroute(
  workspace: OpenProject,
  edit: Edit,
  change: Change = { kind: 'routes', routes: [] },
): Promise<void> {
  await workspace.settled();
  const { project, draft, savedPlan } = workspace;
  const edited = Object.keys(edit).length > 0 ? { ...project, ...edit } : project;
  const plan = await workspace.atlas.askAbout(
    edited,
    (engine) => engine.call('changedPlan', draft, change),
    FAILURE,
  );
  if (!plan || !isStillCurrent(workspace, project)) return;
  await workspace.edit(
    { ...edit, locks: locksAfter(edited.locks, change, plan), planId: plan.id },
    { plans: [withDays(plan, edited.settings.collectionDays, savedPlan)] },
  );
}

export async function breakDown(
  workspace: OpenProject,
  vehicleId: string,
  atS: number,
): Promise<void> {
  const { project, draft } = workspace;
  activity.report('Sharing out the stops…');
  const result = await workspace.atlas.askAbout(
    project,
    (engine) => engine.call('shareOut', draft, vehicleId, atS),
    FAILURE,
  );
  if (!result || !isStillCurrent(workspace, project)) return;
  const { edit, plan, movedCount, leftOutCount } = result;
  await workspace.edit({ ...edit, planId: plan.id }, { plans: [plan] });
  workspace.selection = { route: null, item: null };
  activity.report(
    `Shared out ${counted(movedCount, 'order')}`,
    leftOutCount > 0
      ? [
          `${counted(leftOutCount, 'order fits', 'orders fit')} nowhere without breaking a rule. See the list under Plan.`,
        ]
      : [],
  );
}
