<script lang="ts">
  import { STREET_PRIORITIES } from '../../../shared/model/street-schema';
  import { FIELD_LABELS } from '../../../shared/streets/layers/columns';
  import Choice from '../../ui/Choice.svelte';
  import Tick from '../../ui/Tick.svelte';
  import type { LayerSummary } from '../../worker/layer-operations';
  import type { LayerImport } from './layer-import.svelte';

  const { work, summary }: { work: LayerImport; summary: LayerSummary } = $props();

  const MAX_PRIORITY_VALUES = 24;

  const { columns, priorities, isWidthInFeet } = $derived(summary.choices);
  const options = $derived<[string | null, string][]>([
    [null, '–'],
    ...[...summary.examples].map(([column, example]): [string, string] => [
      column,
      example ? `${column} (${example.slice(0, 24)})` : column,
    ]),
  ]);
</script>

<p class="hint">Check which column holds what. Other columns are kept with each street.</p>
<div class="grid">
  {#each work.fields as field (field)}
    <Choice
      label={FIELD_LABELS[field]}
      {options}
      value={columns[field] ?? null}
      onCommit={(column) => work.setColumn(field, column)}
    />
  {/each}
</div>
{#if columns.widthM !== undefined}
  <Tick
    label="Widths are in feet"
    value={isWidthInFeet}
    onCommit={(isInFeet) => work.choose({ isWidthInFeet: isInFeet })}
  />
{/if}
{#if priorities.size > MAX_PRIORITY_VALUES}
  <p class="callout">
    {columns.priority} has {priorities.size} different values, which is a lot for a priority.
  </p>
{:else if priorities.size > 0}
  <div
    class="grid priorities"
    class:many={priorities.size > 4}
    role="group"
    aria-label="Priorities"
  >
    {#each priorities as [text, priority] (text)}
      <Choice
        label="“{text}” is"
        options={STREET_PRIORITIES.map((own) => [own, `Priority ${own}`])}
        value={priority}
        onCommit={(own) => work.choose({ priorities: new Map([...priorities, [text, own]]) })}
      />
    {/each}
  </div>
{/if}

<style>
  .grid {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: 8px;
  }
  .priorities {
    padding-top: 10px;
    border-top: 1px solid var(--line);
  }
  .many {
    grid-template-columns: repeat(6, minmax(0, 1fr));
  }
</style>
