<script lang="ts">
  import { Upload } from '@lucide/svelte';
  import { counted } from '../../shared/units';
  import { importOrders } from '../import/imports';
  import { numberFrom } from '../ui/field-kinds';
  import Field from '../ui/Field.svelte';
  import type { Workspace } from '../workspace/workspace.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const { orders, settings } = $derived(workspace.project);
  const unplaced = $derived(orders.filter((order) => order.location === null).length);
</script>

<p class="hint">
  Import a CSV file with a row for each order. It needs <b>Latitude</b> and <b>Longitude</b> columns,
  and may have Order ref, Customer, Address, Postcode, Weight (kg), Service (min), From, To and Notes.
</p>
{#if unplaced > 0}
  <p class="callout">
    {counted(unplaced, 'order has', 'orders have')} no position and cannot be planned.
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
