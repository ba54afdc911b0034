import { aimName } from '../../../shared/model/aims';
import type { FleetChange, Locks } from '../../../shared/model/day-schema';
import { withFleet } from '../../../shared/model/fleet-changes';
import type { Plan } from '../../../shared/model/plan';
import type { Project } from '../../../shared/model/project';
import { dayChanges } from '../../../shared/planning/days/day-changes';
import type { SearchRequest } from '../../../shared/planning/pipeline/prepared-search';
import { activity } from '../../state/activity.svelte';
import { reroutingSettled } from '../../state/apply-change';
import type { ProjectDocument } from '../../state/document.svelte';
import type { PanelState } from '../../state/panel-state.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import { compareDialog } from './compare-dialog.svelte';
import { keptAs, keptWith } from './kept-plans';
import { search } from './search';
import type { SearchRun } from './search';
import { searchResults } from './search-results.svelte';
import { searchSecondsOf } from './search-time';

/** What the Plan button does. */
export async function planRoutes(
  doc: ProjectDocument,
  selection: SelectionState,
  panel: PanelState,
): Promise<void> {
  // A change that landed during the search would make its plan out of date at once.
  await reroutingSettled();
  const { project } = doc;
  return run(doc, selection, panel, project, 'afresh', (plan, locks) =>
    adoptPlan(doc, aimName(doc.job, project.settings.aim), plan, locks),
  );
}

/** Adds the new streets to the routes as they are, and notes whose collection day changes. */
export function fitInStreets(
  doc: ProjectDocument,
  selection: SelectionState,
  panel: PanelState,
  before: Plan,
): Promise<void> {
  return run(doc, selection, panel, doc.project, 'fit-in', (plan, locks) => {
    if (doc.job.cycleDays(doc.project) !== null)
      searchResults.moved = { planId: plan.id, changes: dayChanges(before, plan) };
    return adoptPlan(doc, 'With the new streets', plan, locks);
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
  // It starts from the saved routes, so that a difference comes from the fleet and not from chance.
  return run(doc, selection, panel, project, 'resume', async (plan) => {
    await doc.edit({ keptPlans: keptWith(doc, [keptAs(name, plan, project)]) }, { plans: [plan] });
    compareDialog.planId = plan.id;
  });
}

function adoptPlan(
  doc: ProjectDocument,
  name: string,
  plan: Plan,
  locks: Locks | null,
): Promise<void> {
  const keptPlans = keptWith(doc, [keptAs(name, plan, doc.project)]);
  return doc.edit({ planId: plan.id, keptPlans, ...(locks && { locks }) }, { plans: [plan] });
}

async function run(
  doc: ProjectDocument,
  selection: SelectionState,
  panel: PanelState,
  project: Project,
  start: SearchRequest['start'],
  keep: SearchRun['keep'],
): Promise<void> {
  panel.openStep = 'plan';
  selection.clear();
  await activity.run('Working out travel times', 'No new plan was made', (running) =>
    search(doc, running, {
      project,
      request: { previous: doc.savedPlan, start },
      seconds: searchSecondsOf(project),
      label: start === 'fit-in' ? 'Fitting in the new streets' : 'Looking for shorter routes',
      // The plan for another fleet is not drawn over this one's.
      isWatched: project === doc.project,
      keep,
    }),
  );
}
