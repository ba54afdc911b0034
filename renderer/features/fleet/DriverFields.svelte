<script lang="ts">
  import { distinct } from '../../../shared/base/collections';
  import { driverNameOf, withDriver } from '../../../shared/model/drivers';
  import type { FleetVehicle } from '../../../shared/model/fleet';
  import type { ProjectVehicleType } from '../../../shared/model/fleet-schema';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import Fold from '../../ui/Fold.svelte';
  import { TEXT } from '../../ui/field-kinds';

  const { doc, type }: { doc: ProjectDocument; type: ProjectVehicleType } = $props();

  /** With more vehicles than this, one is chosen from a list. */
  const MOST_LISTED = 6;

  let chosenId = $state<string | null>(null);

  const vehicles = $derived(doc.vehicles.filter((vehicle) => vehicle.type === type));
  const chosen = $derived(vehicles.find(({ id }) => id === chosenId) ?? vehicles[0]);
  const driverOf = (id: string): string => driverNameOf(doc.project, id);
</script>

{#snippet field({ id, name }: FleetVehicle)}
  <Field
    label="Driver of {name}"
    kind={TEXT}
    placeholder="Optional"
    value={driverOf(id)}
    onCommit={(driver) => doc.edit(withDriver(doc.project, id, driver))}
  />
{/snippet}

{#if vehicles.length > 0}
  <Fold
    title="Drivers"
    summary={distinct(vehicles.map(({ id }) => driverOf(id)))
      .filter(Boolean)
      .join(', ')}
  >
    {#if vehicles.length > MOST_LISTED}
      <div class="row">
        <Choice
          label="Driver for"
          options={vehicles.map(({ id, name }) => [
            id,
            [name, driverOf(id)].filter(Boolean).join(': '),
          ])}
          value={chosen.id}
          onCommit={(id) => (chosenId = id)}
        />
        {#key chosen.id}{@render field(chosen)}{/key}
      </div>
    {:else}
      <div class="pairs">
        {#each vehicles as vehicle (vehicle.id)}{@render field(vehicle)}{/each}
      </div>
    {/if}
  </Fold>
{/if}

<style>
  .pairs {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
  }
</style>
