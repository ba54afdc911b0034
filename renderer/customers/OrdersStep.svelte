<script lang="ts">
  import { Plus, Upload } from '@lucide/svelte';
  import { counted, formatDuration } from '../../shared/base/units';
  import HeldRows from '../import/HeldRows.svelte';
  import { importOrders } from '../import/import-orders';
  import Field from '../ui/Field.svelte';
  import Fold from '../ui/Fold.svelte';
  import Tick from '../ui/Tick.svelte';
  import { MINUTES } from '../ui/field-kinds';
  import type { Workspace } from '../workspace/workspace.svelte';
  import PositionReview from './PositionReview.svelte';
  import { addOrder } from './order-edits';

  const { workspace }: { workspace: Workspace } = $props();

  const { orders, settings } = $derived(workspace.project);
  const unplaced = $derived(orders.filter((order) => order.location === null).length);
</script>

<p class="hint" hidden={orders.length > 0}>
  Drop an Excel or CSV file on the window, or copy the rows and paste them here. Each order needs an
  <b>Address</b>, or a <b>Latitude</b> and <b>Longitude</b>. You can say what the other columns
  hold.
</p>
<HeldRows {workspace} />
{#if workspace.roads}
  <PositionReview {workspace} />
{:else if unplaced > 0}
  <p class="callout">
    {counted(unplaced, 'order has', 'orders have')} no position. Import a map, and addresses will be looked
    up on it.
  </p>
{/if}
<div class="row">
  <button class="button" onclick={() => importOrders(workspace)}>
    <Upload size={15} /> Import a file
  </button>
  <button class="button" onclick={() => addOrder(workspace)}>
    <Plus size={15} /> Add an order
  </button>
</div>
<Fold
  title="At each stop"
  summary={settings.parkingS > 0 ? `${formatDuration(settings.parkingS)} to park` : ''}
>
  <div class="row">
    <Field
      label="Minutes to park"
      kind={MINUTES}
      value={settings.parkingS / 60}
      onCommit={(minutes) => workspace.editSettings({ parkingS: minutes * 60 })}
    />
    <Field
      label="Minutes, if none are given"
      kind={MINUTES}
      value={settings.serviceS / 60}
      onCommit={(minutes) => workspace.editSettings({ serviceS: minutes * 60 })}
    />
  </div>
  <p class="hint">Both count once for all the orders at one door.</p>
  <Tick
    label="Make all deliveries before any collection"
    value={settings.collectsLast}
    onCommit={(collectsLast) => workspace.editSettings({ collectsLast })}
  />
</Fold>
