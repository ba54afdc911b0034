<script lang="ts">
  import { Lock, LockOpen } from '@lucide/svelte';
  import { formatClock } from '../../../shared/base/units';
  import { lockedCountOf } from '../../../shared/model/locks';
  import type { PlanRoute } from '../../../shared/model/plan';
  import { dayName } from '../../../shared/planning/days/collection-days';
  import { intervalOf } from '../../../shared/planning/days/frequency-days';
  import type { Breakdown } from '../../../shared/planning/editing/breakdown';
  import { withRouteLock } from '../../../shared/planning/editing/lock-edits';
  import { activity } from '../../state/activity.svelte';
  import { moveToDay } from '../../state/change-days';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { Proposal } from '../../state/proposal.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import { breakDown, breakdownTimeOf } from '../../state/under-way';
  import Choice from '../../ui/Choice.svelte';
  import { destinations } from '../../ui/vehicle-options';
  import BreakdownDialog from './BreakdownDialog.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    queries: ProjectQueries;
    proposal: Proposal;
    route: PlanRoute;
    vehicleId: string;
  }

  const { doc, selection, queries, proposal, route, vehicleId }: Props = $props();

  let isAsking = $state(false);

  const { project } = $derived(doc);
  const hasStops = $derived(!doc.job.streets);
  const days = $derived.by(() => {
    const count = doc.job.cycleDays(project) ?? 0;
    return Array.from({ length: intervalOf(route.frequency, count) }, (_, at): [number, string] => [
      at + 1,
      dayName(at + 1, count, route.frequency),
    ]);
  });
  const isLocked = $derived(lockedCountOf(project, vehicleId) === Infinity);
  const otherId = $derived(destinations(doc).find(([id]) => id !== vehicleId)?.[0]);
  const brokeAtS = $derived(breakdownTimeOf(project, vehicleId));

  function share(breakdown: Omit<Breakdown, 'vehicleId'>): void {
    void breakDown(doc, queries, { ...breakdown, vehicleId });
    isAsking = false;
    selection.clear();
  }
</script>

{#if brokeAtS !== null}<p class="hint">
    It broke down at {formatClock(brokeAtS)}, and takes no more work today.
  </p>{:else}
  <fieldset
    aria-label="{route.vehicle}’s route"
    disabled={activity.current !== null}
    style:--columns={hasStops ? 4 : 3}
  >
    <button
      class="button"
      onclick={() =>
        doc.edit({ locks: withRouteLock(project.locks, vehicleId, isLocked ? 0 : null) })}
    >
      {#if isLocked}<LockOpen size={14} /> Unlock{:else}<Lock size={14} /> Lock{/if}
    </button>
    {#if hasStops}
      <button class="button" onclick={() => proposal.propose({ kind: 'reverse', vehicleId })}>
        Reverse…
      </button>
    {/if}
    {#if otherId !== undefined}
      <button
        class="button"
        onclick={() => proposal.propose({ kind: 'merge', vehicleId, otherId })}
      >
        Merge…
      </button>
      <button class="button" onclick={() => proposal.propose({ kind: 'swap', vehicleId, otherId })}>
        Swap…
      </button>
    {/if}
    {#if doc.job.hasCalendar}<button class="button wide" onclick={() => (isAsking = true)}>
        It has broken down…
      </button>{/if}
    {#if route.day && route.frequency !== 'daily'}
      <div class="wide">
        <Choice
          label={route.frequency ? 'Day' : 'Collection day'}
          options={days}
          value={route.day}
          onCommit={(day) => moveToDay(doc, route, day)}
        />
      </div>
    {/if}
  </fieldset>
{/if}
{#if isAsking}<BreakdownDialog
    {project}
    {route}
    onCancel={() => (isAsking = false)}
    onSubmit={share}
  />{/if}

<style>
  p {
    padding: 4px 8px 8px;
  }
  fieldset {
    display: grid;
    grid-template-columns: repeat(var(--columns), 1fr);
    gap: 6px;
    padding: 6px 8px 8px;
  }
  fieldset .button {
    height: 28px;
    gap: 4px;
    padding: 0 4px;
    font-size: 12px;
  }
  .wide {
    grid-column: 1 / -1;
  }
</style>
