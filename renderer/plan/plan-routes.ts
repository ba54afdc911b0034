import type { FleetChange } from '../../shared/model/day-schema';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import { withFleet } from '../../shared/planning/advice/what-if';
import { withDays } from '../../shared/planning/days/collection-days';
import { dayChanges } from '../../shared/planning/days/day-changes';
import { daysByVehicle } from '../../shared/planning/problem/moving-costs';
import { aimName } from '../../shared/sheets/comparisons';
import { keptAs, keptWith } from '../compare/kept-plans';
import { activity } from '../ui/activity.svelte';
import { NOTHING_SELECTED } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace.svelte';
import { findings } from './findings.svelte';
import { search } from './search';
import { searchSecondsOf } from './search-time';

/** What the Plan button does. */
export function planRoutes(workspace: Workspace): Promise<void> {
  const { project } = workspace;
  return run(workspace, project, 'afresh', (plan) =>
    takeUp(workspace, aimName(project.job, project.settings.aim), plan),
  );
}

/** Adds the new streets to the routes as they are, and notes whose collection day changes. */
export function fitInStreets(workspace: Workspace, before: Plan): Promise<void> {
  return run(workspace, workspace.project, 'fit-in', (plan) => {
    if (plan.job === 'refuse')
      findings.moved = { planId: plan.id, changes: dayChanges(before, plan) };
    return takeUp(workspace, 'With the new streets', plan);
  });
}

/** Plans for another fleet, and shows the result beside the plan on show, which stays as it is. */
export function planWhatIf(workspace: Workspace, name: string, fleet: FleetChange): Promise<void> {
  const project = { ...workspace.project, ...withFleet(workspace.project, fleet) };
  return run(workspace, project, 'what-if', async (plan) => {
    await workspace.edit(
      { keptPlans: keptWith(workspace, [keptAs(name, plan, project)]) },
      { plans: [plan] },
    );
    workspace.comparedId = plan.id;
  });
}

function takeUp(workspace: Workspace, name: string, plan: Plan): Promise<void> {
  const keptPlans = keptWith(workspace, [keptAs(name, plan, workspace.project)]);
  return workspace.edit({ planId: plan.id, keptPlans }, { plans: [plan] });
}

async function run(
  workspace: Workspace,
  project: Project,
  kind: 'afresh' | 'fit-in' | 'what-if',
  keep: (plan: Plan) => Promise<void>,
): Promise<void> {
  const { draft, savedPlan } = workspace;
  const keepsDays = kind === 'fit-in' || project.locks.routes.length > 0;
  workspace.openStep = 'plan';
  workspace.selection = NOTHING_SELECTED;
  await activity.run('Working out travel times', 'No new plan was made', (job) =>
    search(workspace, job, {
      project,
      start: {
        draft,
        // A what-if carries on from today's routes, so that a difference is the fleet's doing and not luck.
        resumes: kind !== 'afresh',
        keptDays: kind === 'fit-in' && savedPlan ? daysByVehicle(savedPlan) : null,
      },
      seconds: searchSecondsOf(project),
      label: kind === 'fit-in' ? 'Fitting in the new streets' : 'Looking for shorter routes',
      isWatched: kind !== 'what-if',
      keep: (plan) =>
        keep(withDays(plan, project.settings.collectionDays, keepsDays ? savedPlan : null)),
    }),
  );
}
