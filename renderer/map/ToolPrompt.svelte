<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    text: string;
    /** Whether the tool changes things as it is used, so that Esc takes nothing back. */
    isOngoing: boolean;
    children: Snippet;
  }

  const { text, isOngoing, children }: Props = $props();
</script>

<div class="floating prompt" role="status">
  {@render children()}
  <p>{text} Esc {isOngoing ? 'ends' : 'cancels'}.</p>
</div>

<style>
  .prompt {
    bottom: 28px;
    left: 50%;
    display: flex;
    align-items: center;
    gap: 10px;
    width: max-content;
    max-width: 80%;
    padding: 10px 16px;
    translate: -50%;
    font-weight: 500;
    pointer-events: none;
  }
  .prompt :global(.field) {
    grid-template-columns: auto auto;
    align-items: center;
    gap: 8px;
    margin: -4px 0;
    pointer-events: auto;
  }
</style>
