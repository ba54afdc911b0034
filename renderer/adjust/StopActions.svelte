<script lang="ts">
  import { Lock, LockOpen, Move, TriangleAlert } from '@lucide/svelte';
  import { formatClock, formatWeight } from '../../shared/base/units';
  import { withRouteLock } from '../../shared/planning/editing/lock-edits';
  import { lockedCountOf } from '../../shared/planning/problem/locked-work';
  import { JOB_WORDS } from '../ui/job-words';
  import type { Workspace } from '../workspace/workspace.svelte';
  import KeepOn from './KeepOn.svelte';

  const { workspace, ids }: { workspace: Workspace; ids: string[] } = $props();

  const { project, savedPlan, draft, vehicles, proposal } = $derived(workspace);
  const { locks } = $derived(project);
  const only = $derived(ids.length === 1 ? ids[0] : null);
  const vehicleIdByStop = $derived(
    new Map([...draft].flatMap(([vehicleId, stops]) => stops.map(({ id }) => [id, vehicleId]))),
  );
  const vehicle = $derived(vehicles.find(({ id }) => id === vehicleIdByStop.get(only ?? '')));
  const visit = $derived(
    savedPlan?.routes.flatMap(({ visits }) => visits).find(({ id }) => id === only),
  );
  const place = $derived(draft.get(vehicle?.id ?? '')?.findIndex(({ id }) => id === only) ?? 0);
  const isLocked = $derived(vehicle !== undefined && place < lockedCountOf(project, vehicle.id));
  const orderIds = $derived(ids.filter((id) => workspace.orders.has(id)));
</script>

<div class="card">
  {#if vehicle && visit}
    <p>
      <strong>{vehicle.name}</strong>, {visit.kind === 'order' ? `stop ${visit.stop}, ` : ''}at {formatClock(
        visit.startS,
      )}.
      {#if visit.onBoardKg !== null}<span class="hint">
          Leaves with {formatWeight(visit.onBoardKg)}.
        </span>{/if}
    </p>
    {#each savedPlan?.breaches.filter(({ id }) => id === only) ?? [] as { message } (message)}
      <p class="bad"><TriangleAlert size={13} /> {message}</p>
    {/each}
  {/if}
  {#if savedPlan}
    <div class="row">
      <button
        class="button"
        aria-keyshortcuts="M"
        title="Or press M, or drag it"
        onclick={() => proposal.pickUp(ids)}
      >
        <Move size={15} /> Move…
      </button>
      {#if vehicle}
        <button
          class="button"
          onclick={() =>
            workspace.edit({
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
      <KeepOn {workspace} ids={orderIds} vehicleIdOf={(id) => vehicleIdByStop.get(id)} />
      {#if only !== null && vehicle && vehicle.type.reloadS !== null && place > 0}
        <button
          class="button"
          onclick={() => proposal.propose({ kind: 'reload', vehicleId: vehicle.id, before: only })}
        >
          {JOB_WORDS[project.job].Renewal} first…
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
