<script lang="ts">
  import { Lasso, Paintbrush, Pentagon, Spline } from '@lucide/svelte';
  import { startBrush } from '../features/adjust/street-gestures';
  import { startLasso, startPath, startPolygon } from '../map/area-tools';
  import { activity } from '../state/activity.svelte';
  import type { ProjectDocument } from '../state/document.svelte';
  import type { MapState } from '../state/map-state.svelte';
  import type { ProjectQueries } from '../state/queries.svelte';
  import type { SelectionState } from '../state/selection-state.svelte';
  import IconButton from '../ui/IconButton.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    queries: ProjectQueries;
  }

  const { doc, selection, mapState, queries }: Props = $props();

  const { job, orders } = $derived(doc.project);
  const disabled = $derived(activity.current !== null);
</script>

{#if job === 'deliveries' && orders.length > 1}
  <IconButton
    label="Select stops with a lasso"
    icon={Lasso}
    onclick={() => startLasso(doc, selection, mapState, queries)}
  />
{:else if job !== 'deliveries' && doc.roads}
  <IconButton
    label="Select streets with a lasso"
    icon={Lasso}
    {disabled}
    onclick={() => startLasso(doc, selection, mapState, queries)}
  />
  <IconButton
    label="Select streets by the corners of an area"
    icon={Pentagon}
    {disabled}
    onclick={() => startPolygon(doc, selection, mapState, queries)}
  />
  <IconButton
    label="Select streets from here to there"
    icon={Spline}
    {disabled}
    onclick={() => startPath(doc, selection, mapState, queries)}
  />
  {#if doc.savedPlan?.routes.length}
    <IconButton
      label="Paint streets onto a {doc.job.words.route}"
      icon={Paintbrush}
      {disabled}
      onclick={() => startBrush(doc, selection, mapState, queries)}
    />
  {/if}
{/if}
