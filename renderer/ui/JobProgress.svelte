<script lang="ts">
  import type { Job } from './activity.svelte';

  const { job }: { job: Job } = $props();
</script>

<div class="job" role="status">
  <div class="text">
    <strong class="clipped">{job.label}</strong>
    {#if job.progress === null}
      <progress aria-label={job.label}></progress>
    {:else}
      <progress aria-label={job.label} value={job.progress}></progress>
    {/if}
  </div>
  {#if job.stop}
    <button class="button" onclick={job.stop}>Stop</button>
  {:else}
    <button class="button" onclick={() => job.engine.close()}>Cancel</button>
  {/if}
</div>

<style>
  .job {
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
