<script lang="ts">
  import type { Snippet } from 'svelte';
  import { activity } from '../state/activity.svelte';
  import ActivityProgress from './ActivityProgress.svelte';

  /** `action` is the screen's one primary button. An activity's progress takes its place. */
  const { children, action }: { children: Snippet; action: Snippet } = $props();
</script>

<aside>
  <div class="body">{@render children()}</div>
  <footer>
    {#if activity.current}<ActivityProgress
        running={activity.current}
      />{:else}{@render action()}{/if}
  </footer>
</aside>

<style>
  aside {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    border-right: 1px solid var(--line);
  }
  .body {
    overflow-y: auto;
    scroll-padding-bottom: 48px;
  }
  footer {
    display: grid;
    margin-top: -1px;
    padding: 12px 16px;
    border-top: 1px solid var(--line);
  }
</style>
