import { UserError } from '../../shared/base/user-error';
import { activity } from '../ui/activity.svelte';
import type { Workspace } from '../workspace/workspace.svelte';

/** Costs the routes that the streets name, and shows them beside the plan. */
export function costPresentRoutes(workspace: Workspace): Promise<void> {
  const { project, packedRoads } = workspace;
  return activity.run(
    'Costing the present routes',
    'The present routes were not costed',
    async ({ engine }) => {
      const plan = packedRoads && (await engine.call('costPresentRoutes', project, packedRoads));
      if (!plan) throw new UserError('No street that can be reached has a present route.');
      workspace.atlas.presentPlan = plan;
      workspace.comparedId = plan.id;
    },
  );
}
