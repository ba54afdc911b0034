<script lang="ts">
  import { withLatestSetup } from '../../../shared/model/setup';
  import { activity } from '../../state/activity.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';

  const { doc }: { doc: ProjectDocument } = $props();
</script>

{#if doc.project.setAside}
  <p class="hint">
    This day keeps the depots, roads, customers’ hours and settings that it had.
    <button
      class="link"
      disabled={activity.current !== null}
      onclick={() => doc.edit(withLatestSetup(doc.project))}
    >
      Use the latest
    </button>
  </p>
{/if}

<style>
  p {
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
  }
</style>
