<script lang="ts">
  import type { Activity } from '../state/activity.svelte';

  const { running }: { running: Activity } = $props();
</script>

<div class="activity" role="status">
  <div class="text">
    <strong class="clipped">{running.label}</strong>
    {#if running.progress === null}
      <progress aria-label={running.label}></progress>
    {:else}
      <progress aria-label={running.label} value={running.progress}></progress>
    {/if}
  </div>
  {#if running.stop}
    <button class="button" onclick={running.stop}>Stop</button>
  {:else}
    <button class="button" onclick={() => running.worker.close()}>Cancel</button>
  {/if}
</div>

<style>
  .activity {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 14px;
    height: 42px;
  }
  .text {
    display: grid;
    gap: 5px;
  }
  progress {
    width: 100%;
    height: 8px;
    accent-color: var(--accent);
  }
</style>
