<script lang="ts">
  import Field from './Field.svelte';
  import { orBlank, TIME } from './field-kinds';

  interface Props {
    label: string;
    placeholder: string;
    value: number | null;
    isMixed?: boolean;
    onCommit: (value: number | null) => unknown;
  }

  const { label, placeholder, value, isMixed, onCommit }: Props = $props();
</script>

<Field
  {label}
  {placeholder}
  {isMixed}
  kind={orBlank(TIME)}
  value={value ?? ''}
  onCommit={(typed) => onCommit(typeof typed === 'number' ? typed : null)}
/>
