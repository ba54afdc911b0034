<script lang="ts">
  import Field from './Field.svelte';
  import { orBlank } from './field-kinds';
  import type { FieldKind } from './field-kinds';

  interface Props {
    label: string;
    kind: FieldKind<number>;
    /** How many of the stored unit make one of the unit that is typed. */
    size: number;
    /** The default that applies while it is empty. */
    placeholder: string;
    value: number | null;
    isMixed?: boolean;
    onCommit: (value: number | null) => unknown;
  }

  const { label, kind, size, placeholder, value, isMixed, onCommit }: Props = $props();
</script>

<Field
  {label}
  {placeholder}
  {isMixed}
  kind={orBlank(kind)}
  value={value === null ? '' : Number((value / size).toFixed(2))}
  onCommit={(typed) => onCommit(typeof typed === 'number' ? typed * size : null)}
/>
