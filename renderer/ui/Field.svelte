<script lang="ts" generics="Value">
  import type { FieldKind } from './field-kinds';

  interface Props {
    label: string;
    kind: FieldKind<Value>;
    value: Value | null;
    placeholder?: string;
    /** Called only with a valid value. */
    onCommit: (value: Value) => unknown;
  }

  const { label, kind, value, placeholder, onCommit }: Props = $props();
  const id = $props.id();

  const stored = $derived(value === null ? '' : kind.format(value));
  // Both follow the stored value, until the user types over them.
  let text = $derived(stored);
  let committed = $derived(stored);

  function commit(): void {
    const parsed = kind.parse(text);
    if (parsed !== null) text = kind.format(parsed);
    committed = text;
    if (parsed !== null && text !== stored) onCommit(parsed);
  }

  const isInvalid = $derived(committed !== stored && kind.parse(committed) === null);
</script>

<div class="field">
  <label for={id}>{label}</label>
  <input
    {id}
    {placeholder}
    bind:value={text}
    onchange={commit}
    autocomplete="off"
    aria-invalid={isInvalid}
    aria-describedby={isInvalid ? `${id}-fault` : undefined}
  />
  {#if isInvalid}<span id="{id}-fault" role="alert">Enter {kind.expected}.</span>{/if}
</div>

<style>
  span {
    color: var(--bad);
  }
  input[aria-invalid='true'] {
    border-color: var(--bad);
  }
</style>
