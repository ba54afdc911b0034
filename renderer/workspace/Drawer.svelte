<script lang="ts">
  import { ChevronDown, ChevronUp } from '@lucide/svelte';
  import { ordersTable } from '../customers/orders-table';
  import { grittingRouteTable, streetsTable } from '../streets/street-tables';
  import DataTable from '../ui/DataTable.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { NOTHING_SELECTED } from './selection';
  import type { Workspace } from './workspace.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  let isOpen = $state(true);

  const route = $derived(workspace.selection.route);
  const table = $derived.by(() => {
    if (workspace.project.job === 'deliveries') return ordersTable(workspace, route);
    return route === null ? streetsTable(workspace) : grittingRouteTable(workspace, route);
  });
</script>

{#if table.rows.length > 0}
  <section aria-label="Table">
    <header>
      <h2 class="clipped">{table.title}</h2>
      {#if route !== null}
        <button class="all" onclick={() => (workspace.selection = NOTHING_SELECTED)}>
          Show all routes
        </button>
      {/if}
      <IconButton
        label={isOpen ? 'Hide the table' : 'Show the table'}
        icon={isOpen ? ChevronDown : ChevronUp}
        onclick={() => (isOpen = !isOpen)}
      />
    </header>
    {#if isOpen}
      <div class="rows">
        {#key route}<DataTable {table} selectedKey={workspace.selection.item?.key ?? null} />{/key}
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
  .all {
    color: var(--accent);
    font-weight: 500;
  }
  .rows {
    height: round(down, 21vh, 30px);
    min-height: 120px;
  }
</style>
