<script lang="ts">
  import { Columns2 } from '@lucide/svelte';
  import type { Plan } from '../../shared/model/plan';
  import { resizedFleet } from '../../shared/planning/advice/fleet-sizes';
  import { oneFewer, oneMore } from '../../shared/planning/advice/what-if';
  import { planWhatIf } from '../plan/plan-routes';
  import { JOB_WORDS } from '../ui/job-words';
  import type { Workspace } from '../workspace/workspace.svelte';

  const { workspace, plan }: { workspace: Workspace; plan: Plan } = $props();

  const { project, atlas } = $derived(workspace);
  const isDeliveries = $derived(project.job === 'deliveries');
  const noun = $derived(JOB_WORDS[project.job].fleet[0]);
  const fewer = $derived(isDeliveries ? oneFewer(project, plan) : resizedFleet(project, plan, -1));
  const more = $derived(isDeliveries ? oneMore(project) : resizedFleet(project, plan, 1));
  const otherId = $derived(
    atlas.presentPlan?.id ?? project.keptPlans.findLast(({ id }) => id !== plan.id)?.id,
  );
</script>

<div class="field" role="group" aria-label="What if">
  What if I had…
  <div class="row">
    <button
      class="button"
      disabled={!fewer}
      onclick={() => fewer && planWhatIf(workspace, `One ${noun} fewer`, fewer)}
    >
      One fewer
    </button>
    <button
      class="button"
      disabled={!more}
      onclick={() => more && planWhatIf(workspace, `One ${noun} more`, more)}
    >
      One more
    </button>
    <button
      class="button"
      disabled={otherId === undefined}
      onclick={() => (workspace.comparedId = otherId ?? null)}
    >
      <Columns2 size={14} /> Compare
    </button>
  </div>
</div>

<style>
  .button {
    color: var(--ink);
    font-size: 13px;
  }
</style>
