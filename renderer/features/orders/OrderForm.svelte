<script lang="ts">
  import { customerFinder, hoursNote } from '../../../shared/model/customers';
  import { MAX_AMOUNT, WEIGHT, withAmount } from '../../../shared/model/loads';
  import { editOrders } from '../../../shared/model/order-edits';
  import { MAX_MONEY } from '../../../shared/model/order-schema';
  import type { Order } from '../../../shared/model/order-schema';
  import { progressOf } from '../../../shared/model/progress';
  import { withFirstWindow } from '../../../shared/model/windows';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import Fold from '../../ui/Fold.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import OptionalTime from '../../ui/OptionalTime.svelte';
  import OtherWindows from '../../ui/OtherWindows.svelte';
  import Tick from '../../ui/Tick.svelte';
  import { MINUTES, NAME, numberFrom, SKILLS, TEXT } from '../../ui/field-kinds';
  import { sharedValue } from '../../ui/shared-value';
  import type { Shared } from '../../ui/shared-value';
  import WindowFields from './WindowFields.svelte';
  import { applyOutcome, readdress, rename } from './order-edits';
  import { specialsOf } from './orders-table';

  interface Props {
    doc: ProjectDocument;
    queries: ProjectQueries;
    orders: Order[];
  }

  const { doc, queries, orders }: Props = $props();

  const KINDS: [boolean, string][] = [
    [false, 'Deliver'],
    [true, 'Collect'],
  ];
  const PRIORITIES: [Order['priority'], string][] = [
    ['high', 'High'],
    ['normal', 'Normal'],
    ['low', 'Low'],
  ];

  const { measures, settings } = $derived(doc.project);
  const noun = $derived(doc.job.words.order);
  const areServed = $derived(orders.every(({ id }) => progressOf(doc.project).servers.has(id)));
  const hoursNotes = $derived.by(() => {
    const customerOf = customerFinder(doc.project.customers);
    return orders.flatMap((order) => hoursNote(order, customerOf(order)) ?? []);
  });

  function editEach(changesTo: (order: Order) => Partial<Order>): void {
    const ids = orders.map(({ id }) => id);
    applyOutcome(doc, editOrders(doc.project, ids, changesTo));
  }

  function bound<Key extends keyof Order>(
    key: Key,
    whenEmpty = '',
  ): Shared<Order[Key]> & { onCommit: (value: Order[Key]) => unknown } {
    return {
      ...sharedValue(
        orders.map((order) => order[key]),
        whenEmpty,
      ),
      onCommit: (value) => editEach(() => ({ [key]: value })),
    };
  }
</script>

{#snippet amount(measure: number)}
  <OptionalAmount
    label="{measures[measure].name} ({measures[measure].unit})"
    kind={numberFrom(0, MAX_AMOUNT)}
    size={1}
    {...sharedValue(
      orders.map(({ load }) => load.at(measure) ?? null),
      '0',
    )}
    onCommit={(typed) => editEach(({ load }) => ({ load: withAmount(load, measure, typed) }))}
  />
{/snippet}

<fieldset disabled={areServed}>
  {#if orders.length === 1}
    <div class="wide-first">
      <Field
        label="Customer"
        kind={TEXT}
        value={orders[0].name}
        onCommit={(name) => rename(doc, orders[0], name)}
      />
      <Field label="Order ref" kind={NAME} {...bound('ref')} />
      <Field
        label="Address"
        kind={TEXT}
        value={orders[0].address}
        onCommit={(address) => readdress(doc, queries, orders[0].id, { address })}
      />
      <Field
        label="Postcode"
        kind={TEXT}
        value={orders[0].postcode}
        onCommit={(postcode) => readdress(doc, queries, orders[0].id, { postcode })}
      />
    </div>
  {/if}
  <div class="row">
    {@render amount(WEIGHT)}
    <OptionalAmount
      label="Minutes"
      kind={MINUTES}
      size={60}
      {...bound('serviceS', String(settings.serviceS / 60))}
    />
    <WindowFields
      labels={['From', 'Until']}
      lists={orders.map(({ windows }) => windows)}
      onCommit={(change) =>
        editEach(({ windows }) => ({ windows: withFirstWindow(windows, change) }))}
    />
  </div>
  {#if orders.length === 1}<OtherWindows windows={orders[0].windows} />{/if}
  {#if hoursNotes.length > 0}
    <p class="hint" role="status">
      {orders.length === 1
        ? hoursNotes[0]
        : `The customer’s hours are narrower than ${hoursNotes.length} of these windows.`}
    </p>
    <Tick
      label="Ignore the customer’s hours today"
      value={orders.every(({ overridesHours, windows }) => overridesHours || windows.length === 0)}
      onCommit={(overridesHours) => editEach(() => ({ overridesHours }))}
    />
  {/if}
  <Fold
    title="More about {orders.length === 1 ? `this ${noun}` : `these ${noun}s`}"
    summary={sharedValue(orders.map(specialsOf)).value ?? ''}
  >
    <div class="row">
      <Choice label="Deliver or collect" options={KINDS} {...bound('isCollection')} />
      <Choice label="Priority" options={PRIORITIES} {...bound('priority')} />
      {#each measures as { id }, measure (id)}{#if measure !== WEIGHT}{@render amount(
            measure,
          )}{/if}{/each}
    </div>
    <div class="row">
      <OptionalTime label="Goods ready at" {...bound('readyS', 'Start of shift')} />
      <OptionalAmount
        label="Skip if it costs over ({settings.currency})"
        kind={numberFrom(0, MAX_MONEY)}
        size={1}
        {...bound('worth', 'Never skip')}
      />
    </div>
    <Field label="Needs a vehicle with" kind={SKILLS} {...bound('skills', 'Tail lift, chilled…')} />
    <Field label="Note for today" kind={TEXT} {...bound('notes')} />
  </Fold>
</fieldset>

<style>
  fieldset {
    display: contents;
  }
  .wide-first {
    display: grid;
    grid-template-columns: 2fr 1fr;
    gap: 8px;
  }
</style>
