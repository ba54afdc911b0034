<script lang="ts">
  import { CircleCheck, RefreshCw } from '@lucide/svelte';
  import { missingForPlan } from '../../shared/project/work';
  import { planTotals } from '../../shared/sheets/summary-sheet';
  import { activity } from '../ui/activity.svelte';
  import type { Workspace } from '../workspace/workspace.svelte';
  import { planRoutes } from './plan-routes';
  import RouteList from './RouteList.svelte';
  import SearchSettings from './SearchSettings.svelte';
  import UnservedList from './UnservedList.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const NEEDS = {
    map: 'Import a map first.',
    depot: 'Place the depot first.',
    vehicles: 'Add at least one vehicle first.',
    work: 'Add the orders or streets first.',
  };

  const { plan, project } = $derived(workspace);
  const lacking = $derived(missingForPlan(project));
</script>

{#if plan}
  {#if workspace.planIsStale}
    <p class="callout">
      The project has changed since this plan was made. Plan again to bring it up to date.
    </p>
  {/if}
  <dl aria-label="Totals">
    {#each planTotals(plan, project.settings.units).slice(1) as [label, value] (label)}
      <div>
        <dt>{label}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
  {#each plan.breaches as { message }, index (index)}<p class="callout bad">{message}</p>{/each}
  <RouteList {workspace} {plan} />
  {#if plan.unserved.length > 0}
    <UnservedList {workspace} {plan} />
  {:else if plan.breaches.length === 0}
    <p class="all-served">
      <CircleCheck size={15} />
      {plan.job === 'gritting'
        ? 'Every street is treated within the shift.'
        : 'Every order is served on time.'}
    </p>
  {/if}
  {#if plan.warnings.length > 0}
    <ul class="callout">
      {#each plan.warnings as warning, index (index)}<li>{warning}</li>{/each}
    </ul>
  {/if}
{:else}
  <p class="hint">
    {lacking
      ? NEEDS[lacking]
      : 'Everything is ready. Press Plan routes and watch them improve. You can stop at any time and keep the best so far.'}
  </p>
{/if}
<fieldset class="row" disabled={activity.job !== null}>
  <SearchSettings {workspace} />
  {#if plan && !lacking}
    <button class="button" onclick={() => planRoutes(workspace)}>
      <RefreshCw size={14} /> Plan again
    </button>
  {/if}
</fieldset>

<style>
  dl {
    display: flex;
    justify-content: space-between;
    padding: 9px 14px;
    border-radius: 9px;
    background: var(--raised);
  }
  dt {
    color: var(--muted);
    font-size: 12px;
  }
  dd {
    font-size: 17px;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    letter-spacing: -0.02em;
  }
  .all-served {
    display: flex;
    align-items: center;
    gap: 6px;
    color: var(--good);
  }
  fieldset {
    align-items: end;
  }
</style>
