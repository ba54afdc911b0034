<script lang="ts">
  import Places from '../features/adjust/Places.svelte';
  import StopActions from '../features/adjust/StopActions.svelte';
  import StreetActions from '../features/adjust/StreetActions.svelte';
  import OrderInspector from '../features/orders/OrderInspector.svelte';
  import StreetInspector from '../features/streets/StreetInspector.svelte';
  import type { ProjectDocument } from '../state/document.svelte';
  import type { MapState } from '../state/map-state.svelte';
  import type { Proposal } from '../state/proposal.svelte';
  import type { ProjectQueries } from '../state/queries.svelte';
  import type { SelectionState } from '../state/selection-state.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    queries: ProjectQueries;
    proposal: Proposal;
  }

  const { doc, selection, mapState, queries, proposal }: Props = $props();
</script>

{#key selection.item?.key}
  {#if selection.inspected.hasStreets}
    <StreetInspector {doc} {selection} {mapState} {queries}>
      {#snippet actions(streets)}<StreetActions
          {doc}
          {selection}
          {queries}
          {proposal}
          {streets}
        />{/snippet}
    </StreetInspector>
  {:else}
    <OrderInspector {doc} {selection} {mapState} {queries}>
      {#snippet actions(ids)}<StopActions {doc} {queries} {proposal} {ids} />{/snippet}
      {#snippet places(order)}<Places {doc} {queries} {order} />{/snippet}
    </OrderInspector>
  {/if}
{/key}
