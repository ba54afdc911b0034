<script lang="ts">
  import { Lasso, Paintbrush, Pentagon, Spline } from '@lucide/svelte';
  import { takeLasso, takePolygon } from '../map/area-tools';
  import IconButton from '../ui/IconButton.svelte';
  import { activity } from '../ui/activity.svelte';
  import { JOB_WORDS } from '../ui/job-words';
  import type { Workspace } from '../workspace/workspace.svelte';
  import { takeBrush, takePath } from './street-tools';

  const { workspace }: { workspace: Workspace } = $props();

  const disabled = $derived(activity.job !== null);
</script>

<IconButton
  label="Select streets with a lasso"
  icon={Lasso}
  {disabled}
  onclick={() => takeLasso(workspace)}
/>
<IconButton
  label="Select streets by the corners of an area"
  icon={Pentagon}
  {disabled}
  onclick={() => takePolygon(workspace)}
/>
<IconButton
  label="Select streets from here to there"
  icon={Spline}
  {disabled}
  onclick={() => takePath(workspace)}
/>
{#if workspace.savedPlan?.routes.length}
  <IconButton
    label="Paint streets onto a {JOB_WORDS[workspace.project.job].route}"
    icon={Paintbrush}
    {disabled}
    onclick={() => takeBrush(workspace)}
  />
{/if}
