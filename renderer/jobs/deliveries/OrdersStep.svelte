<script lang="ts">
  import { counted } from '../../../shared/base/units';
  import HeldRows from '../../features/import/HeldRows.svelte';
  import { importOrders } from '../../features/import/import-orders';
  import PositionReview from '../../features/orders/PositionReview.svelte';
  import { addOrder } from '../../features/orders/order-edits';
  import type { WorkProps } from '../common/job-view';
  import StopSettings from './StopSettings.svelte';
  import { Plus, Upload } from '@lucide/svelte';

  const { doc, selection, mapState, panel, queries }: WorkProps = $props();

  const { orders } = $derived(doc.project);
  const unplaced = $derived(orders.filter((order) => order.location === null).length);
</script>

<p class="hint" hidden={orders.length > 0}>
  Drop an Excel or CSV file on the window, or copy the rows and paste them here. Each order needs an
  <b>Address</b>, or a <b>Latitude</b> and <b>Longitude</b>. You can say what the other columns
  hold.
</p>
<HeldRows {doc} />
{#if doc.roads}
  <PositionReview {doc} {mapState} {queries} />
{:else if unplaced > 0}
  <p class="callout">
    {counted(unplaced, 'order has', 'orders have')} no position. Import a map, and addresses will be looked
    up on it.
  </p>
{/if}
<div class="row">
  <button class="button" onclick={() => importOrders(doc, selection, mapState, panel)}>
    <Upload size={15} /> Import a file
  </button>
  <button class="button" onclick={() => addOrder(doc, selection)}>
    <Plus size={15} /> Add an order
  </button>
</div>
<StopSettings {doc} />
