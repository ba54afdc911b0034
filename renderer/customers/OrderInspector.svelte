<script lang="ts">
  import { MapPin, Plus, Trash2 } from '@lucide/svelte';
  import { sumBy } from '../../shared/base/collections';
  import { counted, formatWeight, formatWindow } from '../../shared/base/units';
  import { customerFinder, customerKey } from '../../shared/model/customers';
  import Places from '../adjust/Places.svelte';
  import StopActions from '../adjust/StopActions.svelte';
  import Fold from '../ui/Fold.svelte';
  import { JOB_WORDS } from '../ui/job-words';
  import InspectorFrame from '../workspace/InspectorFrame.svelte';
  import type { Workspace } from '../workspace/workspace.svelte';
  import CustomerForm from './CustomerForm.svelte';
  import OrderForm from './OrderForm.svelte';
  import PlaceOrder from './PlaceOrder.svelte';
  import { addOrder, deleteOrders } from './order-edits';

  const { workspace }: { workspace: Workspace } = $props();

  const { project, savedPlan, inspected } = $derived(workspace);
  const { orders, customers, reloads } = $derived(inspected);
  const words = $derived(JOB_WORDS[project.job]);
  const only = $derived(orders.length === 1 ? orders[0] : null);
  const isRouted = $derived(
    [...workspace.draft.values()].some((stops) => stops.some(({ id }) => id === only?.id)),
  );
  const entry = $derived(only && customerFinder(project.customers)(only));
  const title = $derived.by(() => {
    if (customers.length > 0)
      return customers.length === 1
        ? customers[0].name || customers[0].address
        : counted(customers.length, 'customer');
    if (only) return only.name || only.ref;
    const weight = formatWeight(sumBy(orders, (order) => order.weightKg ?? 0));
    return orders.length > 0 ? `${counted(orders.length, words.order)}, ${weight}` : words.Renewal;
  });
  const hasNoPlace = $derived(only?.location === null);
  const ids = $derived([...orders, ...reloads].map(({ id }) => id));
  /** Its places come below its details, which would otherwise jump about as they are typed. */
  const isLoose = $derived(savedPlan !== null && only !== null && !isRouted);
  let isPlacing = $derived(hasNoPlace);
</script>

<InspectorFrame {workspace} {title}>
  {#if customers.length > 0}
    <CustomerForm {workspace} people={customers} />
    <div class="row">
      {#if customers.length === 1}
        <button class="button" onclick={() => addOrder(workspace, customers[0])}>
          <Plus size={15} /> Add an order
        </button>
      {/if}
      <button
        class="button"
        onclick={() =>
          workspace.edit({
            customers: project.customers.filter((own) => !customers.includes(own)),
          })}
      >
        <Trash2 size={15} /> Remove from the book
      </button>
    </div>
  {:else if !isLoose && !hasNoPlace}
    <StopActions {workspace} {ids} />
  {/if}
  {#if orders.length > 0}
    <OrderForm {workspace} {orders} />
    {#if orders.some((order) => customerKey(order) !== '')}
      <Fold
        title="Keep for every day"
        summary={entry
          ? [formatWindow(entry.opensS, entry.closesS), entry.notes].filter(Boolean).join(' · ')
          : ''}
      >
        <CustomerForm {workspace} people={orders} />
      </Fold>
    {/if}
    {#if only && isLoose && !hasNoPlace}<Places {workspace} order={only} /><StopActions
        {workspace}
        {ids}
      />{/if}
    {#if only && isPlacing}
      {#key only.address + only.postcode}
        <PlaceOrder
          {workspace}
          order={only}
          onPlaced={() => (isPlacing = false)}
          onCancel={() => (isPlacing = false)}
        />
      {/key}
    {/if}
    <div class="row">
      {#if only && !isPlacing}
        <button class="button" onclick={() => (isPlacing = true)}>
          <MapPin size={15} />
          {hasNoPlace ? 'Place on the map' : 'Correct the position'}
        </button>
      {/if}
      <button
        class="button"
        onclick={() =>
          deleteOrders(
            workspace,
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
