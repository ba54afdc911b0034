<script lang="ts">
  import { counted } from '../../../shared/base/units';
  import { typesInUse } from '../../../shared/model/fleet';
  import { NARROW_M } from '../../../shared/model/streets';
  import { fitsNarrowStreets } from '../../../shared/model/vehicles';
  import { splitAsNeeded } from '../../../shared/planning/advice/relaxations';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { PanelState } from '../../state/panel-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import ListButton from '../../ui/ListButton.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    panel: PanelState;
    queries: ProjectQueries;
  }

  const { doc, selection, panel, queries }: Props = $props();

  const SHOWN = 5;

  const { project, orders } = $derived(doc);
  const { forecast } = $derived(queries.fit);
  const impossible = $derived(forecast?.impossible.filter(({ id }) => orders.has(id)) ?? []);
  const lacksNarrowVehicle = $derived(
    project.streets.some(({ isNarrow }) => isNarrow) &&
      !typesInUse(project).some(fitsNarrowStreets),
  );
</script>

{#if project.heldRows.length > 0}
  <p class="callout">
    {counted(project.heldRows.length, 'row of the file is', 'rows of the file are')} left out until mended,
    under {doc.job.words.WorkStep}.
  </p>
{/if}
{#if lacksNarrowVehicle}
  <p class="callout">
    No vehicle fits the streets that are marked as narrow. Add a kind that is at most {NARROW_M} m wide,
    under Depot and vehicles.
  </p>
{/if}
{#if forecast?.shortfall}<p class="callout">
    {forecast.shortfall}
    <button class="remedy" onclick={() => (panel.openStep = 'fleet')}> Change the vehicles </button>
  </p>{/if}
{#if impossible.length > 0}
  <div class="card" role="group" aria-label="Before you plan">
    <strong>
      {counted(impossible.length, doc.job.words.order)} cannot be served as things stand
    </strong>
    {#each impossible.slice(0, SHOWN) as { id, reason, message } (id)}
      {@const order = orders.get(id)}
      {#if order}
        {@const split = reason === 'capacity' ? splitAsNeeded(project, order).at(0) : undefined}
        <ListButton
          title={[order.ref, order.name].filter(Boolean).join(' · ')}
          detail={message}
          isFault
          onclick={() => selection.select(null, [id])}
        />
        {#if split}<button class="link" onclick={() => doc.edit(split.edit)}>
            {split.label}
          </button>{/if}
      {/if}
    {/each}
    {#if impossible.length > SHOWN}<p class="hint">And {impossible.length - SHOWN} more.</p>{/if}
  </div>
{/if}

<style>
  .remedy {
    text-decoration: underline;
  }
  .card {
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
    padding: 8px 2px;
  }
  strong,
  p.hint,
  .link {
    padding: 0 8px 2px;
  }
</style>
