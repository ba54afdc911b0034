<script lang="ts">
  import { counted } from '../../shared/base/units';
  import { readHeldRow, refOfHeldRow } from '../../shared/io/orders/read-rows';
  import type { HeldRow } from '../../shared/model/order-schema';
  import { mergeOrders } from '../../shared/model/orders';
  import Field from '../ui/Field.svelte';
  import { activity } from '../ui/activity.svelte';
  import { TEXT } from '../ui/field-kinds';
  import type { Workspace } from '../workspace/workspace.svelte';
  import { withCell } from './order-import.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const SHOWN = 20;

  const { heldRows } = $derived(workspace.project);
  const hasWrongShape = ({ faults }: HeldRow): boolean =>
    faults.some(({ column }) => column === null);

  function columnsToMend(row: HeldRow): number[] {
    const all = Array.from(
      { length: Math.max(row.cells.length, row.columns.length) },
      (_, at) => at,
    );
    return hasWrongShape(row) ? all : row.faults.flatMap(({ column }) => column ?? []);
  }

  function replace(row: HeldRow, rows: HeldRow[]): HeldRow[] {
    return workspace.project.heldRows.flatMap((own) => (own.id === row.id ? rows : own));
  }

  /** A row that now reads well becomes an order. */
  async function retry(row: HeldRow): Promise<void> {
    const { orders, heldRows: still } = readHeldRow(row);
    if (orders.length === 0)
      return workspace.edit({
        heldRows: replace(
          row,
          still.map((own) => ({ ...own, id: row.id })),
        ),
      });
    await activity.run('Placing the order', 'The row was not imported', async ({ engine }) => {
      const read = await engine.call(
        'locateOrders',
        orders,
        workspace.project,
        workspace.packedRoads,
      );
      await workspace.edit({
        heldRows: replace(row, []),
        orders: mergeOrders(workspace.project.orders, read).orders,
      });
      activity.report(`Imported ${read[0].ref}`);
    });
  }

  /** Cells that have slipped take several edits, so such a row waits until it is said to be right. */
  function mend(row: HeldRow, column: number, text: string): Promise<void> {
    const mended = withCell(row, column, text);
    return hasWrongShape(row)
      ? workspace.edit({ heldRows: replace(row, [mended]) })
      : retry(mended);
  }
</script>

{#if heldRows.length > 0}
  <p class="callout">{counted(heldRows.length, 'row is', 'rows are')} left out until mended.</p>
  {#each heldRows.slice(0, SHOWN) as row (row.id)}
    <div class="card" role="group" aria-label="Row {row.number}">
      <p>
        <strong>{refOfHeldRow(row) || row.fileName}</strong>, {row.faults
          .map(({ message }) => message)
          .join(' In ')}
      </p>
      <div class="cells">
        {#each columnsToMend(row) as column (column)}
          <Field
            label={row.columns.at(column)?.heading ?? 'Extra cell'}
            kind={TEXT}
            value={row.cells.at(column) ?? ''}
            onCommit={(text) => mend(row, column, text)}
          />
        {/each}
        {#if hasWrongShape(row)}<button class="button" onclick={() => retry(row)}>
            The row is mended
          </button>{/if}
        <button class="button" onclick={() => workspace.edit({ heldRows: replace(row, []) })}>
          Leave it out
        </button>
      </div>
    </div>
  {/each}
  {#if heldRows.length > SHOWN}<p class="hint">And {heldRows.length - SHOWN} more.</p>{/if}
{/if}

<style>
  p {
    overflow-wrap: anywhere;
  }
  .cells {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: end;
    gap: 8px;
  }
</style>
