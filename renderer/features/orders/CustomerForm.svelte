<script lang="ts">
  import { customerFinder, keepCustomers } from '../../../shared/model/customers';
  import type { Customer } from '../../../shared/model/order-schema';
  import { withFirstWindow } from '../../../shared/model/windows';
  import type { TimeWindow } from '../../../shared/model/windows';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Field from '../../ui/Field.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import OtherWindows from '../../ui/OtherWindows.svelte';
  import { MINUTES, TEXT } from '../../ui/field-kinds';
  import { sharedValue } from '../../ui/shared-value';
  import type { Shared } from '../../ui/shared-value';
  import WindowFields from './WindowFields.svelte';

  interface Props {
    doc: ProjectDocument;
    /** Orders, or entries of the book. */
    people: Pick<Customer, 'name' | 'address' | 'postcode'>[];
  }

  const { doc, people }: Props = $props();

  const { customers } = $derived(doc.project);
  const entries = $derived(people.map(customerFinder(customers)));

  const hours = $derived(entries.map((entry) => entry?.hours ?? []));

  function setHours(change: Partial<TimeWindow>): unknown {
    const book = keepCustomers(customers, people, {});
    const chosen = new Set(people.map(customerFinder(book)));
    return doc.edit({
      customers: book.map((own) =>
        chosen.has(own) ? { ...own, hours: withFirstWindow(own.hours, change) } : own,
      ),
    });
  }

  function bound<Key extends keyof Customer>(
    key: Key,
    whenEmpty: string,
  ): Shared<Customer[Key]> & { onCommit: (value: Customer[Key]) => unknown } {
    return {
      ...sharedValue(
        entries.map((entry) => entry?.[key] ?? null),
        whenEmpty,
      ),
      onCommit: (typed) =>
        doc.edit({ customers: keepCustomers(customers, people, { [key]: typed }) }),
    };
  }
</script>

<div class="row">
  <WindowFields labels={['Opens', 'Closes']} lists={hours} onCommit={setHours} />
  <OptionalAmount
    label="Always takes (min)"
    kind={MINUTES}
    size={60}
    {...bound('serviceS', 'As ordered')}
  />
</div>
{#if hours.length === 1}<OtherWindows windows={hours[0]} />{/if}
<Field label="Note for every visit" kind={TEXT} {...bound('notes', '')} />
