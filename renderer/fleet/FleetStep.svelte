<script lang="ts">
  import { MapPin, Plus } from '@lucide/svelte';
  import { newVehicleType } from '../../shared/project/defaults';
  import type { ProjectVehicleType } from '../../shared/project/project';
  import { POSITION } from '../ui/field-kinds';
  import Field from '../ui/Field.svelte';
  import type { Workspace } from '../workspace/workspace.svelte';
  import { moveDepot, pickDepot } from './depot';
  import VehicleTypeForm from './VehicleTypeForm.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const { depots, vehicleTypes, job } = $derived(workspace.project);

  const isPlacing = $derived(workspace.tool?.name === 'depot');

  function setTypes(types: ProjectVehicleType[]): void {
    void workspace.edit({ vehicleTypes: types });
  }
</script>

<div class="depot">
  <Field
    label="Depot position"
    kind={POSITION}
    placeholder="Latitude, longitude"
    value={depots.at(0) ?? null}
    onCommit={(position) => moveDepot(workspace, position)}
  />
  <button
    class="button"
    aria-pressed={isPlacing}
    onclick={() => (isPlacing ? (workspace.tool = null) : pickDepot(workspace))}
  >
    <MapPin size={15} /> Pick on map
  </button>
</div>
{#if workspace.atlas.fit.depotFault}<p class="callout">{workspace.atlas.fit.depotFault}</p>{/if}
{#each vehicleTypes as type, index (type.id)}
  <VehicleTypeForm
    {type}
    onChange={(changed) => setTypes(vehicleTypes.with(index, changed))}
    onRemove={vehicleTypes.length > 1 ? () => setTypes(vehicleTypes.toSpliced(index, 1)) : null}
  />
{/each}
<button
  class="button"
  onclick={() => setTypes([...vehicleTypes, { ...newVehicleType(job), count: 1 }])}
>
  <Plus size={15} /> Add another kind of vehicle
</button>

<style>
  .depot {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 8px;
  }
  .depot button {
    /* Level with the input, under its label. */
    margin-top: calc(1.45 * 12px + 3px);
  }
  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--chosen);
  }
</style>
