<script lang="ts">
  import { Minus, Plus, Scan } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import IconButton from '../ui/IconButton.svelte';

  interface Props {
    onZoom: (steps: number) => unknown;
    onFit: () => unknown;
    /** The tools that follow the zoom buttons. */
    children: Snippet;
  }

  const { onZoom, onFit, children }: Props = $props();
</script>

<div class="floating">
  <IconButton label="Zoom in" icon={Plus} onclick={() => onZoom(1)} />
  <IconButton label="Zoom out" icon={Minus} onclick={() => onZoom(-1)} />
  <IconButton label="Fit to the window" icon={Scan} onclick={onFit} />
  {@render children()}
</div>

<style>
  div {
    top: 14px;
    right: 14px;
    padding: 2px;
  }
</style>
