<script lang="ts">
  import { Check, ChevronDown } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    number: number;
    title: string;
    summary: string;
    isDone: boolean;
    isOpen: boolean;
    onToggle: () => void;
    children: Snippet;
  }

  const { number, title, summary, isDone, isOpen, onToggle, children }: Props = $props();
</script>

<section aria-label={title}>
  <h2>
    <button aria-expanded={isOpen} onclick={onToggle}>
      <span class="mark" class:done={isDone}>
        {#if isDone}<Check size={13} strokeWidth={3} />{:else}{number}{/if}
      </span>
      <span class="title">{title}</span>
      <span class="summary clipped">{summary}</span>
      <span class="chevron"><ChevronDown size={15} /></span>
    </button>
  </h2>
  {#if isOpen}<div class="body">{@render children()}</div>{/if}
</section>

<style>
  section {
    border-bottom: 1px solid var(--line);
  }
  button {
    display: flex;
    align-items: center;
    gap: 10px;
    width: 100%;
    height: 42px;
    padding: 0 14px 0 16px;
    font-size: 13.5px;
  }
  button:hover {
    background: var(--raised);
  }
  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: 22px;
    height: 22px;
    border: 1.5px solid var(--edge);
    border-radius: 50%;
    color: var(--muted);
    font-size: 11.5px;
  }
  [aria-expanded='true'] .mark {
    border-color: var(--accent);
    color: var(--accent);
  }
  button .mark.done {
    border: 0;
    background: var(--chosen);
    color: var(--accent);
  }
  .title {
    flex: none;
  }
  .summary {
    flex: 1;
    color: var(--muted);
    font-size: 12.5px;
    font-weight: 400;
    text-align: end;
  }
  .chevron {
    display: flex;
    color: var(--muted);
  }
  [aria-expanded='true'] .chevron {
    rotate: 180deg;
  }
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    padding: 2px 16px 16px;
  }
</style>
