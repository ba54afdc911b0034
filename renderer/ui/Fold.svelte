<script lang="ts">
  import { ChevronRight } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** A summary of the settings inside, which stays visible while it is closed. */
    summary?: string;
    children: Snippet;
  }

  const { title, summary = '', children }: Props = $props();
</script>

<details>
  <summary>
    <span class="chevron"><ChevronRight size={14} /></span>
    <span class="title">{title}</span>
    <span class="hint clipped">{summary}</span>
  </summary>
  <div>{@render children()}</div>
</details>

<style>
  details {
    min-width: 0;
  }
  summary {
    display: flex;
    align-items: center;
    gap: 4px;
    cursor: pointer;
  }
  .chevron {
    display: flex;
    color: var(--muted);
  }
  [open] .chevron {
    rotate: 90deg;
  }
  .title {
    flex: none;
    font-weight: 500;
  }
  .hint {
    margin-left: auto;
    padding-left: 8px;
    font-size: 12px;
  }
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 8px 0 4px;
  }
</style>
