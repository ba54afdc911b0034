<script lang="ts">
  import { counted } from '../../../shared/base/units';
  import { formatLoad } from '../../../shared/model/loads';
  import type { Measure } from '../../../shared/model/loads';
  import type { Clash, ClashAnswers } from '../../../shared/model/order-merge';
  import type { Order } from '../../../shared/model/order-schema';
  import { addressOf } from '../../../shared/model/work';
  import Segments from '../../ui/Segments.svelte';
  import { sharedValue } from '../../ui/shared-value';

  interface Props {
    clashes: Clash[];
    measures: Measure[];
    /** Given only the answers that change. */
    onAnswer: (answers: ClashAnswers) => unknown;
  }

  const { clashes, measures, onAnswer }: Props = $props();

  const SHOWN = 100;
  const ANSWERS: [boolean | null, string][] = [
    [false, 'Keep both'],
    [true, 'Same order: update it'],
  ];

  function describe(order: Order): string {
    return [order.name, addressOf(order), formatLoad(order.load, measures)]
      .filter(Boolean)
      .join(', ');
  }
</script>

{#snippet answer(label: string, some: Clash[])}
  <Segments
    {label}
    options={ANSWERS}
    value={sharedValue(some.map(({ isSame }) => isSame)).value}
    onCommit={(isSame) =>
      onAnswer(Object.fromEntries(some.map(({ index }) => [index, isSame === true])))}
  />
{/snippet}

{#if clashes.length > 0}
  <div class="line">
    <p class="callout">
      {counted(clashes.length, 'row has', 'rows have')} the reference of an order that is here already,
      but may be another order.
    </p>
    {#if clashes.length > 1}{@render answer('All of them', clashes)}{/if}
  </div>
  <ul aria-label="Repeated references">
    {#each clashes.slice(0, SHOWN) as clash (clash.index)}
      {@const { existing, read } = clash}
      <li class="line">
        <strong>{read.ref}</strong>
        <p>
          <span class="hint">{existing.isCarried ? 'Carried over' : 'Here'}:</span>
          {describe(existing)}
        </p>
        <p><span class="hint">In the file:</span> {describe(read)}</p>
        {@render answer(`Reference ${read.ref}`, [clash])}
      </li>
    {/each}
    {#if clashes.length > SHOWN}<li class="hint">And {clashes.length - SHOWN} more.</li>{/if}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 4px;
    max-height: 18vh;
    overflow: auto;
  }
  .line {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
