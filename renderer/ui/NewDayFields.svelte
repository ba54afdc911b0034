<script lang="ts">
  import { counted } from '../../shared/base/units';
  import { isFreeDate, leftOver } from '../../shared/model/days';
  import type { ProjectDocument } from '../state/document.svelte';
  import DateField from './DateField.svelte';
  import Tick from './Tick.svelte';

  interface Props {
    doc: ProjectDocument;
    date: string;
    carriesOver: boolean;
  }

  let { doc, date = $bindable(), carriesOver = $bindable() }: Props = $props();

  const { project, savedPlan } = $derived(doc);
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
