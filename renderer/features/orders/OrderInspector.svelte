<script lang="ts">
  import { MapPin, Plus, Trash2 } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import { sumBy } from '../../../shared/base/collections';
  import { counted, formatWeight } from '../../../shared/base/units';
  import { customerFinder, customerKey } from '../../../shared/model/customers';
  import { weightOf } from '../../../shared/model/loads';
  import { progressNote } from '../../../shared/model/order-edits';
  import type { Order } from '../../../shared/model/order-schema';
  import { progressOf } from '../../../shared/model/progress';
  import { formatWindows } from '../../../shared/model/windows';
  import { oldPositionNote } from '../../../shared/planning/network/locate-orders';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import Fold from '../../ui/Fold.svelte';
  import InspectorFrame from '../../ui/InspectorFrame.svelte';
  import CustomerForm from './CustomerForm.svelte';
  import OrderForm from './OrderForm.svelte';
  import PlaceOrder from './PlaceOrder.svelte';
  import { addOrder, deleteSelected } from './order-edits';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    queries: ProjectQueries;
    /** What can be done to these visits in the plan. */
    actions: Snippet<[ids: string[]]>;
    /** Where an order that is on no route could go. */
    places: Snippet<[order: Order]>;
  }

  const { doc, selection, mapState, queries, actions, places }: Props = $props();

  const { project, savedPlan } = $derived(doc);
  const { inspected } = $derived(selection);
  const { orders, customers, reloads } = $derived(inspected);
  const words = $derived(doc.job.words);
  const only = $derived(orders.length === 1 ? orders[0] : null);
  const isRouted = $derived(
    [...doc.draft.values()].some((visits) => visits.some(({ id }) => id === only?.id)),
  );
  const entry = $derived(only && customerFinder(project.customers)(only));
  const title = $derived.by(() => {
    if (customers.length > 0)
      return customers.length === 1
        ? customers[0].name || customers[0].address
        : counted(customers.length, 'customer');
    if (only) return only.name || only.ref;
    const weight = formatWeight(sumBy(orders, (order) => weightOf(order.load)));
    return orders.length > 0 ? `${counted(orders.length, words.order)}, ${weight}` : words.Renewal;
  });
  const progress = $derived(only && progressNote(project, only.id));
  const hasNoPlace = $derived(only?.location === null);
  const ids = $derived([...orders, ...reloads].map(({ id }) => id));
  /** The offered places go below the form, which would otherwise jump about while the user types. */
  const isUnrouted = $derived(savedPlan !== null && only !== null && !isRouted);
  let isPlacing = $derived(hasNoPlace);
</script>

<InspectorFrame {selection} {title}>
  {#if customers.length > 0}
    <CustomerForm {doc} people={customers} />
    <div class="row">
      {#if customers.length === 1}
        <button class="button" onclick={() => addOrder(doc, selection, customers[0])}>
          <Plus size={15} /> Add an order
        </button>
      {/if}
      <button
        class="button"
        onclick={() =>
          doc.edit({
            customers: project.customers.filter((own) => !customers.includes(own)),
          })}
      >
        <Trash2 size={15} /> Remove from the book
      </button>
    </div>
  {:else if !isUnrouted && !hasNoPlace}
    {@render actions(ids)}
  {/if}
  {#if orders.length > 0}
    {#if only && progress}<p class="hint">This {words.order} {progress}.</p>{/if}
    <OrderForm {doc} {queries} {orders} />
    {#if only?.placedAt !== undefined}
      <p class="callout">
        {oldPositionNote(only)}
        {#if !isPlacing}<button class="link" onclick={() => (isPlacing = true)}>
            Place it
          </button>{/if}
      </p>
    {/if}
    {#if orders.some((order) => customerKey(order) !== '')}
      <Fold
        title="Keep for every day"
        summary={entry ? [formatWindows(entry.hours), entry.notes].filter(Boolean).join(' · ') : ''}
      >
        <CustomerForm {doc} people={orders} />
      </Fold>
    {/if}
    {#if only && isUnrouted && !hasNoPlace}
      {@render places(only)}
      {@render actions(ids)}
    {/if}
    {#if only && isPlacing}
      {#key only.address + only.postcode}
        <PlaceOrder
          {doc}
          {mapState}
          {queries}
          order={only}
          onPlaced={() => (isPlacing = false)}
          onCancel={() => (isPlacing = false)}
        />
      {/key}
    {/if}
    <div class="row">
      {#if only && !isPlacing && !progressOf(project).servers.has(only.id)}
        <button class="button" onclick={() => (isPlacing = true)}>
          <MapPin size={15} />
          {hasNoPlace ? 'Place on the map' : 'Correct the position'}
        </button>
      {/if}
      <button
        class="button"
        onclick={() =>
          deleteSelected(
            doc,
            selection,
            queries,
            orders.map(({ id }) => id),
          )}
      >
        <Trash2 size={15} /> Delete {only
          ? `the ${words.order}`
          : counted(orders.length, words.order)}
      </button>
    </div>
  {/if}
</InspectorFrame>
