<script lang="ts">
  import { counted } from '../../../shared/base/units';
  import {
    discardRow,
    orderInHeldRow,
    withCell,
    withHeldRow,
  } from '../../../shared/io/orders/held-rows';
  import { mendRow } from '../../../shared/io/orders/import-orders';
  import type { ClashAnswers } from '../../../shared/model/order-merge';
  import type { HeldRow } from '../../../shared/model/order-schema';
  import { isRowRef } from '../../../shared/model/orders';
  import { addressOf } from '../../../shared/model/work';
  import { activity } from '../../state/activity.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import { TEXT } from '../../ui/field-kinds';
  import ClashQuestions from './ClashQuestions.svelte';
  import { aboutLatest } from './about-latest';

  const { doc }: { doc: ProjectDocument } = $props();

  const SHOWN = 20;

  /** A mended row whose reference another order has. */
  let asked = $state.raw<{ row: HeldRow; answers: ClashAnswers } | null>(null);
  /** Counts the questions that were cancelled, after which the fields show the stored cells again. */
  let cancelCount = $state(0);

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

  function titleOf(row: HeldRow): string {
    const order = orderInHeldRow(row);
    const ref = isRowRef(order.ref) ? row.fileName : order.ref;
    return [ref, order.name, addressOf(order)].filter(Boolean).join(', ');
  }

  /** A row that now reads well becomes an order. */
  async function retry(row: HeldRow): Promise<void> {
    const { edit, clashes } = mendRow(doc.project, row, null);
    if (clashes.length > 0) asked = { row, answers: {} };
    else await (edit.orders ? bringIn(row, {}) : doc.edit(edit));
  }

  async function bringIn(row: HeldRow, answers: ClashAnswers): Promise<void> {
    asked = null;
    await activity.run('Placing the order', 'The row was not imported', async ({ worker }) => {
      const { edit, title, warnings } = await aboutLatest(doc, (project) =>
        worker.call('mendRow', project, row, doc.packedRoads, answers),
      );
      await doc.edit(edit);
      if (title) activity.report(title, warnings);
    });
  }

  function cancel(): void {
    asked = null;
    cancelCount++;
  }

  /** A row with shifted cells takes several edits, so it is read again only when the user says so. */
  function mend(row: HeldRow, column: number, text: string): Promise<void> {
    const mended = withCell(row, column, text);
    return hasWrongShape(row) ? doc.edit(withHeldRow(doc.project, mended)) : retry(mended);
  }
</script>

{#if heldRows.length > 0}
  <p class="callout">{counted(heldRows.length, 'row is', 'rows are')} left out until mended.</p>
  {#each heldRows.slice(0, SHOWN) as row (row.id)}
    <div class="card" role="group" aria-label="Row {row.number}">
      <p><strong>{titleOf(row)}</strong></p>
      <p>In {row.faults.map(({ message }) => message).join(' In ')}</p>
      <div class="cells">
        {#each columnsToMend(row) as column (`${cancelCount} ${column}`)}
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
        <button class="button" onclick={() => doc.edit(discardRow(doc.project, row))}>
          Leave it out
        </button>
      </div>
    </div>
  {/each}
  {#if heldRows.length > SHOWN}<p class="hint">And {heldRows.length - SHOWN} more.</p>{/if}
{/if}
{#if asked}
  {@const { row, answers } = asked}
  <Dialog
    title="Is this another order?"
    width={860}
    onCancel={cancel}
    onSubmit={() => bringIn(row, answers)}
  >
    <ClashQuestions
      clashes={mendRow(doc.project, row, null, answers).clashes}
      measures={doc.project.measures}
      onAnswer={(given) => (asked = { row, answers: given })}
    />
    {#snippet actions()}
      <button type="button" class="button" onclick={cancel}>Cancel</button>
      <button class="button primary">Import the row</button>
    {/snippet}
  </Dialog>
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
