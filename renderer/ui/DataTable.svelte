<script lang="ts">
  import { untrack } from 'svelte';
  import type { TableModel } from './table-model';

  const { table, selectedKey }: { table: TableModel; selectedKey: string | null } = $props();

  const ROW_HEIGHT = 30;
  const SPARE_ROWS = 10;

  let scroller = $state<HTMLElement>();
  let scrollTop = $state(0);
  let height = $state(0);

  // Only the rows in view are in the page, so that thousands stay quick.
  const first = $derived(Math.max(Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS, 0));
  const shown = $derived(
    table.rows.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS),
  );
  const selectedIndex = $derived(table.rows.findIndex((row) => row.key === selectedKey));
  const template = $derived(
    table.columns.map(({ width }) => (width ? `${width}px` : 'minmax(110px, 1fr)')).join(' '),
  );

  $effect(() => {
    if (selectedIndex < 0 || !scroller) return;
    const top = selectedIndex * ROW_HEIGHT;
    const leastTop = top + 2 * ROW_HEIGHT - untrack(() => height);
    scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, leastTop), top);
  });

  function moveSelection(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    table.rows.at(Math.max(selectedIndex + (event.key === 'ArrowDown' ? 1 : -1), 0))?.onSelect();
  }
</script>

<div
  class="table"
  role="grid"
  tabindex="0"
  aria-label={table.title}
  aria-rowcount={table.rows.length + 1}
  style:--template={template}
  style:--row-height="{ROW_HEIGHT}px"
  bind:this={scroller}
  bind:clientHeight={height}
  onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
  onkeydown={moveSelection}
>
  <div class="line head" role="row" aria-rowindex={1}>
    {#each table.columns as { heading, isNumber } (heading)}
      <span role="columnheader" class:number={isNumber}>{heading}</span>
    {/each}
  </div>
  <div
    role="rowgroup"
    style:height="{table.rows.length * ROW_HEIGHT}px"
    style:padding-top="{first * ROW_HEIGHT}px"
  >
    {#each shown as row, index (row.key)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the grid takes the keys) -->
      <div
        class="line"
        class:muted={row.isMuted}
        role="row"
        aria-rowindex={first + index + 2}
        aria-selected={row.key === selectedKey}
        onclick={row.onSelect}
      >
        {#each row.cells as cell, column (column)}
          <span
            role="gridcell"
            class="clipped"
            class:number={table.columns[column].isNumber}
            title={cell}
          >
            {#if column === 0 && row.colour}<i style:background={row.colour}></i>{/if}{cell}
          </span>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .table {
    height: 100%;
    overflow: auto;
    overflow-anchor: none;
  }
  .line {
    display: grid;
    grid-template-columns: var(--template);
    align-items: center;
    gap: 16px;
    height: var(--row-height);
    padding: 0 16px;
    border-bottom: 1px solid var(--line);
    cursor: default;
  }
  .line:hover {
    background: var(--raised);
  }
  .line[aria-selected='true'] {
    background: var(--chosen);
  }
  .head {
    position: sticky;
    top: 0;
    background: var(--raised);
    font-size: 12px;
    font-weight: 500;
  }
  .head,
  .muted {
    color: var(--muted);
  }
  .number {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  i {
    display: inline-block;
    width: 9px;
    height: 9px;
    margin-right: 7px;
    border-radius: 50%;
  }
</style>
