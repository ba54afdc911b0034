import { UserError } from '../../../shared/base/user-error';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { ProjectQueries } from '../../state/queries.svelte';
import { compareDialog } from './compare-dialog.svelte';

/** Costs the routes that the streets name, and shows them beside the plan. */
export function costPresentRoutes(doc: ProjectDocument, queries: ProjectQueries): Promise<void> {
  const { project, packedRoads } = doc;
  return activity.run(
    'Costing the present routes',
    'The present routes were not costed',
    async ({ worker }) => {
      const plan = packedRoads && (await worker.call('costPresentRoutes', project, packedRoads));
      if (!plan) throw new UserError('No street that can be reached has a present route.');
      queries.presentPlan = plan;
      compareDialog.planId = plan.id;
    },
  );
}
