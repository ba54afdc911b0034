<script lang="ts">
  import { counted } from '../../../shared/base/units';
  import type { Order } from '../../../shared/model/order-schema';
  import { addressOf } from '../../../shared/model/work';
  import { needsLookUp, oldPositionNote } from '../../../shared/planning/network/locate-orders';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import ListButton from '../../ui/ListButton.svelte';
  import PlaceOrder from './PlaceOrder.svelte';

  interface Props {
    doc: ProjectDocument;
    mapState: MapState;
    queries: ProjectQueries;
  }

  const { doc, mapState, queries }: Props = $props();

  const SHOWN = 50;

  let openId = $state<string | null>(null);

  const { orders } = $derived(doc.project);
  const faults = $derived(new Map(queries.fit.snapFaults.map(({ id, message }) => [id, message])));
  const doubtful = $derived(
    orders.filter(
      ({ id, location, placedAt }) => location === null || placedAt !== undefined || faults.has(id),
    ),
  );

  function doubtAbout(order: Order): string {
    if (order.location) return oldPositionNote(order);
    if (!needsLookUp(order)) return 'It has no address.';
    return order.confidence ? 'The match is doubtful.' : 'The address was not found.';
  }

  function openNext(): void {
    const at = doubtful.findIndex(({ id }) => id === openId);
    openId = at < 0 ? null : (doubtful.at(at + 1)?.id ?? null);
  }
</script>

{#if doubtful.length > 0}
  <p class="callout">
    {counted(doubtful.length, 'position needs', 'positions need')} a look. Click one to place it.
  </p>
  <ul aria-label="Positions to check">
    {#each doubtful.slice(0, SHOWN) as order (order.id)}
      <li>
        <ListButton
          title={[order.name || order.ref, addressOf(order)].filter(Boolean).join(', ')}
          detail={faults.get(order.id) ?? doubtAbout(order)}
          isChosen={order.id === openId}
          onclick={() => (openId = order.id === openId ? null : order.id)}
        />
        {#if order.id === openId}
          <PlaceOrder
            {doc}
            {mapState}
            {queries}
            {order}
            onPlaced={openNext}
            onCancel={() => (openId = null)}
          />
        {/if}
      </li>
    {/each}
  </ul>
  {#if doubtful.length > SHOWN}<p class="hint">And {doubtful.length - SHOWN} more.</p>{/if}
{/if}

<style>
  ul {
    margin: 0 -8px;
  }
</style>
