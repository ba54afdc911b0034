<script lang="ts">
  import { onMount } from 'svelte';
  import { latLonOf, lonLatOf } from '../../../shared/geometry/geo';
  import type { LatLon } from '../../../shared/geometry/geo';
  import type { Order } from '../../../shared/model/order-schema';
  import { correctAddress } from '../../../shared/planning/network/locate-orders';
  import type { Candidate } from '../../../shared/roads/addresses/geocoder';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { MapTool } from '../../state/map-tool';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import ListButton from '../../ui/ListButton.svelte';

  interface Props {
    doc: ProjectDocument;
    mapState: MapState;
    queries: ProjectQueries;
    order: Order;
    onPlaced: () => void;
    onCancel: () => void;
  }

  const { doc, mapState, queries, order, onPlaced, onCancel }: Props = $props();

  const tool: MapTool = {
    name: 'order',
    prompt: 'Click the map or drag the pin to the door.',
    onClick: movePin,
  };

  let candidates = $state.raw<Candidate[] | null>(null);
  let hasStarted = $state(false);

  const position = $derived(mapState.pin?.position);

  function movePin(to: LatLon): void {
    mapState.pin = { position: to, label: order.name || order.ref, onMove: movePin };
  }

  function goTo(place: LatLon): void {
    movePin(place);
    mapState.focus = [lonLatOf(place)];
  }

  function confirm(place: LatLon): void {
    const edit = correctAddress(doc.project, order, place);
    onPlaced();
    void doc.edit(edit);
  }

  onMount(() => {
    const { address, postcode, name, location } = order;
    mapState.tool = tool;
    mapState.pin = null;
    hasStarted = true;
    if (location) goTo(location);
    void queries
      .ask((worker) => worker.call('findAddress', { address, postcode, name }))
      .then((found) => {
        candidates = found ?? [];
        if (mapState.tool === tool && !mapState.pin && candidates.length > 0)
          goTo(latLonOf(candidates[0].at));
      });
    return () => {
      if (mapState.tool === tool) mapState.tool = null;
      if (mapState.pin?.onMove === movePin) mapState.pin = null;
    };
  });

  $effect(() => {
    if (hasStarted && mapState.tool !== tool) onCancel();
  });
</script>

<div class="card" role="group" aria-label="Place the order">
  {#if candidates?.length === 0}
    <p class="hint">
      {order.address === ''
        ? 'Type its address,'
        : 'Nothing on the map looks like it. Search the map,'} or click where it is.
    </p>
  {:else if candidates}
    <div>
      {#each candidates as { at, label, confidence } (at)}
        <ListButton
          title={label}
          detail="{Math.round(100 * confidence)}% match"
          isChosen={position && lonLatOf(position).join() === at.join()}
          onclick={() => goTo(latLonOf(at))}
        />
      {/each}
    </div>
  {/if}
  <button class="button" disabled={!position} onclick={() => position && confirm(position)}>
    Use the pin’s position
  </button>
</div>

<style>
  .card {
    grid-template-columns: minmax(0, 1fr);
    margin: 4px 0 8px;
    padding: 6px;
  }
</style>
