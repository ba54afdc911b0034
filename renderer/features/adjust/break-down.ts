import { counted } from '../../../shared/base/units';
import type { Breakdown } from '../../../shared/planning/editing/breakdown';
import { activity } from '../../state/activity.svelte';
import { isStillCurrent, REROUTE_FAILURE } from '../../state/apply-change';
import type { ProjectDocument } from '../../state/document.svelte';
import type { ProjectQueries } from '../../state/queries.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';

export async function breakDown(
  doc: ProjectDocument,
  selection: SelectionState,
  queries: ProjectQueries,
  breakdown: Breakdown,
): Promise<void> {
  const { project } = doc;
  activity.report('Sharing out the stops…');
  const result = await queries.askAboutPlan(
    doc,
    (worker) => worker.call('breakDown', breakdown),
    REROUTE_FAILURE,
  );
  if (!result || !isStillCurrent(doc, project)) return;
  const { edit, plan, movedCount, leftOutCount } = result;
  await doc.edit({ ...edit, planId: plan.id }, { plans: [plan] });
  selection.set({ route: null, item: null });
  activity.report(
    `Shared out ${counted(movedCount, 'order')}`,
    leftOutCount > 0
      ? [
          `${counted(leftOutCount, 'order fits', 'orders fit')} nowhere without breaking a rule. See the list under Plan.`,
        ]
      : [],
  );
}
