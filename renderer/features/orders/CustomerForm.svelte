<script lang="ts">
  import { customerFinder, keepCustomers } from '../../../shared/model/customers';
  import type { Customer } from '../../../shared/model/project';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Field from '../../ui/Field.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import OptionalTime from '../../ui/OptionalTime.svelte';
  import { MINUTES, TEXT } from '../../ui/field-kinds';
  import { sharedValue } from '../../ui/shared-value';
  import type { Shared } from '../../ui/shared-value';

  interface Props {
    doc: ProjectDocument;
    /** Orders, or entries of the book. */
    people: Pick<Customer, 'name' | 'address' | 'postcode'>[];
  }

  const { doc, people }: Props = $props();

  const { customers } = $derived(doc.project);
  const entries = $derived(people.map(customerFinder(customers)));

  function bound<Key extends keyof Customer>(
    key: Key,
    whenEmpty: string,
  ): Shared<Customer[Key]> & { onCommit: (value: Customer[Key]) => unknown } {
    const { value, placeholder } = sharedValue(
      entries.map((entry) => entry?.[key] ?? null),
      whenEmpty,
    );
    return {
      value,
      placeholder,
      onCommit: (typed) =>
        doc.edit({ customers: keepCustomers(customers, people, { [key]: typed }) }),
    };
  }
</script>

<div class="row">
  <OptionalTime label="Opens" {...bound('opensS', 'Any')} />
  <OptionalTime label="Closes" {...bound('closesS', 'Any')} />
  <OptionalAmount
    label="Always takes (min)"
    kind={MINUTES}
    size={60}
    {...bound('serviceS', 'As ordered')}
  />
</div>
<Field label="Note for every visit" kind={TEXT} {...bound('notes', '')} />
