<script lang="ts">
  import { Plus, Upload } from '@lucide/svelte';
  import { counted, SPEED_UNITS } from '../../shared/base/units';
  import { MAX_COLLECTION_DAYS } from '../../shared/model/street-schema';
  import PositionReview from '../customers/PositionReview.svelte';
  import { addOrder } from '../customers/order-edits';
  import HeldRows from '../import/HeldRows.svelte';
  import { importOrders } from '../import/import-orders';
  import Fold from '../ui/Fold.svelte';
  import { numberFrom } from '../ui/field-kinds';
  import type { Workspace } from '../workspace/workspace.svelte';
  import SettingField from './SettingField.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const { settings, orders } = $derived(workspace.project);
  const speed = $derived(SPEED_UNITS[settings.units]);
</script>

<Fold
  title="Collecting"
  summary="{settings.kgPerProperty} kg · {settings.liftS} s a lift · {counted(
    settings.collectionDays,
    'day',
  )}"
>
  <div class="row">
    <SettingField
      {workspace}
      name="kgPerProperty"
      label="Weight in a bin (kg)"
      kind={numberFrom(0, 1000)}
    />
    <SettingField
      {workspace}
      name="setOutShare"
      label="Bins put out (%)"
      kind={numberFrom(0, 100)}
      size={0.01}
    />
  </div>
  <div class="row">
    <SettingField {workspace} name="liftS" label="Seconds a lift" kind={numberFrom(0, 3600)} />
    <SettingField
      {workspace}
      name="collectingKmh"
      label="Between bins ({speed.name})"
      kind={numberFrom(1, 60)}
      size={speed.kmh}
    />
  </div>
  <div class="row">
    <SettingField
      {workspace}
      name="propertiesPerKm"
      label="Properties a km, if unknown"
      kind={numberFrom(0, 5000)}
    />
    <SettingField
      {workspace}
      name="collectionDays"
      label="Collection days"
      kind={numberFrom(1, MAX_COLLECTION_DAYS, true)}
    />
  </div>
</Fold>
<Fold
  title="Bins and trade customers"
  summary={orders.length > 0 ? counted(orders.length, 'bin') : 'None'}
>
  <p class="hint">
    They are collected in the same rounds as the streets. Each needs an address or a position, and a
    weight.
  </p>
  <div class="row">
    <button class="button" onclick={() => importOrders(workspace)}>
      <Upload size={15} /> Import a list
    </button>
    <button class="button" onclick={() => addOrder(workspace)}><Plus size={15} /> Add one</button>
  </div>
</Fold>
<HeldRows {workspace} />
{#if workspace.roads && orders.length > 0}<PositionReview {workspace} />{/if}
