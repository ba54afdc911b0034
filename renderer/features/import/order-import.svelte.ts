import { byId, distinct } from '../../../shared/base/collections';
import { counted } from '../../../shared/base/units';
import { centreOf } from '../../../shared/geometry/geo';
import { choicesAfter, withField } from '../../../shared/io/orders/layout';
import type { OpenSheet } from '../../../shared/io/orders/layout';
import { heldRowsAfter } from '../../../shared/io/orders/read-rows';
import type { SheetReading } from '../../../shared/io/orders/read-rows';
import type { ReadingOptions } from '../../../shared/io/orders/row-reader';
import { nextFreeDate, openDay } from '../../../shared/model/days';
import type { Field } from '../../../shared/model/order-schema';
import { mergeOrders } from '../../../shared/model/orders';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import { newDay } from '../../state/new-day';
import type { PanelState } from '../../state/panel-state.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import type { WorkerClient } from '../../worker/client';

type Answers = Omit<ReadingOptions, 'home'>;

/** The import that the dialog is showing, if any. */
export const orderDialog = $state<{ work: OrderImport | null }>({ work: null });

/** An import of orders in progress. Nothing in the project changes until `finish`. */
export class OrderImport {
  open: OpenSheet;
  reading = $state.raw<SheetReading>({ orders: [], heldRows: [], warnings: [], swappedCount: 0 });
  answers = $state.raw<Answers>({ swaps: false });
  /** Rows that have had a fault. They stay in view once they are mended. */
  watchedRows = $state.raw<number[]>([]);
  startsNewDay = $state(false);
  date: string;
  carriesOver = $state(true);
  removesAbsent = $state(false);
  private lastRead: Promise<void> | null = null;

  constructor(
    private readonly doc: ProjectDocument,
    private readonly selection: SelectionState,
    private readonly mapState: MapState,
    private readonly panel: PanelState,
    private readonly worker: WorkerClient,
    readonly fileName: string,
    readonly sheets: OpenSheet[],
  ) {
    this.open = $state.raw(sheets[0]);
    this.date = $state(nextFreeDate(doc.project));
  }

  read(): Promise<void> {
    const isFirst = this.lastRead === null;
    const { project, roads, savedPlan } = this.doc;
    const home = project.depots.at(0) ?? (roads && centreOf(roads.map.bounds));
    const { sheet, layout } = this.open;
    return (this.lastRead = this.worker
      .call('readSheet', this.fileName, sheet, layout, { home, ...this.answers })
      .then((reading) => {
        this.reading = reading;
        this.watchedRows = distinct([
          ...this.watchedRows,
          ...reading.heldRows.map(({ number }) => number),
        ]);
        // A whole file of other orders, for a day that is planned already, is most likely the next day's.
        const { addedCount, updatedCount } = mergeOrders(project.orders, reading.orders);
        if (isFirst)
          this.startsNewDay =
            this.doc.job.hasCalendar &&
            savedPlan !== null &&
            addedCount > Math.max(project.orders.length / 3, updatedCount);
      }));
  }

  /** Reads again, with another sheet or layout. */
  reopen(open: OpenSheet): void {
    [this.open, this.watchedRows] = [open, []];
    void this.read();
  }

  answer(answers: Partial<Answers>): void {
    this.answers = { ...this.answers, ...answers };
    this.reopen(this.open);
  }

  setField(column: number, field: Field | null): void {
    this.reopen({ ...this.open, layout: withField(this.open.layout, column, field) });
  }

  setCell(rowNumber: number, column: number, text: string): void {
    const { sheet } = this.open;
    const rows = sheet.rows.map((row) =>
      row.number === rowNumber ? withCell(row, column, text) : row,
    );
    this.open = { ...this.open, sheet: { ...sheet, rows } };
    void this.read();
  }

  close(): void {
    orderDialog.work = null;
    void this.lastRead?.finally(() => this.worker.close());
  }

  async finish(): Promise<void> {
    const { doc, selection, mapState, panel } = this;
    await this.lastRead;
    this.close();
    await activity.run('Placing the orders', 'The orders were not imported', async ({ worker }) => {
      const { project, packedRoads } = doc;
      const opened = this.startsNewDay
        ? openDay(project, await newDay(doc, this.date, this.carriesOver))
        : null;
      const day = { ...project, ...opened?.edit };
      const read = await worker.call('locateOrders', this.reading.orders, day, packedRoads);
      const { orders, addedCount, updatedCount, absent } = mergeOrders(day.orders, read);
      const removed = byId(this.removesAbsent && !opened ? absent : []);
      const heldRows = heldRowsAfter(day.heldRows, this.reading);
      selection.clear();
      await doc.edit(
        {
          ...opened?.edit,
          ...{ orders: orders.filter(({ id }) => !removed.has(id)), heldRows },
          ...(removed.size === orders.length - addedCount && { planId: null }),
          columnChoices: choicesAfter(project.columnChoices, this.open.layout),
        },
        { days: opened?.days },
      );
      const others = [
        updatedCount > 0 && `updated ${updatedCount}`,
        removed.size > 0 && `removed ${removed.size}`,
      ];
      activity.report(
        [`Added ${counted(addedCount, doc.job.words.order)}`, ...others].filter(Boolean).join(', '),
      );
      if (heldRows.length > 0 || orders.some(({ location }) => location === null))
        panel.openStep = 'work';
      else panel.showNextStep();
      mapState.fitToWork();
    });
  }
}

/** The row with one cell changed, even a cell beyond its end. */
export function withCell<Row extends { cells: string[] }>(
  row: Row,
  column: number,
  text: string,
): Row {
  const cells = Array.from(
    { length: Math.max(row.cells.length, column + 1) },
    (_, at) => row.cells.at(at) ?? '',
  );
  return { ...row, cells: cells.with(column, text.trim()) };
}
