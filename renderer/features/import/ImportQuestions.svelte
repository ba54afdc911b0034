<script lang="ts">
  import { parseNumber } from '../../../shared/base/numbers';
  import type { DecimalMark } from '../../../shared/base/numbers';
  import { counted } from '../../../shared/base/units';
  import Segments from '../../ui/Segments.svelte';
  import Tick from '../../ui/Tick.svelte';
  import { POSITION } from '../../ui/field-kinds';
  import SystemChoice from './SystemChoice.svelte';
  import type { OrderImport } from './order-import.svelte';

  const { work }: { work: OrderImport } = $props();

  const { system, doubt, swappedCount } = $derived(work.reading);
  const first = $derived(work.reading.orders.find(({ location }) => location)?.location);
  const remark = $derived(system?.question ?? system?.assumption);

  function readingsOf(number: string): [DecimalMark | null, string][] {
    return (['.', ','] as const).map((mark) => [mark, `It is ${parseNumber(number, mark)}`]);
  }
</script>

{#if system}
  <div class="callout question" class:bad={system.question !== null}>
    <p>
      {remark ??
        `Converted to latitude and longitude${first ? `, the first position is ${POSITION.format(first)}` : ''}.`}
    </p>
    <SystemChoice
      code={work.answers.code ?? system.code}
      onCommit={(code) => work.answer({ code })}
    />
  </div>
{/if}
{#if swappedCount > 0}
  <div class="callout question">
    <p>Latitude and longitude seem to be swapped in {counted(swappedCount, 'row')}.</p>
    <Tick
      label="Swap them back"
      value={work.answers.swaps}
      onCommit={(swaps) => work.answer({ swaps })}
    />
  </div>
{/if}
{#if doubt}
  <div class="callout question">
    <p>The file does not show whether a number such as {doubt.number} has decimals or thousands.</p>
    <Segments
      label="Decimal mark"
      options={readingsOf(doubt.number)}
      value={doubt.mark}
      onCommit={(decimalMark) => work.answer({ decimalMark })}
    />
  </div>
{/if}

<style>
  .question {
    display: flex;
    align-items: center;
    gap: 16px;
  }
  p {
    flex: 0 1 auto;
    max-width: 640px;
  }
  p::first-letter {
    text-transform: uppercase;
  }
</style>
