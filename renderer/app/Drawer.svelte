<script lang="ts">
  import { ChevronDown, ChevronUp } from '@lucide/svelte';
  import { distinct } from '../../shared/base/collections';
  import { bookTable } from '../features/orders/book-table';
  import Timeline from '../features/timeline/Timeline.svelte';
  import type { DrawerTable } from '../jobs/common/job-view';
  import { viewOf } from '../jobs/job-views';
  import type { ProjectDocument } from '../state/document.svelte';
  import type { Proposal } from '../state/proposal.svelte';
  import type { SelectionState } from '../state/selection-state.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Segments from '../ui/Segments.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    proposal: Proposal;
  }

  const { doc, selection, proposal }: Props = $props();

  const TIMELINE = 'Timeline';
  const BOOK: DrawerTable = { label: 'Customer book', model: bookTable };
  const TALLEST = 2;

  let size = $state(1);
  let chosenTab = $state<string | null>(null);
  let filter = $state('');

  const { project, plan } = $derived(doc);
  const { routes } = $derived(doc.job.words);
  const route = $derived(selection.route);
  const tables = $derived(viewOf(doc).tables);
  const tabs = $derived([
    ...tables.filter((own) => own.isOffered?.(project) ?? true).map(({ label }) => label),
    ...(plan ? [TIMELINE] : []),
    ...(project.customers.length > 0 ? [BOOK.label] : []),
  ]);
  const tab = $derived(tabs.find((label) => label === chosenTab) ?? tabs[0]);
  const table = $derived(
    [...tables, BOOK].find(({ label }) => label === tab)?.model(doc, selection, proposal, route),
  );
  const selectedRows = $derived.by(() => {
    if (selection.current.row !== undefined) return [selection.current.row];
    return distinct(selection.keys.map((key) => table?.rowKeyOf?.get(key) ?? key));
  });

  $effect(() => {
    // What is selected on the map brings its own table forward.
    const own = tables.find((candidate) => candidate.shows?.(selection));
    if (own) chosenTab = own.label;
  });
</script>

{#if tabs.length > 1 || table?.rows.length}
  <section aria-label="Table">
    <header>
      {#if tabs.length > 1}
        <Segments
          label="Show"
          options={tabs.map((label) => [label, label])}
          value={tab}
          onCommit={(next) => ([chosenTab, size] = [next, size || 1])}
        />
      {/if}
      <h2 class="clipped">
        {table?.title ?? plan?.routes[route ?? -1]?.vehicle ?? `All ${routes}`}
      </h2>
      {#if route !== null}
        <button class="link" onclick={() => selection.clear()}>
          Show all {routes}
        </button>
      {/if}
      {#if table}<input
          type="search"
          aria-label="Filter the table"
          placeholder="Filter"
          bind:value={filter}
        />{/if}
      <span class="sizes">
        <IconButton
          label="Show less of the table"
          icon={ChevronDown}
          disabled={size === 0}
          onclick={() => size--}
        />
        <IconButton
          label="Show more of the table"
          icon={ChevronUp}
          disabled={size === TALLEST}
          onclick={() => size++}
        />
      </span>
    </header>
    {#if size > 0}
      <div class="rows" class:tall={size === TALLEST}>
        {#if table}
          {#key `${tab} ${route}`}
            <DataTable
              {table}
              {filter}
              selectedKeys={selectedRows}
              dropKey={proposal.target?.before}
            />
          {/key}
        {:else if plan}<Timeline {doc} {selection} {proposal} {plan} />{/if}
      </div>
    {/if}
  </section>
{/if}

<style>
  header {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 2px 10px 2px 16px;
    border-top: 1px solid var(--line);
  }
  h2 {
    flex: 1;
    font-size: 13px;
  }
  input {
    width: 170px;
    height: 26px;
    padding: 0 8px;
    border: 1px solid var(--edge);
    border-radius: 6px;
    background: none;
  }
  .sizes {
    display: flex;
  }
  .rows {
    height: round(down, 25vh, 30px);
    min-height: 120px;
  }
  .tall {
    height: round(down, 52vh, 30px);
  }
</style>
