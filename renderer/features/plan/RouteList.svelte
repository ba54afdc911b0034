<script lang="ts">
  import type { Snippet } from 'svelte';
  import { sumBy } from '../../../shared/base/collections';
  import { counted } from '../../../shared/base/units';
  import type { Plan, PlanRoute } from '../../../shared/model/plan';
  import { propertyCount } from '../../../shared/model/plan-figures';
  import { activity } from '../../state/activity.svelte';
  import { regroupDays } from '../../state/change-days';
  import { cycleDayName } from '../../state/day-names';
  import type { ProjectDocument } from '../../state/document.svelte';
  import { routesByDay } from '../../state/routes-by-day';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import RouteItem from './RouteItem.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    plan: Plan;
    routeActions: Snippet<[route: PlanRoute, vehicleId: string]>;
  }

  const { doc, selection, plan, routeActions }: Props = $props();

  const days = $derived(routesByDay(plan));
</script>

<ul aria-label="Routes">
  {#each days as [day, indices] (day)}
    {#if day > 0}
      {@const properties = sumBy(indices, (index) => propertyCount(plan.routes[index]))}
      <li class="day">
        <h3>{cycleDayName(doc, plan.routes[indices[0]])}</h3>
        <span class="hint">
          {counted(indices.length, doc.job.words.route)}{properties > 0
            ? ` · ${counted(properties, 'property', 'properties')}`
            : ''}
        </span>
      </li>
    {/if}
    {#each indices as index (index)}
      <RouteItem {doc} {selection} {plan} {index} {routeActions} />
    {/each}
  {/each}
</ul>
{#if days.some(([day]) => day > 0)}
  <p class="hint">
    <button
      class="link"
      disabled={activity.current !== null}
      onclick={() => regroupDays(doc, plan)}
    >
      Group the {doc.job.words.routes} into days afresh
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
