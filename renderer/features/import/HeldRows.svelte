<script lang="ts">
  import { counted } from '../../../shared/base/units';
  import { readHeldRow, refOfHeldRow } from '../../../shared/io/orders/read-rows';
  import type { HeldRow } from '../../../shared/model/order-schema';
  import { mergeOrders } from '../../../shared/model/orders';
  import { activity } from '../../state/activity.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Field from '../../ui/Field.svelte';
  import { TEXT } from '../../ui/field-kinds';
  import { withCell } from './order-import.svelte';

  const { doc }: { doc: ProjectDocument } = $props();

  const SHOWN = 20;

  const { heldRows } = $derived(doc.project);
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
    return doc.project.heldRows.flatMap((own) => (own.id === row.id ? rows : own));
  }

  /** A row that now reads well becomes an order. */
  async function retry(row: HeldRow): Promise<void> {
    const { orders, heldRows: still } = readHeldRow(row);
    if (orders.length === 0)
      return doc.edit({
        heldRows: replace(
          row,
          still.map((own) => ({ ...own, id: row.id })),
        ),
      });
    await activity.run('Placing the order', 'The row was not imported', async ({ worker }) => {
      const read = await worker.call('locateOrders', orders, doc.project, doc.packedRoads);
      await doc.edit({
        heldRows: replace(row, []),
        orders: mergeOrders(doc.project.orders, read).orders,
      });
      activity.report(`Imported ${read[0].ref}`);
    });
  }

  /** A row with shifted cells takes several edits, so it is read again only when the user says so. */
  function mend(row: HeldRow, column: number, text: string): Promise<void> {
    const mended = withCell(row, column, text);
    return hasWrongShape(row) ? doc.edit({ heldRows: replace(row, [mended]) }) : retry(mended);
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
        <button class="button" onclick={() => doc.edit({ heldRows: replace(row, []) })}>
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
