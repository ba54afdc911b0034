import { sumBy } from '../../base/collections';
import type { Block, PrintedColumn, PrintedRow, PrintedTable } from '../document/blocks';
import { drawBadge } from '../maps/badge';
import { INK, MUTED } from '../canvas/canvas';
import { LEADING, LEAST_MAP_ROOM, MARGIN } from './flow';
import type { PageFlow } from './flow';
import { setCell, textsOf } from './set-cell';
import type { SetCell } from './set-cell';

const CELL_GAP = 6;
const HEADING_SIZE = 7;
const NUMBER_INSET = 2;
const COLUMN_GAP = 16;
const TABLE_GAP = 10;
const PADDING = { roomy: 4, usual: 2, tight: 1.2 };
const USUAL_SIZE = 8.5;
const SIZE_STEP = 0.5;
/** Turns are run together, where that saves pages, before type is made smaller than this. */
const LEAST_STACKED_SIZE = 9;
const SIGNATURE_HEIGHT = 22;
/** Of a table's title and headings, at the usual size of type. */
const HEAD_HEIGHT = 32;
/** A table starts on a page only if so many of its rows fit there. */
const LEAST_FIRST_ROWS = 3;
const SHADES = { work: '#ededed', pause: '#d4d4d4' };

interface MeasuredRow extends PrintedRow {
  set: SetCell[];
  height: number;
}

/** The setter that keeps a table to its pages in the most legible way, or else comes nearest. */
export function setterFor(flow: PageFlow, table: PrintedTable): TableSetter {
  const { fit, isNarrow } = table;
  const usual = isNarrow ? 8 : USUAL_SIZE;
  // Large print is never made smaller.
  if (!fit || flow.zoom > 1)
    return new TableSetter(flow, table, Math.max(usual * flow.zoom, fit?.largestSize ?? 0), true);
  const sizes = Array.from(
    { length: (fit.largestSize - fit.smallestSize) / SIZE_STEP + 1 },
    (_, step) => fit.largestSize - step * SIZE_STEP,
  );
  const roomAfter = fit.leavesMapRoom ? LEAST_MAP_ROOM : 0;
  const tightest = new TableSetter(flow, table, fit.smallestSize, false);
  // A page that is needed anyway is used for larger type.
  const pages = Math.max(fit.pages, tightest.pageCount(0));
  for (const isStacked of [true, false]) {
    for (const size of sizes.filter((own) => !isStacked || own >= LEAST_STACKED_SIZE)) {
      const setter = new TableSetter(flow, table, size, isStacked);
      if (setter.pageCount(roomAfter) <= pages) return setter;
    }
  }
  return tightest;
}

/** Sets a table down the pages. Its title and headings repeat, and no row is cut. */
class TableSetter {
  /** Of the columns' widths. */
  private readonly scale: number;
  private readonly padding: number;
  private readonly laneCount: number;
  private readonly width: number;
  private readonly widths: number[];
  private readonly rows: MeasuredRow[];

  constructor(
    private readonly flow: PageFlow,
    private readonly table: PrintedTable,
    private readonly size: number,
    private readonly isStacked: boolean,
  ) {
    this.scale = table.fit ? size / USUAL_SIZE : flow.zoom;
    this.padding = table.isRoomy ? PADDING.roomy : PADDING[isStacked ? 'usual' : 'tight'];
    this.laneCount = table.isNarrow && flow.zoom === 1 ? 2 : 1;
    this.width = (flow.width - (this.laneCount - 1) * COLUMN_GAP) / this.laneCount;
    const own = table.columns.map((column, at) => this.widthOf(column, at));
    const spare = this.width - sumBy(own, (width) => width + CELL_GAP);
    this.widths = own.map((width) => width || spare / own.filter((other) => other === 0).length);
    this.rows = table.rows.map((row) => this.measured(row));
  }

  /** For a table of one lane, with so much room after it. A page that it cannot start on is not counted. */
  pageCount(roomAfter: number): number {
    const { flow, rows } = this;
    const head = LEADING * (flow.types.heading.size + this.size) + 2 * this.padding + 2;
    const top = flow.y + TABLE_GAP;
    let y = (top + this.leastRoom() > flow.bottom ? flow.top : top) + head;
    let count = 1;
    for (const height of [...rows.map((row) => row.height), roomAfter]) {
      if (y + height > flow.bottom) [count, y] = [count + 1, flow.top + head];
      y += height;
    }
    return count;
  }

  draw(drawBlock: (block: Block) => void): void {
    const { flow, table, rows } = this;
    flow.y += flow.y > flow.top ? TABLE_GAP : 0;
    flow.makeRoom(this.leastRoom());
    for (let next = 0; next < rows.length;) {
      const firstOfPage = next;
      if (next > 0) flow.newPage();
      flow.paragraph(next > 0 ? `${table.title}, continued` : table.title, flow.types.heading);
      const top = flow.y + 2;
      // On the last page, the rows are shared evenly between the lanes.
      const evenShare = heightOf(rows.slice(next)) / this.laneCount;
      for (let lane = 0; lane < this.laneCount && next < rows.length; lane++) {
        const x = MARGIN + lane * (this.width + COLUMN_GAP);
        const first = this.drawHeadings(x, top);
        let y = first;
        do y = this.drawRow(rows[next++], x, y);
        while (
          next < rows.length &&
          y + rows[next].height <= flow.bottom &&
          (lane === this.laneCount - 1 || y - first < evenShare)
        );
        flow.y = Math.max(flow.y, y);
      }
      const after = table.afterPage?.(firstOfPage, next) ?? [];
      if (after.length > 0) flow.newPage();
      after.forEach(drawBlock);
    }
  }

  private leastRoom(): number {
    const { flow, table, rows } = this;
    const laneHeight = heightOf(rows) / this.laneCount;
    const isKeptWhole = table.isNarrow && laneHeight < (flow.bottom - flow.top) / 2;
    const firstHeight = isKeptWhole
      ? laneHeight + rows[0].height
      : heightOf(rows.slice(0, LEAST_FIRST_ROWS));
    return HEAD_HEIGHT * flow.zoom + firstHeight;
  }

  /** In another size of type, a column is only as wide as its text needs, to leave room for the one with no set width. */
  private widthOf({ width = 0, heading, isNumber }: PrintedColumn, at: number): number {
    const { canvas, zoom } = this.flow;
    const { scale } = this;
    if (width === 0) return 0;
    const texts = this.table.rows.flatMap(({ cells }) => textsOf(cells.at(at) ?? ''));
    const needed =
      texts.reduce(
        (most, { text, isBold }) =>
          Math.max(most, canvas.widthOf(canvas.printable(text), { size: this.size, isBold })),
        canvas.widthOf(heading, { size: HEADING_SIZE * zoom, isBold: true }),
      ) + NUMBER_INSET;
    if (texts.length === 0) return Math.max(width, Math.min(width * scale, 2 * this.size));
    const fitted = Math.min(Math.max(needed, scale === 1 ? width : 0), width * scale);
    return isNumber ? Math.max(fitted, needed) : fitted;
  }

  private measured(row: PrintedRow): MeasuredRow {
    const { flow, size } = this;
    const set = row.cells.map((cell, column) =>
      setCell(flow, cell, { width: this.widths[column], size, isStacked: this.isStacked }),
    );
    const isSigned = row.cells.some(
      (cell) => typeof cell === 'object' && 'box' in cell && cell.box === 'signature',
    );
    const textHeight = Math.max(LEADING * size, ...set.map(({ height }) => height));
    return {
      ...row,
      set,
      height: Math.max(textHeight, isSigned ? SIGNATURE_HEIGHT : 0) + 2 * this.padding,
    };
  }

  private drawHeadings(x: number, top: number): number {
    const type = { size: HEADING_SIZE * this.flow.zoom, isBold: true, colour: MUTED };
    const height = LEADING * this.size;
    const set = this.table.columns.map(({ heading }) => ({
      pieces: [{ text: heading, type, x: 0, y: height / 2 }],
      height,
    }));
    const y = this.drawRow({ cells: [], set, height: height + 2 * this.padding }, x, top);
    this.rule(x, y, INK, 0.8);
    return y;
  }

  private drawRow({ cells, set, height, emphasis }: MeasuredRow, x: number, y: number): number {
    const { size, padding, width } = this;
    const { canvas } = this.flow;
    if (emphasis)
      canvas.rectangle({ x, y: y + 0.4, width, height: height - 0.4 }, SHADES[emphasis], null);
    const middle = y + padding + (LEADING * size) / 2;
    let left = x + CELL_GAP / 2;
    this.table.columns.forEach(({ isNumber }, column) => {
      const [cell, own] = [cells.at(column) ?? '', this.widths[column]];
      const [textX, anchor] = isNumber ? [left + own - NUMBER_INSET, 1] : [left, 0];
      for (const piece of set.at(column)?.pieces ?? [])
        canvas.text(piece.text, [textX + piece.x, y + padding + piece.y], {
          ...piece.type,
          anchor,
        });
      if (typeof cell === 'object' && 'swatch' in cell)
        drawBadge(canvas, [left + own / 2, middle], cell.label, cell.swatch, 0.8 * size);
      if (typeof cell === 'object' && 'box' in cell) {
        const tick = { x: left, y: middle - size / 2, width: size, height: size };
        canvas.rectangle(
          cell.box === 'tick'
            ? tick
            : { x: left, y: y + padding, width: own, height: height - 2 * padding },
          null,
          MUTED,
        );
      }
      left += own + CELL_GAP;
    });
    this.rule(x, y + height, '#b0b0b0', 0.3);
    return y + height;
  }

  private rule(x: number, y: number, colour: string, weight: number): void {
    this.flow.canvas.stroke(
      [
        [
          [x, y],
          [x + this.width, y],
        ],
      ],
      colour,
      weight,
    );
  }
}

function heightOf(rows: MeasuredRow[]): number {
  return sumBy(rows, ({ height }) => height);
}
