<script lang="ts">
  import { Columns2 } from '@lucide/svelte';
  import type { Plan } from '../../../shared/model/plan';
  import { resizedFleet } from '../../../shared/planning/advice/fleet-sizes';
  import { oneFewer, oneMore } from '../../../shared/planning/advice/what-if';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { PanelState } from '../../state/panel-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import { compareDialog } from './compare-dialog.svelte';
  import { planWhatIf } from './plan-routes';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    panel: PanelState;
    queries: ProjectQueries;
    plan: Plan;
  }

  const { doc, selection, panel, queries, plan }: Props = $props();

  const { project } = $derived(doc);
  // A dated day takes vehicles off the road. Standing routes change the size of the fleet.
  const { hasCalendar } = $derived(doc.job);
  const noun = $derived(doc.job.words.fleet[0]);
  const fewer = $derived(hasCalendar ? oneFewer(project, plan) : resizedFleet(project, plan, -1));
  const more = $derived(hasCalendar ? oneMore(project) : resizedFleet(project, plan, 1));
  const otherId = $derived(
    queries.presentPlan?.id ?? project.keptPlans.findLast(({ id }) => id !== plan.id)?.id,
  );
</script>

<div class="field" role="group" aria-label="What if">
  What if I had…
  <div class="row">
    <button
      class="button"
      disabled={!fewer}
      onclick={() => fewer && planWhatIf(doc, selection, panel, `One ${noun} fewer`, fewer)}
    >
      One fewer
    </button>
    <button
      class="button"
      disabled={!more}
      onclick={() => more && planWhatIf(doc, selection, panel, `One ${noun} more`, more)}
    >
      One more
    </button>
    <button
      class="button"
      disabled={otherId === undefined}
      onclick={() => (compareDialog.planId = otherId ?? null)}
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
