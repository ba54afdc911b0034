<script lang="ts">
  import { activity } from '../state/activity.svelte';
  import ActivityProgress from './ActivityProgress.svelte';
</script>

<!-- For screens that have no side panel. -->
{#if activity.current}<div><ActivityProgress running={activity.current} /></div>{/if}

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
