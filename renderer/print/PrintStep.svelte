<script lang="ts">
  import { FileText } from '@lucide/svelte';
  import type { Workspace } from '../workspace/workspace.svelte';
  import { saveSheets } from './save-sheets';

  const { workspace }: { workspace: Workspace } = $props();
</script>

{#if workspace.savedPlan}
  <p class="hint">One A4 PDF: a summary for the office, then a map and a list for each driver.</p>
  {#if workspace.planIsStale}<p class="callout">
      The plan is out of date, and the sheets will say so.
    </p>{/if}
  <button class="button" onclick={() => saveSheets(workspace)}>
    <FileText size={15} /> Save as PDF
  </button>
{:else}
  <p class="hint">Plan the routes first. Each driver then gets a sheet with a map and a list.</p>
{/if}
