<script lang="ts">
  import type { ProjectDocument } from '../../state/document.svelte';
  import ExportButtons from './ExportButtons.svelte';
  import RouteChoice from './RouteChoice.svelte';
  import SheetSettings from './SheetSettings.svelte';
  import type { Printing } from './printing.svelte';

  const { doc, printing }: { doc: ProjectDocument; printing: Printing } = $props();

  const { request } = $derived(printing);
</script>

{#if request}
  <RouteChoice {printing} {request} />
  <SheetSettings {printing} plan={request.plan} />
  <ExportButtons {printing} plan={request.plan} />
{:else}
  <p class="hint">
    Plan the {doc.job.words.routes} first. Each driver then gets a sheet with a map and a list.
  </p>
{/if}
