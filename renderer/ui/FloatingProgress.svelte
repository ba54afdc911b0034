<script lang="ts">
  import JobProgress from './JobProgress.svelte';
  import { activity } from './activity.svelte';
</script>

<!-- For screens that have no side panel. -->
{#if activity.job}<div><JobProgress job={activity.job} /></div>{/if}

<style>
  div {
    position: fixed;
    bottom: 24px;
    left: 50%;
    width: 380px;
    padding: 8px 14px;
    translate: -50%;
    border-radius: 10px;
    background: var(--surface);
    box-shadow: var(--shadow);
  }
</style>
