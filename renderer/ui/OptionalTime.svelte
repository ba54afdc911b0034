<script lang="ts">
  import Field from './Field.svelte';
  import { orBlank, TIME } from './field-kinds';

  interface Props {
    label: string;
    placeholder: string;
    value: number | null;
    onCommit: (value: number | null) => unknown;
  }

  const { label, placeholder, value, onCommit }: Props = $props();
</script>

<Field
  {label}
  {placeholder}
  kind={orBlank(TIME)}
  value={value ?? ''}
  onCommit={(typed) => onCommit(typeof typed === 'number' ? typed : null)}
/>
