<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import { newVehicleType } from '../../../shared/model/defaults';
  import { withNewType } from '../../../shared/model/fleet';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import DepotForm from './DepotForm.svelte';
  import VehicleTypeForm from './VehicleTypeForm.svelte';
  import { pickDepot } from './depot';
  import type { FleetForms } from './fleet-forms';

  interface Props {
    doc: ProjectDocument;
    mapState: MapState;
    queries: ProjectQueries;
    forms: FleetForms;
  }

  const { doc, mapState, queries, forms }: Props = $props();
  const { Rules, renewsLabel, addDepotLabel } = $derived(forms);

  const { depots, tips, vehicleTypes } = $derived(doc.project);
</script>

{#each { length: Math.max(depots.length, 1) }, index (index)}
  <DepotForm {doc} {mapState} {index} {renewsLabel} kind="depots" />
{/each}
{#if doc.job.usesTips}
  {#each { length: Math.max(tips.length, 1) }, index (index)}
    <DepotForm {doc} {mapState} {index} {renewsLabel} kind="tips" />
  {/each}
  {#if tips.length === 0}<p class="hint">Without a tip, lorries are emptied at the depot.</p>{/if}
{/if}
{#if queries.fit.depotFault}<p class="callout">{queries.fit.depotFault}</p>{/if}
{#each vehicleTypes as type (type.id)}<VehicleTypeForm {doc} {queries} {type}>
    <Rules {doc} {type} />
  </VehicleTypeForm>{/each}
<div class="row">
  <button
    class="button"
    onclick={() => doc.edit(withNewType(doc.project, newVehicleType(doc.job), 1))}
  >
    <Plus size={15} /> Kind of vehicle
  </button>
  {#if depots.length > 0}
    <button class="button" onclick={() => pickDepot(doc, mapState, depots.length)}>
      <Plus size={15} />
      {addDepotLabel}
    </button>
  {/if}
</div>
{#if tips.length > 0}
  <button class="button" onclick={() => pickDepot(doc, mapState, tips.length, 'tips')}>
    <Plus size={15} /> Another tip
  </button>
{/if}
