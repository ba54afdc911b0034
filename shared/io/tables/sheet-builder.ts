import { checkCount } from '../../base/limits';
import { decimalMarkOf, isAmbiguous } from '../../base/numbers';
import { counted } from '../../base/units';
import { rowOf } from './table';
import type { Row, Sheet, Tally } from './table';

/** Rows count from 1 and columns from 0. */
export interface MergedCells {
  firstRow: number;
  lastRow: number;
  column: number;
}

/** A number is kept apart from text that looks like one, as its decimal mark is certain. */
export type CellValue = string | number;

/** Collects one sheet of a workbook, whatever its format. */
export class SheetBuilder {
  readonly merges: MergedCells[] = [];
  /** Formulas that were saved without their results. */
  uncalculatedCount = 0;
  private hiddenCount = 0;
  private readonly rows: Row[] = [];
  private readonly ambiguous: { row: Row; column: number }[] = [];
  private hasDecimalCommas = false;

  constructor(private readonly tally: Tally) {}

  /** `cells` may have holes. */
  add(number: number, cells: (CellValue | undefined)[], isHidden: boolean): void {
    // Excel shows 15 digits, which hides the residue of binary fractions.
    const texts = Array.from(cells, (cell = '') =>
      typeof cell === 'number' ? String(Number(cell.toPrecision(15))) : cell,
    );
    const row = rowOf(number, texts, this.tally);
    if (!row) return;
    this.rows.push(row);
    if (isHidden) this.hiddenCount++;
    cells.forEach((cell, column) => {
      if (typeof cell === 'string')
        this.hasDecimalCommas ||= cell.includes(',') && decimalMarkOf([cell]) === ',';
      else if (isAmbiguous(texts[column])) this.ambiguous.push({ row, column });
    });
  }

  finish(name: string, isHidden: boolean): Sheet {
    // Beside text such as "2,5", the number 1.234 would be taken for a thousand and more.
    if (this.hasDecimalCommas)
      for (const { row, column } of this.ambiguous) row.cells[column] += '0';
    this.fillMerges();
    const warnings = [
      this.uncalculatedCount > 0 &&
        `${counted(this.uncalculatedCount, 'formula has', 'formulas have')} no saved result. Open the workbook in Excel and save it again.`,
      this.hiddenCount > 0 &&
        `${counted(this.hiddenCount, 'hidden row was', 'hidden rows were')} read with the rest.`,
    ].filter((warning) => warning !== false);
    return { name, isHidden, warnings, rows: this.rows, delimiter: ',', endsMidLine: false };
  }

  /** A cell that is merged downwards gives its text to each of its rows that is not otherwise empty. */
  private fillMerges(): void {
    const indexOfRow = new Map(this.rows.map(({ number }, at) => [number, at]));
    for (const { firstRow, lastRow, column } of this.merges) {
      const first = indexOfRow.get(firstRow);
      const text = first === undefined ? '' : this.rows[first].cells.at(column);
      if (first === undefined || !text) continue;
      for (let at = first + 1; at < this.rows.length && this.rows[at].number <= lastRow; at++) {
        const row = this.rows[at];
        checkCount('cells', (this.tally.cells += Math.max(column + 1 - row.cells.length, 1)));
        while (row.cells.length <= column) row.cells.push('');
        row.cells[column] = text;
        (row.merged ??= []).push(column);
      }
    }
  }
}
