<script lang="ts">
  import { Ban, Trash2, Undo2 } from '@lucide/svelte';
  import { formatLength, SPEED_UNITS } from '../../../shared/base/units';
  import type { Units } from '../../../shared/base/units';
  import { lineLengthM } from '../../../shared/geometry/geo';
  import { NO_CHANGE } from '../../../shared/roads/edits/road-edits';
  import type { RoadChange } from '../../../shared/roads/edits/road-edits';
  import type { PickedRoad } from '../../map/road-at';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import { NAME, numberFrom } from '../../ui/field-kinds';
  import { LIMIT_FIELDS } from '../../ui/limit-fields';
  import { describeRoad, mappedLimit, oneWayLabel } from './describe-road';
  import type { RoadEditor } from './road-editor.svelte';

  const { editor, road, units }: { editor: RoadEditor; road: PickedRoad; units: Units } = $props();

  const ACCESS: [RoadChange['access'], string][] = [
    [null, 'As mapped'],
    ['closed', 'Closed'],
    ['open', 'Open to all'],
  ];

  const { name, line, mapped, drawnId } = $derived(road);
  const change = $derived(editor.change ?? NO_CHANGE);
  const editId = $derived(drawnId ?? editor.change?.id);
  const directions = $derived<[RoadChange['direction'], string][]>([
    [null, 'As mapped'],
    ['both', 'Two-way'],
    ['forward', oneWayLabel(line, 'forward')],
    ['backward', oneWayLabel(line, 'backward')],
  ]);
</script>

<section aria-label="Road">
  {#if mapped}
    <div>
      <h2>{name}</h2>
      <p class="hint">
        {formatLength(lineLengthM(line), units)}. {describeRoad(mapped, line, units)}.
      </p>
    </div>
  {:else}
    <Field label="Name" kind={NAME} value={name} onCommit={(text) => editor.rename(text)} />
  {/if}
  <div class="row">
    <Choice
      label="Access"
      options={ACCESS}
      value={change.access}
      onCommit={(access) => editor.setChange({ access })}
    />
    <OptionalAmount
      label="Speed ({SPEED_UNITS[units].name})"
      kind={numberFrom(1, 130)}
      size={SPEED_UNITS[units].kmh}
      placeholder="As mapped"
      value={change.speedKmh}
      onCommit={(speedKmh) => editor.setChange({ speedKmh })}
    />
  </div>
  <Choice
    label="Direction"
    options={directions}
    value={change.direction}
    onCommit={(direction) => editor.setChange({ direction })}
  />
  <div class="row">
    {#each LIMIT_FIELDS as field (field.key)}
      <OptionalAmount
        label="{field.label} ({field.unit})"
        kind={numberFrom(0, 100)}
        size={field.size}
        placeholder={String((mapped && mappedLimit(mapped, field)) ?? 'Any')}
        value={change[field.key]}
        onCommit={(limit) => editor.setChange({ [field.key]: limit })}
      />
    {/each}
  </div>
  {#if mapped && LIMIT_FIELDS.some((field) => mappedLimit(mapped, field))}
    <p class="hint">Enter 0 to lift a limit that is no longer there.</p>
  {/if}
  <div class="row">
    <button class="button" onclick={() => editor.startBanningTurn()}>
      <Ban size={15} /> Ban a turn
    </button>
    <button class="button" disabled={!editId} onclick={() => editId && editor.remove(editId)}>
      {#if drawnId}<Trash2 size={15} /> Delete the road{:else}<Undo2 size={15} /> Undo my changes{/if}
    </button>
  </div>
</section>

<style>
  section {
    display: grid;
    gap: 10px;
  }
  h2 {
    font-size: 14px;
    overflow-wrap: anywhere;
  }
</style>
