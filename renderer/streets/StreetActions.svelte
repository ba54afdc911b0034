<script lang="ts">
  import { Move, TriangleAlert } from '@lucide/svelte';
  import { distinct } from '../../shared/base/collections';
  import { counted, formatClock } from '../../shared/base/units';
  import type { Street } from '../../shared/model/project';
  import { streetIdOf } from '../../shared/model/streets';
  import KeepOn from '../adjust/KeepOn.svelte';
  import { JOB_WORDS } from '../ui/job-words';
  import { selectionOf } from '../workspace/selection';
  import type { Workspace } from '../workspace/workspace.svelte';
  import { treatmentsOf, vehicleIdOfStreet } from './chosen-streets';
  import { pickUpStreets } from './street-tools';

  const { workspace, streets }: { workspace: Workspace; streets: Street[] } = $props();

  const MOST_SHOWN = 3;

  const { project, savedPlan } = $derived(workspace);
  const ids = $derived(streets.map(({ id }) => id));
  const { served, reasons } = $derived(treatmentsOf(savedPlan));
  const routes = $derived(distinct(ids.flatMap((id) => served.get(id)?.route ?? [])));
  const faults = $derived.by(() => {
    const own = new Set(ids);
    const broken =
      savedPlan?.breaches.filter(({ id }) => id !== null && own.has(streetIdOf(id))) ?? [];
    return distinct([
      ...ids.flatMap((id) => reasons.get(id) ?? []),
      ...broken.map(({ message }) => message),
    ]);
  });
  const firstS = $derived(
    ids.reduce((least, id) => Math.min(least, served.get(id)?.visit.startS ?? Infinity), Infinity),
  );
</script>

<div class="card">
  {#if savedPlan && routes.length > 0}
    <p>
      {#if routes.length > MOST_SHOWN}On {counted(
          routes.length,
          JOB_WORDS[project.job].route,
        )}{:else}
        On {#each routes as route, at (route)}{at > 0 ? ', ' : ''}<button
            class="link"
            onclick={() => (workspace.selection = selectionOf(route, []))}
          >
            {savedPlan.routes[route].vehicle}
          </button>{/each}{/if}, from {formatClock(firstS)}.
    </p>
  {/if}
  {#each faults.slice(0, MOST_SHOWN) as message (message)}
    <p class="bad"><TriangleAlert size={13} /> {message}</p>
  {/each}
  <div class="row">
    <KeepOn {workspace} {ids} vehicleIdOf={(id) => vehicleIdOfStreet(workspace, id)} />
    {#if savedPlan}
      <button
        class="button"
        aria-keyshortcuts="M"
        title="Or press M, or drag them onto another {JOB_WORDS[project.job].route}"
        onclick={() => pickUpStreets(workspace)}
      >
        <Move size={15} /> Move…
      </button>
    {/if}
  </div>
</div>

<style>
  .row {
    align-items: end;
  }
</style>
