<script lang="ts">
  import { MAX_MONEY, MAX_VOLUME_M3, MAX_WEIGHT_KG } from '../../../shared/model/order-schema';
  import { withChanges } from '../../../shared/model/orders';
  import type { Order } from '../../../shared/model/project';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import Fold from '../../ui/Fold.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import OptionalTime from '../../ui/OptionalTime.svelte';
  import { MINUTES, NAME, numberFrom, SKILLS, TEXT } from '../../ui/field-kinds';
  import { JOB_WORDS } from '../../ui/job-words';
  import { sharedValue } from '../../ui/shared-value';
  import type { Shared } from '../../ui/shared-value';
  import { rename } from './order-edits';
  import { specialsOf } from './orders-table';

  const { doc, orders }: { doc: ProjectDocument; orders: Order[] } = $props();

  const KINDS: [boolean, string][] = [
    [false, 'Deliver'],
    [true, 'Collect'],
  ];
  const PRIORITIES: [Order['priority'], string][] = [
    ['high', 'High'],
    ['normal', 'Normal'],
    ['low', 'Low'],
  ];

  const { job, settings } = $derived(doc.project);
  const noun = $derived(JOB_WORDS[job].order);

  function bound<Key extends keyof Order>(
    key: Key,
    whenEmpty = '',
  ): Shared<Order[Key]> & { onCommit: (value: Order[Key]) => unknown } {
    const ids = orders.map(({ id }) => id);
    return {
      ...sharedValue(
        orders.map((order) => order[key]),
        whenEmpty,
      ),
      onCommit: (value) =>
        doc.edit({ orders: withChanges(doc.project.orders, ids, { [key]: value }) }),
    };
  }
</script>

{#if orders.length === 1}
  <div class="wide-first">
    <Field
      label="Customer"
      kind={TEXT}
      value={orders[0].name}
      onCommit={(name) => rename(doc, orders[0], name)}
    />
    <Field label="Order ref" kind={NAME} {...bound('ref')} />
    <Field label="Address" kind={TEXT} {...bound('address')} />
    <Field label="Postcode" kind={TEXT} {...bound('postcode')} />
  </div>
{/if}
<div class="row">
  <OptionalAmount
    label="Weight (kg)"
    kind={numberFrom(0, MAX_WEIGHT_KG)}
    size={1}
    {...bound('weightKg', '0')}
  />
  <OptionalAmount
    label="Minutes"
    kind={MINUTES}
    size={60}
    {...bound('serviceS', String(settings.serviceS / 60))}
  />
  <OptionalTime label="From" {...bound('fromS', 'Any')} />
  <OptionalTime label="Until" {...bound('toS', 'Any')} />
</div>
<Fold
  title="More about {orders.length === 1 ? `this ${noun}` : `these ${noun}s`}"
  summary={sharedValue(orders.map(specialsOf)).value ?? ''}
>
  <div class="row">
    <Choice label="Deliver or collect" options={KINDS} {...bound('isCollection')} />
    <Choice label="Priority" options={PRIORITIES} {...bound('priority')} />
    <OptionalAmount
      label="Volume (m³)"
      kind={numberFrom(0, MAX_VOLUME_M3)}
      size={1}
      {...bound('volumeM3', '0')}
    />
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

<style>
  .wide-first {
    display: grid;
    grid-template-columns: 2fr 1fr;
    gap: 8px;
  }
</style>
