<script lang="ts">
  import { Lock, LockOpen } from '@lucide/svelte';
  import { counted, DAY_S, formatClock } from '../../../shared/base/units';
  import { lockedCountOf } from '../../../shared/model/locks';
  import type { PlanRoute } from '../../../shared/model/plan';
  import { dayName } from '../../../shared/planning/days/collection-days';
  import { withRouteLock } from '../../../shared/planning/editing/lock-edits';
  import { activity } from '../../state/activity.svelte';
  import { moveToDay } from '../../state/change-days';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { Proposal } from '../../state/proposal.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import { TIME } from '../../ui/field-kinds';
  import { destinations } from '../../ui/vehicle-options';
  import { breakDown } from './break-down';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    queries: ProjectQueries;
    proposal: Proposal;
    route: PlanRoute;
    vehicleId: string;
  }

  const { doc, selection, queries, proposal, route, vehicleId }: Props = $props();

  let brokeAtS = $state<number | null>(null);

  const { project } = $derived(doc);
  const hasStops = $derived(!doc.job.streets);
  const days = $derived.by(() => {
    const count = doc.job.cycleDays(project) ?? 0;
    return Array.from({ length: count }, (_, at): [number, string] => [
      at + 1,
      dayName(at + 1, count),
    ]);
  });
  const isLocked = $derived(lockedCountOf(project, vehicleId) === Infinity);
  const otherId = $derived(destinations(doc).find(([id]) => id !== vehicleId)?.[0]);
  const endS = $derived(route.startS + route.durationS);
  /** On a night shift, a time in the small hours is the next day's. */
  const inPlanDay = (timeS: number): number => (timeS + DAY_S <= endS ? timeS + DAY_S : timeS);

  function askWhen(): void {
    const now = new Date();
    const nowS = inPlanDay(3600 * now.getHours() + 60 * now.getMinutes());
    brokeAtS = nowS > route.startS && nowS < endS ? nowS : Math.floor(route.startS / 60) * 60;
  }

  function share(atS: number): void {
    void breakDown(doc, selection, queries, { vehicleId, atS, goodsFrom: 'vehicle' });
    brokeAtS = null;
  }
</script>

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
    <button class="button" onclick={() => proposal.propose({ kind: 'merge', vehicleId, otherId })}>
      Merge…
    </button>
    <button class="button" onclick={() => proposal.propose({ kind: 'swap', vehicleId, otherId })}>
      Swap…
    </button>
    {#if hasStops}<button class="button wide" onclick={askWhen}> It has broken down… </button>{/if}
  {/if}
  {#if route.day}
    <div class="wide">
      <Choice
        label="Collection day"
        options={days}
        value={route.day}
        onCommit={(day) => moveToDay(doc, route, day)}
      />
    </div>
  {/if}
</fieldset>
{#if brokeAtS !== null}
  {@const atS = brokeAtS}
  {@const leftCount = route.visits.filter(
    ({ kind, startS }) => kind === 'order' && startS > atS,
  ).length}
  <Dialog
    title="{route.vehicle} has broken down"
    onCancel={() => (brokeAtS = null)}
    onSubmit={() => share(atS)}
  >
    <Field
      label="At what time?"
      kind={TIME}
      value={atS}
      onCommit={(timeS) => (brokeAtS = inPlanDay(timeS))}
    />
    <p class="hint">
      At {formatClock(atS)} it has {counted(leftCount, 'order')} left. They go into the other routes wherever
      they break no rule, and no other stop changes its place.
    </p>
    {#snippet actions()}
      <button type="button" class="button" onclick={() => (brokeAtS = null)}>Cancel</button>
      <button class="button primary" disabled={leftCount === 0}>Share out its stops</button>
    {/snippet}
  </Dialog>
{/if}

<style>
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
