import { distinct } from '../../../shared/base/collections';
import { centreOf } from '../../../shared/geometry/geo';
import { withCell } from '../../../shared/io/orders/held-rows';
import { importOrders } from '../../../shared/io/orders/import-orders';
import type { ImportChoices, ImportOutcome } from '../../../shared/io/orders/import-orders';
import { choicesAfter, withField } from '../../../shared/io/orders/layout';
import type { OpenSheet } from '../../../shared/io/orders/layout';
import type { SheetReading } from '../../../shared/io/orders/read-rows';
import type { ReadingOptions } from '../../../shared/io/orders/row-reader';
import { canMoveOnTo } from '../../../shared/model/carry-over';
import type { OpenedDate } from '../../../shared/model/carry-over';
import { nextFreeDate } from '../../../shared/model/days';
import type { ClashAnswers } from '../../../shared/model/order-merge';
import type { Field } from '../../../shared/model/order-schema';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { MapState } from '../../state/map-state.svelte';
import { alreadyCarriedLines, loadDate } from '../../state/new-day';
import type { PanelState } from '../../state/panel-state.svelte';
import type { SelectionState } from '../../state/selection-state.svelte';
import type { WorkerClient } from '../../worker/client';
import { aboutLatest } from './about-latest';

type Answers = Omit<ReadingOptions, 'home'>;

/** The import that the dialog is showing, if any. */
export const orderDialog = $state<{ work: OrderImport | null }>({ work: null });

/** An import of orders in progress. Nothing in the project changes until `finish`. */
export class OrderImport {
  open: OpenSheet;
  reading = $state.raw<SheetReading>({
    fields: [],
    orders: [],
    heldRows: [],
    warnings: [],
    swappedCount: 0,
  });
  answers = $state.raw<Answers>({ swaps: false });
  /** Rows that have had a fault. They stay in view once they are mended. */
  watchedRows = $state.raw<number[]>([]);
  startsNewDay = $state(false);
  date: string;
  carriesOver = $state(true);
  removesAbsent = $state(false);
  clashAnswers = $state.raw<ClashAnswers>({});
  /** What importing would do, but for looking addresses up. */
  readonly preview: ImportOutcome;
  /** The other day that is imported into, once it has been loaded. */
  private opened = $state.raw<OpenedDate | null>(null);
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
    this.preview = $derived(
      importOrders({ ...doc.project, ...this.opened?.edit }, this.reading, null, this.choices),
    );
  }

  private get choices(): ImportChoices {
    const removesAbsent = this.removesAbsent && !this.startsNewDay;
    return { removesAbsent, answers: this.clashAnswers, noun: this.doc.job.words.order };
  }

  /** Loads the day that is chosen, for the preview. Returns the function that abandons that. */
  loadDay(): () => void {
    const { doc, startsNewDay, date, carriesOver } = this;
    let isWanted = true;
    this.clashAnswers = {};
    if (!startsNewDay) this.opened = null;
    else if (canMoveOnTo(doc.project, date))
      loadDate(doc, date, carriesOver).then(
        (opened) => isWanted && (this.opened = opened),
        (error: unknown) => activity.fail('The day was not opened', error),
      );
    return () => (isWanted = false);
  }

  read(): Promise<void> {
    const isFirst = this.lastRead === null;
    const { project, roads, savedPlan } = this.doc;
    const home = project.depots.at(0) ?? (roads && centreOf(roads.map.bounds));
    const { sheet, layout } = this.open;
    return (this.lastRead = this.worker
      .call('readSheet', this.fileName, sheet, layout, { home, ...this.answers })
      .then((reading) => {
        // Answers go by an order's place among those that were read.
        [this.reading, this.clashAnswers] = [reading, {}];
        const { heldRows, addedCount, updatedCount } = this.preview;
        this.watchedRows = distinct([...this.watchedRows, ...heldRows.map(({ number }) => number)]);
        // A whole file of other orders, for a day that is planned already, is most likely the next day's.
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
    const { reading, choices } = this;
    this.close();
    await activity.run('Placing the orders', 'The orders were not imported', async ({ worker }) => {
      const { opened, edit, title, warnings } = await aboutLatest(doc, async (project) => {
        const other = this.startsNewDay ? await loadDate(doc, this.date, this.carriesOver) : null;
        const day = { ...project, ...other?.edit };
        const outcome = await worker.call('importOrders', day, reading, doc.packedRoads, choices);
        return { ...outcome, opened: other };
      });
      const columnChoices = choicesAfter(doc.project.columnChoices, this.open.layout);
      selection.clear();
      await doc.edit({ ...opened?.edit, ...edit, columnChoices }, { days: opened?.days });
      activity.report(title, [...warnings, ...(opened ? alreadyCarriedLines(opened) : [])]);
      const { heldRows, orders } = doc.project;
      if (heldRows.length > 0 || orders.some(({ location }) => location === null))
        panel.openStep = 'work';
      else panel.showNextStep();
      mapState.fitToWork();
    });
  }
}
