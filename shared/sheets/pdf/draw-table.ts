import { sumBy } from '../../base/collections';
import type {
  PrintedCell,
  PrintedColumn,
  PrintedRow,
  PrintedTable,
  Text,
} from '../document/blocks';
import { drawBadge } from '../maps/badge';
import { INK, MUTED } from '../canvas/canvas';
import type { Type } from '../canvas/canvas';
import { LEADING, MARGIN } from './flow';
import type { PageFlow } from './flow';

const CELL_GAP = 6;
const HEADING_SIZE = 7;
const NUMBER_INSET = 2;
const COLUMN_GAP = 16;
/** A longer text is cut short, so that its row fits on a page. */
const MOST_LINES = 14;
const SIGNATURE_HEIGHT = 22;
/** Of a table's title and headings, at the usual size of type. */
const HEAD_HEIGHT = 32;
/** A table starts on a page only if so many of its rows fit there. */
const LEAST_FIRST_ROWS = 3;
const SHADES = { work: '#ededed', pause: '#d4d4d4' };

interface Line {
  text: string;
  type: Type;
}

interface MeasuredRow extends PrintedRow {
  /** By cell. */
  lines: Line[][];
  height: number;
}

/** Sets a table down the pages. Its title and headings repeat, and no row is cut. */
export class TableSetter {
  private readonly size: number;
  private readonly padding: number;
  private readonly laneCount: number;
  private readonly width: number;
  private readonly widths: number[];

  constructor(
    private readonly flow: PageFlow,
    private readonly table: PrintedTable,
  ) {
    const { zoom } = flow;
    this.size = (table.isNarrow ? 8 : 8.5) * zoom;
    this.padding = table.isRoomy ? 4 : 2;
    this.laneCount = table.isNarrow && zoom === 1 ? 2 : 1;
    this.width = (flow.width - (this.laneCount - 1) * COLUMN_GAP) / this.laneCount;
    const own = table.columns.map((column, at) => this.widthOf(column, at));
    const spare = this.width - sumBy(own, (width) => width + CELL_GAP);
    this.widths = own.map((width) => width || spare);
  }

  draw(): void {
    const { flow, table } = this;
    const rows = table.rows.map((row) => this.measured(row));
    flow.y += flow.y > flow.top ? 10 : 0;
    const laneHeight = heightOf(rows) / this.laneCount;
    const isKeptWhole = table.isNarrow && laneHeight < (flow.bottom - flow.top) / 2;
    const firstHeight = isKeptWhole
      ? laneHeight + rows[0].height
      : heightOf(rows.slice(0, LEAST_FIRST_ROWS));
    flow.makeRoom(HEAD_HEIGHT * flow.zoom + firstHeight);
    for (let next = 0; next < rows.length;) {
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
    }
  }

  /** In large print, a column is only as wide as its text needs, to leave room for the one with no set width. */
  private widthOf({ width = 0, heading, isNumber }: PrintedColumn, at: number): number {
    const { canvas, zoom } = this.flow;
    if (width === 0) return 0;
    const texts = this.table.rows.flatMap(({ cells }) => textsOf(cells.at(at) ?? ''));
    const needed =
      texts.reduce(
        (most, { text, isBold }) =>
          Math.max(most, canvas.widthOf(canvas.printable(text), { size: this.size, isBold })),
        canvas.widthOf(heading, { size: HEADING_SIZE * zoom, isBold: true }),
      ) + NUMBER_INSET;
    if (texts.length === 0) return Math.max(width, Math.min(width * zoom, 2 * this.size));
    const fitted = Math.min(Math.max(needed, zoom > 1 ? 0 : width), width * zoom);
    return isNumber ? Math.max(fitted, needed) : fitted;
  }

  private measured(row: PrintedRow): MeasuredRow {
    const { flow, size } = this;
    const lines = row.cells.map((cell, column) =>
      textsOf(cell)
        .flatMap(({ text, isBold, isMuted }): Line[] => {
          const type = { size, isBold, colour: isMuted ? MUTED : INK };
          const all = flow.wrapped(text, type, this.widths[column]);
          const kept = all.length > MOST_LINES ? [...all.slice(0, MOST_LINES - 1), '…'] : all;
          return kept.map((own) => ({ text: own, type }));
        })
        .slice(0, 3 * MOST_LINES),
    );
    const isSigned = row.cells.some(
      (cell) => typeof cell === 'object' && 'box' in cell && cell.box === 'signature',
    );
    const textHeight = Math.max(1, ...lines.map(({ length }) => length)) * LEADING * size;
    return {
      ...row,
      lines,
      height: Math.max(textHeight, isSigned ? SIGNATURE_HEIGHT : 0) + 2 * this.padding,
    };
  }

  private drawHeadings(x: number, top: number): number {
    const type = { size: HEADING_SIZE * this.flow.zoom, isBold: true, colour: MUTED };
    const lines = this.table.columns.map(({ heading }) => [{ text: heading, type }]);
    const y = this.drawRow(
      { cells: [], lines, height: LEADING * this.size + 2 * this.padding },
      x,
      top,
    );
    this.rule(x, y, INK, 0.8);
    return y;
  }

  private drawRow({ cells, lines, height, emphasis }: MeasuredRow, x: number, y: number): number {
    const { size, padding, width } = this;
    const { canvas } = this.flow;
    if (emphasis)
      canvas.rectangle({ x, y: y + 0.4, width, height: height - 0.4 }, SHADES[emphasis], null);
    const middle = y + padding + (LEADING * size) / 2;
    let left = x + CELL_GAP / 2;
    this.table.columns.forEach(({ isNumber }, column) => {
      const [cell, own] = [cells.at(column) ?? '', this.widths[column]];
      const [textX, anchor] = isNumber ? [left + own - NUMBER_INSET, 1] : [left, 0];
      for (const [at, { text, type }] of (lines.at(column) ?? []).entries())
        canvas.text(text, [textX, middle + at * LEADING * size], { ...type, anchor });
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

function textsOf(cell: PrintedCell): Text[] {
  if (typeof cell === 'string') return [{ text: cell }];
  if (Array.isArray(cell)) return cell;
  return 'text' in cell ? [cell] : [];
}
