<script lang="ts">
  import { MAX_SIZE_M, MAX_VEHICLES, MAX_WEIGHT_KG } from '../../shared/project/project';
  import type { ProjectVehicleType } from '../../shared/project/project';
  import { usualSize } from '../../shared/project/vehicles';
  import { LIMIT_FIELDS } from '../roads/describe-road';
  import { NAME, numberFrom, TIME } from '../ui/field-kinds';
  import Field from '../ui/Field.svelte';
  import OptionalAmount from '../ui/OptionalAmount.svelte';

  interface Props {
    type: ProjectVehicleType;
    onChange: (type: ProjectVehicleType) => void;
    /** Null for the only kind, which must stay. */
    onRemove: (() => void) | null;
  }

  const { type, onChange, onRemove }: Props = $props();

  function bound<Key extends keyof ProjectVehicleType>(
    key: Key,
  ): { value: ProjectVehicleType[Key]; onCommit: (value: ProjectVehicleType[Key]) => void } {
    return { value: type[key], onCommit: (value) => onChange({ ...type, [key]: value }) };
  }
</script>

<div class="card" role="group" aria-label={type.name}>
  <div class="row">
    <Field label="Vehicle" kind={NAME} {...bound('name')} />
    <Field label="How many" kind={numberFrom(0, MAX_VEHICLES, true)} {...bound('count')} />
    <Field label="Carries (kg)" kind={numberFrom(1, MAX_WEIGHT_KG)} {...bound('capacityKg')} />
  </div>
  <div class="row">
    <Field label="Shift starts" kind={TIME} {...bound('shiftStartS')} />
    <Field label="Shift ends" kind={TIME} {...bound('shiftEndS')} />
    <div class="end">
      {#if onRemove}<button class="button" onclick={onRemove}>Remove</button>{/if}
    </div>
  </div>
  <div class="row">
    {#each LIMIT_FIELDS as { key, label, unit, size } (key)}
      <OptionalAmount
        label="{key === 'weightKg' ? 'Laden' : label} ({unit})"
        kind={numberFrom(0.5, key === 'weightKg' ? MAX_WEIGHT_KG / size : MAX_SIZE_M)}
        {size}
        placeholder={String(usualSize(type)[key] / size)}
        {...bound(key)}
      />
    {/each}
  </div>
  <p class="hint">Routes avoid roads that it is too big for. Grey sizes are guesses.</p>
  {#if type.shiftEndS <= type.shiftStartS}<p class="hint">This shift ends on the next day.</p>{/if}
</div>

<style>
  .end {
    display: grid;
    align-content: end;
  }
</style>
