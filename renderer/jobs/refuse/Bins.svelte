<script lang="ts">
  import { counted } from '../../../shared/base/units';
  import HeldRows from '../../features/import/HeldRows.svelte';
  import { importOrders } from '../../features/import/import-orders';
  import PositionReview from '../../features/orders/PositionReview.svelte';
  import { addOrder } from '../../features/orders/order-edits';
  import Fold from '../../ui/Fold.svelte';
  import type { WorkProps } from '../common/job-view';
  import { Plus, Upload } from '@lucide/svelte';

  const { doc, selection, mapState, panel, queries }: WorkProps = $props();

  const { orders } = $derived(doc.project);
</script>

<Fold
  title="Bins and trade customers"
  summary={orders.length > 0 ? counted(orders.length, 'bin') : 'None'}
>
  <p class="hint">
    They are collected in the same rounds as the streets. Each needs an address or a position, and a
    weight.
  </p>
  <div class="row">
    <button class="button" onclick={() => importOrders(doc, selection, mapState, panel)}>
      <Upload size={15} /> Import a list
    </button>
    <button class="button" onclick={() => addOrder(doc, selection)}>
      <Plus size={15} /> Add one
    </button>
  </div>
</Fold>
<HeldRows {doc} />
{#if doc.roads && orders.length > 0}<PositionReview {doc} {mapState} {queries} />{/if}
