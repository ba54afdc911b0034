<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import { newVehicleType } from '../../shared/model/defaults';
  import type { Workspace } from '../workspace/workspace.svelte';
  import DepotForm from './DepotForm.svelte';
  import VehicleTypeForm from './VehicleTypeForm.svelte';
  import { pickDepot } from './depot';

  const { workspace }: { workspace: Workspace } = $props();

  const { depots, tips, vehicleTypes, job } = $derived(workspace.project);
</script>

{#each { length: Math.max(depots.length, 1) }, index (index)}<DepotForm
    {workspace}
    {index}
    yards="depots"
  />{/each}
{#if job === 'refuse'}
  {#each { length: Math.max(tips.length, 1) }, index (index)}<DepotForm
      {workspace}
      {index}
      yards="tips"
    />{/each}
  {#if tips.length === 0}<p class="hint">Without a tip, lorries are emptied at the depot.</p>{/if}
{/if}
{#if workspace.atlas.fit.depotFault}<p class="callout">{workspace.atlas.fit.depotFault}</p>{/if}
{#each vehicleTypes as type (type.id)}<VehicleTypeForm {workspace} {type} />{/each}
<div class="row">
  <button
    class="button"
    onclick={() =>
      workspace.edit({ vehicleTypes: [...vehicleTypes, { ...newVehicleType(job), count: 1 }] })}
  >
    <Plus size={15} /> Kind of vehicle
  </button>
  {#if depots.length > 0}
    <button class="button" onclick={() => pickDepot(workspace, depots.length)}>
      <Plus size={15} />
      {job === 'gritting' ? 'Depot or salt store' : 'Another depot'}
    </button>
  {/if}
</div>
{#if tips.length > 0}
  <button class="button" onclick={() => pickDepot(workspace, tips.length, 'tips')}>
    <Plus size={15} /> Another tip
  </button>
{/if}
