<script lang="ts">
  import { counted } from '../../shared/base/units';
  import { leftOver, whyNotMoveOnTo } from '../../shared/model/carry-over';
  import { isFreeDate } from '../../shared/model/days';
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
  const fault = $derived(whyNotMoveOnTo(project, date));
  const leftCount = $derived(leftOver(project, savedPlan).length);
</script>

<DateField bind:date {fault} />
{#if date !== '' && !fault && !isFreeDate(project, date)}
  <p class="hint">This day exists, and keeps the orders that it has.</p>
{/if}
{#if !fault && leftCount > 0}
  <Tick
    label="Carry over {counted(leftCount, 'unserved order')}"
    value={carriesOver}
    onCommit={(value) => (carriesOver = value)}
  />
{/if}
