<script lang="ts">
  import { Move, TriangleAlert } from '@lucide/svelte';
  import { distinct } from '../../../shared/base/collections';
  import { counted, formatClock } from '../../../shared/base/units';
  import type { Street } from '../../../shared/model/street-schema';
  import { streetIdOf } from '../../../shared/model/streets';
  import { coverageOf, routesOfStreet, vehicleIdOfStreet } from '../../state/chosen-streets';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { Proposal } from '../../state/proposal.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import KeepOn from './KeepOn.svelte';
  import { proposeStreetMove } from './street-gestures';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    queries: ProjectQueries;
    proposal: Proposal;
    streets: Street[];
  }

  const { doc, selection, queries, proposal, streets }: Props = $props();

  const MOST_SHOWN = 3;

  const { savedPlan } = $derived(doc);
  const ids = $derived(streets.map(({ id }) => id));
  const { served, reasons } = $derived(coverageOf(savedPlan));
  const routes = $derived(distinct(ids.flatMap((id) => routesOfStreet(savedPlan, id))));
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
      {#if routes.length > MOST_SHOWN}On {counted(routes.length, doc.job.words.route)}{:else}
        On {#each routes as route, at (route)}{at > 0 ? ', ' : ''}<button
            class="link"
            onclick={() => selection.select(route, [])}
          >
            {savedPlan.routes[route].vehicle}
          </button>{/each}{/if}, from {formatClock(firstS)}.
    </p>
  {/if}
  {#each faults.slice(0, MOST_SHOWN) as message (message)}
    <p class="bad"><TriangleAlert size={13} /> {message}</p>
  {/each}
  <div class="row">
    <KeepOn {doc} {queries} {ids} vehicleIdOf={(id) => vehicleIdOfStreet(doc, id)} />
    {#if savedPlan}
      <button
        class="button"
        aria-keyshortcuts="M"
        title="Or press M, or drag them onto another {doc.job.words.route}"
        onclick={() => proposeStreetMove(doc, selection, proposal)}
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
