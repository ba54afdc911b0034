<script lang="ts">
  import { withType } from '../../../shared/model/fleet';
  import type { ProjectVehicleType } from '../../../shared/model/fleet-schema';
  import { MAX_AMOUNT, VOLUME, withAmount } from '../../../shared/model/loads';
  import type { ProjectDocument } from '../../state/document.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import { numberFrom } from '../../ui/field-kinds';

  interface Props {
    doc: ProjectDocument;
    type: ProjectVehicleType;
    /** The index of the first measure to show. */
    from: number;
  }

  const { doc, type, from }: Props = $props();
</script>

{#each doc.project.measures as { id, name, unit }, measure (id)}
  {#if measure >= from}
    <OptionalAmount
      label="{measure === VOLUME ? 'Holds' : name} ({unit})"
      kind={numberFrom(0.01, MAX_AMOUNT)}
      size={1}
      placeholder="No limit"
      value={type.capacity.at(measure) ?? null}
      onCommit={(amount) =>
        doc.edit(
          withType(doc.project, type.id, { capacity: withAmount(type.capacity, measure, amount) }),
        )}
    />
  {/if}
{/each}
