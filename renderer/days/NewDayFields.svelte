<script lang="ts">
  import { counted } from '../../shared/base/units';
  import { isFreeDate, leftOver } from '../../shared/model/days';
  import Tick from '../ui/Tick.svelte';
  import type { Workspace } from '../workspace/workspace.svelte';
  import DateField from './DateField.svelte';

  interface Props {
    workspace: Workspace;
    date: string;
    carriesOver: boolean;
  }

  let { workspace, date = $bindable(), carriesOver = $bindable() }: Props = $props();

  const { project, savedPlan } = $derived(workspace);
  const isTaken = $derived(date !== '' && !isFreeDate(project, date));
  const leftCount = $derived(leftOver(project, savedPlan).length);
</script>

<DateField bind:date {isTaken} />
{#if !isTaken && leftCount > 0}
  <Tick
    label="Carry over {counted(leftCount, 'unserved order')}"
    value={carriesOver}
    onCommit={(value) => (carriesOver = value)}
  />
{/if}
