<script lang="ts">
  import { ArrowDown, ArrowUp, Lock, TriangleAlert } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { arranged } from './table-model';
  import type { Sorting, TableModel } from './table-model';

  interface Props {
    table: TableModel;
    filter: string;
    /** The first is the one that the arrow keys move from. */
    selectedKeys: string[];
    /** Where dragged stops would go: above the row with this key. */
    dropKey?: string | null;
  }

  const { table, filter, selectedKeys, dropKey = null }: Props = $props();

  const ROW_HEIGHT = 30;
  const SPARE_ROWS = 10;

  let scroller = $state<HTMLElement>();
  let scrollTop = $state(0);
  let height = $state(0);
  let sorting = $state.raw<Sorting | null>(null);

  const rows = $derived(arranged(table, filter, sorting));
  // Only the rows in view are in the page, so that thousands stay quick.
  const first = $derived(
    Math.max(Math.min(Math.floor(scrollTop / ROW_HEIGHT), rows.length) - SPARE_ROWS, 0),
  );
  const shown = $derived(
    rows.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS),
  );
  const selected = $derived(new Set(selectedKeys));
  const selectedIndex = $derived(rows.findIndex((row) => row.key === selectedKeys.at(0)));
  const template = $derived(
    table.columns.map(({ width }) => (width ? `${width}px` : 'minmax(110px, 1fr)')).join(' '),
  );

  $effect(() => {
    if (selectedIndex < 0 || !scroller) return;
    const top = selectedIndex * ROW_HEIGHT;
    const leastTop = top + 2 * ROW_HEIGHT - untrack(() => height);
    scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, leastTop), top);
  });

  function select(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const row = rows.at(index);
    if (!row) return;
    const others = selectedKeys.filter((key) => key !== row.key);
    if (table.onSelectMany && shiftKey && selectedIndex >= 0) {
      const between = rows.slice(
        Math.min(index, selectedIndex),
        Math.max(index, selectedIndex) + 1,
      );
      table.onSelectMany([...new Set([row.key, ...between.map(({ key }) => key), ...others])]);
    } else if (table.onSelectMany && (ctrlKey || metaKey)) {
      table.onSelectMany(selected.has(row.key) ? others : [row.key, ...others]);
    } else row.onSelect();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'a' && (event.ctrlKey || event.metaKey))
      table.onSelectMany?.(rows.map(({ key }) => key));
    else if (event.key === 'ArrowDown') select(selectedIndex + 1, event);
    else if (event.key === 'ArrowUp') select(Math.max(selectedIndex - 1, 0), event);
    else return;
    event.preventDefault();
  }

  /** Cycles through ascending, descending and unsorted. */
  function sortBy(heading: string): void {
    const isSame = sorting?.heading === heading;
    sorting = isSame && sorting?.isDescending ? null : { heading, isDescending: isSame };
  }
</script>

<div
  class="table"
  role="grid"
  tabindex="0"
  aria-label={table.title}
  aria-rowcount={rows.length + 1}
  aria-multiselectable={table.onSelectMany !== undefined}
  style:--template={template}
  style:--row-height="{ROW_HEIGHT}px"
  bind:this={scroller}
  bind:clientHeight={height}
  onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
  {onkeydown}
>
  <div class="line head" role="row" aria-rowindex={1}>
    {#each table.columns as { heading, isNumber } (heading)}
      {@const order =
        sorting?.heading !== heading ? 'none' : sorting.isDescending ? 'descending' : 'ascending'}
      <span role="columnheader" aria-sort={order} class:number={isNumber}>
        <button aria-label="Sort by {heading}" onclick={() => sortBy(heading)}>
          {heading}{#if order === 'ascending'}<ArrowUp
              size={12}
            />{:else if order === 'descending'}<ArrowDown size={12} />{/if}
        </button>
      </span>
    {/each}
  </div>
  <div
    role="rowgroup"
    style:height="{rows.length * ROW_HEIGHT}px"
    style:padding-top="{first * ROW_HEIGHT}px"
  >
    {#each shown as row, index (row.key)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the grid takes the keys) -->
      <div
        class="line"
        class:muted={row.isMuted}
        class:fault={row.fault}
        class:drop={row.key === dropKey}
        role="row"
        aria-rowindex={first + index + 2}
        aria-selected={selected.has(row.key)}
        data-vehicle={row.drop?.vehicle}
        data-stop={row.drop?.stop}
        data-next={sorting ? row.drop?.stop : row.drop?.next}
        onclick={(event) => select(first + index, event)}
        onpointerdown={(event) => table.onDragStart?.(row.key, event)}
      >
        {#each row.cells as cell, column (column)}
          <span
            role="gridcell"
            class="clipped"
            class:number={table.columns[column].isNumber}
            title={row.fault ?? row.lock ?? cell}
          >
            {#if column === 0 && row.colour}<i style:background={row.colour}></i>{/if}{cell}
            {#if column === 0 && row.lock}<Lock size={11} aria-label={row.lock} />{/if}
            {#if column === 0 && row.fault}<TriangleAlert size={12} aria-label={row.fault} />{/if}
          </span>
        {/each}
      </div>
    {/each}
  </div>
  {#if rows.length === 0 && filter !== ''}<p class="hint">Nothing matches the filter.</p>{/if}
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
    user-select: none;
  }
  .line:hover {
    background: var(--raised);
  }
  .line[aria-selected='true'] {
    background: var(--chosen);
    box-shadow: var(--chosen-bar);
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
  .head button {
    display: inline-flex;
    align-items: center;
    gap: 2px;
    white-space: nowrap;
  }
  .fault {
    color: var(--bad);
  }
  .drop {
    box-shadow: inset 0 2px var(--accent);
  }
  p {
    padding: 8px 16px;
  }
</style>
