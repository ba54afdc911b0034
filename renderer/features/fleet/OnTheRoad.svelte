<script lang="ts">
  import { Check, X } from '@lucide/svelte';
  import { hasBrokenDown } from '../../../shared/model/fleet';
  import type { ProjectVehicleType } from '../../../shared/model/fleet-schema';
  import { progressOf } from '../../../shared/model/progress';
  import type { ProjectDocument } from '../../state/document.svelte';

  const { doc, type }: { doc: ProjectDocument; type: ProjectVehicleType } = $props();

  const { offRoad } = $derived(doc.project);
  const { started } = $derived(progressOf(doc.project));
  const own = $derived(doc.vehicles.filter((vehicle) => vehicle.type === type));
</script>

<div class="field" role="group" aria-label="On the road today">
  On the road today
  <div class="switches">
    {#each own as { id, name, usualName, isAvailable } (id)}
      {@const whyFixed = hasBrokenDown(doc.project, id)
        ? 'has broken down'
        : isAvailable && started.has(id)
          ? 'has set out'
          : null}
      <button
        role="switch"
        aria-checked={isAvailable}
        aria-label={name}
        disabled={whyFixed !== null}
        title={whyFixed
          ? `${name} ${whyFixed}`
          : `${isAvailable ? 'Take' : 'Put'} ${name} ${isAvailable ? 'off' : 'back on'} the road for today`}
        onclick={() =>
          doc.edit({
            offRoad: isAvailable ? [...offRoad, id] : offRoad.filter((other) => other !== id),
          })}
      >
        {#if isAvailable}<Check size={12} />{:else}<X size={12} />{/if}{name === usualName
          ? name.slice(type.name.length)
          : name}
      </button>
    {/each}
  </div>
</div>

<style>
  .switches {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }
  button {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 3px 10px 3px 7px;
    border: 1px dashed var(--edge);
    border-radius: 13px;
  }
  [aria-checked='true'] {
    border: 1px solid var(--accent);
    background: var(--chosen);
    color: var(--accent);
    font-weight: 600;
  }
</style>
