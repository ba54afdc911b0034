<script lang="ts">
  import type { Field } from '../../../shared/model/order-schema';
  import { commitOnEnter } from './commit-on-enter';
  import type { OrderImport } from './order-import.svelte';

  const { work }: { work: OrderImport } = $props();

  const FAULTY_SHOWN = 50;
  const SOUND_SHOWN = 6;
  const FIELD_NAMES: Record<Field, string> = {
    ...{ ref: 'Order ref', name: 'Customer', address: 'Address', houseNumber: 'House number' },
    ...{ address2: 'Address line 2', town: 'Town', postcode: 'Postcode', position: 'Position' },
    ...{ lat: 'Lat / north', lon: 'Lon / east', weight: 'Weight', volume: 'Volume' },
    ...{ service: 'Minutes', from: 'From', to: 'Until', window: 'Time window', notes: 'Notes' },
    ...{ kind: 'Deliver or collect', priority: 'Priority', skills: 'Needs', ready: 'Goods ready' },
    ...{ route: 'Present route', sequence: 'Present stop' },
  };
  const FIELDS = Object.keys(FIELD_NAMES) as Field[];

  const { sheet, layout } = $derived(work.open);
  const faultsOf = $derived(
    new Map(work.preview.heldRows.map(({ number, faults }) => [number, faults])),
  );
  const watched = $derived(new Set(work.watchedRows));
  const below = $derived(sheet.rows.filter(({ number }) => number > layout.headerRow));
  const rows = $derived([
    ...below.filter(({ number }) => watched.has(number)).slice(0, FAULTY_SHOWN),
    ...below.filter(({ number }) => !watched.has(number)).slice(0, SOUND_SHOWN),
  ]);
</script>

<div class="scroller">
  <table aria-label="Preview">
    <thead>
      <tr>
        <th>Row</th>
        {#each layout.columns as { heading, field }, column (column)}
          <th>
            <label class="field" class:unused={field === null}>
              <span class="clipped">{heading || `Column ${column + 1}`}</span>
              <select
                value={field ?? ''}
                onchange={({ currentTarget }) =>
                  work.setField(column, FIELDS.find((own) => own === currentTarget.value) ?? null)}
              >
                <option value="">Not used</option>
                {#each FIELDS as own (own)}<option value={own}>{FIELD_NAMES[own]}</option>{/each}
              </select>
            </label>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { number, cells } (number)}
        {@const faults = faultsOf.get(number) ?? []}
        <tr>
          <td class="hint">{number}</td>
          {#each layout.columns as { heading, field }, column (column)}
            <td class:hint={field === null}>
              {#if watched.has(number)}
                <input
                  aria-label="Row {number}, {heading}"
                  aria-invalid={faults.some((fault) => fault.column === column)}
                  value={cells.at(column) ?? ''}
                  onchange={({ currentTarget }) =>
                    work.setCell(number, column, currentTarget.value)}
                  onkeydown={commitOnEnter}
                />
              {:else}<span class="clipped">{cells.at(column)}</span>{/if}
            </td>
          {/each}
        </tr>
        {#if faults.length > 0}
          <tr>
            <td></td><td class="bad" colspan={layout.columns.length}>
              In {faults.map(({ message }) => message).join(' In ')}
            </td>
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    max-height: 44vh;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 8px;
  }
  table {
    min-width: 100%;
    border-collapse: collapse;
  }
  th {
    position: sticky;
    top: 0;
    padding: 6px 3px;
    background: var(--raised);
    font-size: 12px;
    font-weight: 500;
    text-align: start;
  }
  :is(th, td):first-child {
    padding-left: 10px;
    white-space: nowrap;
  }
  td {
    padding: 3px;
  }
  label,
  td span,
  input {
    width: 100%;
    min-width: 94px;
  }
  td span {
    display: block;
    max-width: 170px;
    padding: 0 5px;
    contain: inline-size;
  }
  .field select {
    height: 28px;
    padding: 0 1px;
    font-size: 12px;
  }
  .unused select {
    border-style: dashed;
    color: var(--muted);
  }
  input {
    padding: 2px 4px;
    border: 1px solid var(--line);
    border-radius: 5px;
    background: none;
  }
  [aria-invalid='true'] {
    border-color: var(--bad);
    background: var(--bad-background);
  }
</style>
