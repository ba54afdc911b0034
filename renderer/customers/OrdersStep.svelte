<script lang="ts">
  import { Upload } from '@lucide/svelte';
  import { counted } from '../../shared/units';
  import { importOrders } from '../import/imports';
  import { numberFrom } from '../ui/field-kinds';
  import Field from '../ui/Field.svelte';
  import type { Workspace } from '../workspace/workspace.svelte';
  import PositionReview from './PositionReview.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const { orders, settings } = $derived(workspace.project);
  const unplaced = $derived(orders.filter((order) => order.location === null).length);
</script>

<p class="hint" hidden={orders.length > 0}>
  Import a CSV file with a row for each order. It needs an <b>Address</b>, or a <b>Latitude</b> and
  <b>Longitude</b>, and may have Order ref, Customer, Postcode, Weight (kg), Service (min), From, To
  and Notes.
</p>
{#if workspace.roads}
  <PositionReview {workspace} />
{:else if unplaced > 0}
  <p class="callout">
    {counted(unplaced, 'order has', 'orders have')} no position. Import a map, and addresses will be looked
    up on it.
  </p>
{/if}
{#if orders.some((order) => order.serviceS === null)}
  <Field
    label="Minutes at a stop, where the file gives none"
    kind={numberFrom(0, 600)}
    value={settings.serviceS / 60}
    onCommit={(minutes) => workspace.editSettings({ serviceS: minutes * 60 })}
  />
{/if}
<button class="button" onclick={() => importOrders(workspace)}>
  <Upload size={15} />
  {orders.length > 0 ? 'Replace the orders' : 'Choose an orders file'}
</button>
