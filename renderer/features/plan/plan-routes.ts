import type { FleetChange } from '../../../shared/model/day-schema';
import type { Plan } from '../../../shared/model/plan';
import type { Project } from '../../../shared/model/project';
import { withFleet } from '../../../shared/planning/advice/what-if';
import { withDays } from '../../../shared/planning/days/collection-days';
import { dayChanges } from '../../../shared/planning/days/day-changes';
import { daysByVehicle } from '../../../shared/planning/problem/moving-costs';
import { aimName } from '../../../shared/sheets/comparisons';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { PanelState } from '../../state/panel-state.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import { compareDialog } from './compare-dialog.svelte';
import { keptAs, keptWith } from './kept-plans';
import { search } from './search';
import { searchResults } from './search-results.svelte';
import { searchSecondsOf } from './search-time';

/** What the Plan button does. */
export function planRoutes(
  doc: ProjectDocument,
  selection: SelectionState,
  panel: PanelState,
): Promise<void> {
  const { project } = doc;
  return run(doc, selection, panel, project, 'afresh', (plan) =>
    adoptPlan(doc, aimName(project.job, project.settings.aim), plan),
  );
}

/** Adds the new streets to the routes as they are, and notes whose collection day changes. */
export function fitInStreets(
  doc: ProjectDocument,
  selection: SelectionState,
  panel: PanelState,
  before: Plan,
): Promise<void> {
  return run(doc, selection, panel, doc.project, 'fit-in', (plan) => {
    if (plan.job === 'refuse')
      searchResults.moved = { planId: plan.id, changes: dayChanges(before, plan) };
    return adoptPlan(doc, 'With the new streets', plan);
  });
}

/** Plans for another fleet, and shows the result beside the plan on show, which stays as it is. */
export function planWhatIf(
  doc: ProjectDocument,
  selection: SelectionState,
  panel: PanelState,
  name: string,
  fleet: FleetChange,
): Promise<void> {
  const project = { ...doc.project, ...withFleet(doc.project, fleet) };
  return run(doc, selection, panel, project, 'what-if', async (plan) => {
    await doc.edit({ keptPlans: keptWith(doc, [keptAs(name, plan, project)]) }, { plans: [plan] });
    compareDialog.planId = plan.id;
  });
}

function adoptPlan(doc: ProjectDocument, name: string, plan: Plan): Promise<void> {
  const keptPlans = keptWith(doc, [keptAs(name, plan, doc.project)]);
  return doc.edit({ planId: plan.id, keptPlans }, { plans: [plan] });
}

async function run(
  doc: ProjectDocument,
  selection: SelectionState,
  panel: PanelState,
  project: Project,
  kind: 'afresh' | 'fit-in' | 'what-if',
  keep: (plan: Plan) => Promise<void>,
): Promise<void> {
  const { draft, savedPlan } = doc;
  const keepsDays = kind === 'fit-in' || project.locks.routes.length > 0;
  panel.openStep = 'plan';
  selection.clear();
  await activity.run('Working out travel times', 'No new plan was made', (running) =>
    search(doc, running, {
      project,
      start: {
        draft,
        // A what-if starts from the saved routes, so that a difference comes from the fleet and not from chance.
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
