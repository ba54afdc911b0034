<script lang="ts">
  import { Lock, LockOpen, Move, TriangleAlert } from '@lucide/svelte';
  import { formatClock } from '../../../shared/base/units';
  import { lockedCountOf } from '../../../shared/model/locks';
  import { withRouteLock } from '../../../shared/planning/editing/lock-edits';
  import { ownersOf } from '../../../shared/planning/routes/draft';
  import { amountText, measuresInUse } from '../../../shared/sheets/figures/measures';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { Proposal } from '../../state/proposal.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import { statusesOf } from '../../state/under-way';
  import KeepOn from './KeepOn.svelte';

  interface Props {
    doc: ProjectDocument;
    queries: ProjectQueries;
    proposal: Proposal;
    ids: string[];
  }

  const { doc, queries, proposal, ids }: Props = $props();

  const { project, savedPlan, draft, vehicles } = $derived(doc);
  const { locks } = $derived(project);
  const only = $derived(ids.length === 1 ? ids[0] : null);
  const vehicleIdByVisit = $derived(ownersOf(draft));
  const vehicle = $derived(vehicles.find(({ id }) => id === vehicleIdByVisit.get(only ?? '')));
  const visit = $derived(
    savedPlan?.routes.flatMap(({ visits }) => visits).find(({ id }) => id === only),
  );
  const place = $derived(draft.get(vehicle?.id ?? '')?.findIndex(({ id }) => id === only) ?? 0);
  const isLocked = $derived(vehicle !== undefined && place < lockedCountOf(project, vehicle.id));
  const onBoardText = $derived(
    savedPlan &&
      visit &&
      measuresInUse(savedPlan)
        .map((measure) => amountText(visit.onBoard, measure))
        .join(', '),
  );
  const statuses = $derived(statusesOf(project, savedPlan));
  const status = $derived(statuses.get(only ?? ''));
  const openIds = $derived(ids.filter((id) => !statuses.has(id)));
  const orderIds = $derived(openIds.filter((id) => doc.orders.has(id)));
</script>

<div class="card">
  {#if vehicle && visit}
    <p>
      <strong>{vehicle.name}</strong>, {visit.kind === 'order' ? `stop ${visit.stop}, ` : ''}at {formatClock(
        visit.startS,
      )}.
      {#if visit.onBoard.length > 0}<span class="hint">
          Leaves with {onBoardText}.
        </span>{/if}
    </p>
    {#each savedPlan?.breaches.filter(({ id }) => id === only) ?? [] as { message } (message)}
      <p class="bad"><TriangleAlert size={13} /> {message}</p>
    {/each}
  {/if}
  {#if openIds.length === 0}<p class="hint">
      {status ?? 'Done or fixed'}, so it cannot be moved.
    </p>
  {:else if savedPlan}
    <div class="row">
      <button
        class="button"
        aria-keyshortcuts="M"
        title="Or press M, or drag it"
        onclick={() => proposal.proposeMove(ids)}
      >
        <Move size={15} /> Move…
      </button>
      {#if vehicle}
        <button
          class="button"
          onclick={() =>
            doc.edit({
              locks: withRouteLock(locks, vehicle.id, isLocked ? place : place + 1),
            })}
        >
          {#if isLocked}<LockOpen size={15} /> Unlock from here{:else}<Lock size={15} /> Lock up to here{/if}
        </button>
      {/if}
    </div>
  {/if}
  {#if orderIds.length > 0}
    <div class="row">
      <KeepOn {doc} {queries} ids={orderIds} vehicleIdOf={(id) => vehicleIdByVisit.get(id)} />
      {#if only !== null && vehicle && vehicle.type.reloadS !== null && place > 0}
        <button
          class="button"
          onclick={() => proposal.propose({ kind: 'reload', vehicleId: vehicle.id, before: only })}
        >
          {doc.job.words.Renewal} first…
        </button>
      {/if}
    </div>
  {/if}
</div>

<style>
  .row {
    align-items: end;
  }
</style>
