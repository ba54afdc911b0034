<script lang="ts">
  import { sumBy } from '../../shared/base/collections';
  import { counted } from '../../shared/base/units';
  import type { Plan } from '../../shared/model/plan';
  import { propertyCount } from '../../shared/model/plan-figures';
  import { dayName } from '../../shared/planning/days/collection-days';
  import { regroupDays } from '../adjust/change-days';
  import { activity } from '../ui/activity.svelte';
  import type { Workspace } from '../workspace/workspace.svelte';
  import RouteItem from './RouteItem.svelte';
  import { routesByDay } from './routes-by-day';

  const { workspace, plan }: { workspace: Workspace; plan: Plan } = $props();

  const days = $derived(routesByDay(plan));
</script>

<ul aria-label="Routes">
  {#each days as [day, indices] (day)}
    {#if day > 0}
      {@const properties = sumBy(indices, (index) => propertyCount(plan.routes[index]))}
      <li class="day">
        <h3>{dayName(day, workspace.project.settings.collectionDays)}</h3>
        <span class="hint">
          {counted(indices.length, 'round')} · {counted(properties, 'property', 'properties')}
        </span>
      </li>
    {/if}
    {#each indices as index (index)}<RouteItem {workspace} {plan} {index} />{/each}
  {/each}
</ul>
{#if days.some(([day]) => day > 0)}
  <p class="hint">
    <button
      class="link"
      disabled={activity.job !== null}
      onclick={() => regroupDays(workspace, plan)}
    >
      Group the rounds into days afresh
    </button>
  </p>
{/if}

<style>
  ul {
    max-height: 46vh;
    margin: -2px -8px;
    overflow-y: auto;
  }
  .day {
    display: flex;
    justify-content: space-between;
    margin: 6px 8px 2px;
    border-bottom: 1px solid var(--line);
    font-size: 12px;
  }
  h3 {
    font-size: 12px;
  }
</style>
