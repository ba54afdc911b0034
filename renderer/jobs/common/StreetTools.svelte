<script lang="ts">
  import { Lasso, Paintbrush, Pentagon, Spline } from '@lucide/svelte';
  import { startBrush } from '../../features/adjust/street-gestures';
  import { startLasso, startPath, startPolygon } from '../../map/area-tools';
  import { activity } from '../../state/activity.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import type { WorkProps } from './job-view';

  const { doc, selection, mapState, queries }: Omit<WorkProps, 'panel'> = $props();

  const disabled = $derived(activity.current !== null);
</script>

{#if doc.roads}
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
