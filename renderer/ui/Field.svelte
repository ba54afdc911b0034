<script lang="ts" generics="Value">
  import { X } from '@lucide/svelte';
  import type { FieldKind } from './field-kinds';

  interface Props {
    label: string;
    kind: FieldKind<Value>;
    value: Value | null;
    placeholder?: string;
    /** Set where it edits several things that differ. It is then empty already, so a button clears them. */
    isMixed?: boolean;
    /** Set in a form that is not stored until it is sent, so that it can follow the typing. */
    onType?: (value: Value) => unknown;
    /** Called only with a valid value. */
    onCommit: (value: Value) => unknown;
  }

  const { label, kind, value, placeholder, isMixed = false, onType, onCommit }: Props = $props();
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

  function type(): void {
    const parsed = kind.parse(text);
    if (parsed !== null) onType?.(parsed);
  }

  const blank = $derived(isMixed ? kind.parse('') : null);
  const isInvalid = $derived(committed !== stored && kind.parse(committed) === null);
</script>

<div class="field" class:clearable={blank !== null}>
  <label for={id}>{label}</label>
  <input
    {id}
    {placeholder}
    bind:value={text}
    oninput={type}
    onchange={commit}
    autocomplete="off"
    aria-invalid={isInvalid}
    aria-describedby={isInvalid ? `${id}-fault` : undefined}
  />
  {#if blank !== null}
    <button type="button" title="Clear {label}" onclick={() => onCommit(blank)}>
      <X size={14} />
    </button>
  {/if}
  {#if isInvalid}<span id="{id}-fault" role="alert">Enter {kind.expected}.</span>{/if}
</div>

<style>
  .clearable input {
    grid-area: 2 / 1;
    padding-right: 24px;
  }
  button {
    display: grid;
    grid-area: 2 / 1;
    place-self: center end;
    place-items: center;
    width: 24px;
    height: 24px;
  }
  span {
    color: var(--bad);
  }
  input[aria-invalid='true'] {
    border-color: var(--bad);
  }
</style>
