<script lang="ts">
  import { distinct } from '../../../shared/base/collections';
  import type { FleetVehicle } from '../../../shared/model/fleet';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import Fold from '../../ui/Fold.svelte';
  import { TEXT } from '../../ui/field-kinds';

  interface Props {
    /** What each vehicle may be given, as "Driver". */
    noun: string;
    vehicles: FleetVehicle[];
    labelOf: (vehicle: FleetVehicle) => string;
    textOf: (vehicle: FleetVehicle) => string;
    onCommit: (vehicleId: string, text: string) => unknown;
  }

  const { noun, vehicles, labelOf, textOf, onCommit }: Props = $props();

  /** With more vehicles than this, one is chosen from a list. */
  const MOST_LISTED = 6;

  let chosenId = $state<string | null>(null);

  const chosen = $derived(vehicles.find(({ id }) => id === chosenId) ?? vehicles[0]);
</script>

{#snippet field(vehicle: FleetVehicle)}
  <Field
    label="{noun} of {labelOf(vehicle)}"
    kind={TEXT}
    placeholder="Optional"
    value={textOf(vehicle)}
    onCommit={(text) => onCommit(vehicle.id, text)}
  />
{/snippet}

{#if vehicles.length > 0}
  <Fold title="{noun}s" summary={distinct(vehicles.map(textOf)).filter(Boolean).join(', ')}>
    {#if vehicles.length > MOST_LISTED}
      <div class="row">
        <Choice
          label="{noun} for"
          options={vehicles.map((vehicle) => [
            vehicle.id,
            [labelOf(vehicle), textOf(vehicle)].filter(Boolean).join(': '),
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
