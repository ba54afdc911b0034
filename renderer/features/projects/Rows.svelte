<script lang="ts" generics="Item extends { id: string } | { savedAt: number }">
  import type { Snippet } from 'svelte';

  const { label, items, row }: { label: string; items: Item[]; row: Snippet<[Item]> } = $props();
</script>

<ul aria-label={label}>
  {#each items as item ('id' in item ? item.id : item.savedAt)}<li>{@render row(item)}</li>{/each}
</ul>

<style>
  ul {
    overflow: hidden auto;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--surface);
  }
  li {
    display: flex;
    align-items: center;
    gap: 10px;
    height: 48px;
    padding: 0 10px 0 18px;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  li:hover {
    background: var(--hover);
  }
  li :global(.hint) {
    flex: none;
    margin-left: auto;
  }
</style>
