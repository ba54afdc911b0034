import { canonicalHash } from '../../base/canonical-hash';
import { firstFew } from '../../base/collections';
import { newId } from '../../base/ids';
import { checkCount } from '../../base/limits';
import type { DecimalMark } from '../../base/numbers';
import { counted } from '../../base/units';
import { quoted } from '../../base/user-error';
import type { ColumnChoice, Field, HeldRow, Order } from '../../model/order-schema';
import type { Grid } from '../gis/crs/find-grid';
import type { Row, Table } from '../tables/table';
import { chooseGrid } from './choose-grid';
import type { Layout } from './layout';
import { otherRows } from './other-rows';
import type { OtherRow } from './other-rows';
import { RowReader } from './row-reader';
import type { ReadingOptions } from './row-reader';

const ROWS_NAMED = 5;

/** A row has a key once it has been typed over: that of its cells as the file has them. */
export type KeyedRow = Row & { key?: string };

export function keyOfRow({ key, cells }: KeyedRow): string {
  return key ?? canonicalHash(cells.slice(0, cells.findLastIndex(Boolean) + 1));
}

export interface SheetReading {
  /** Those that the file has columns for. It says nothing of the rest. */
  fields: Field[];
  orders: Order[];
  /** Those with a fault. */
  heldRows: HeldRow[];
  warnings: string[];
  /** How many rows have latitude and longitude the wrong way round, put right or not. */
  swappedCount: number;
  /** A number that could have decimals or thousands, and the decimal mark that was assumed, if any. */
  doubt?: { number: string; mark: DecimalMark | null };
  /** Set if the positions are not WGS 84. With a question, no row is read. */
  system?: { code: number | null; question: string | null; assumption: string | null };
}

/** Finds the sheet's coordinate system, and reads its rows in it. */
export async function readSheet(
  fileName: string,
  table: Table,
  layout: Layout,
  options: ReadingOptions,
): Promise<SheetReading> {
  const { grid, question, assumption } = await chooseGrid(table, layout, options);
  const system = { code: grid?.code ?? null, question, assumption };
  if (question)
    return { fields: [], orders: [], heldRows: [], warnings: [], swappedCount: 0, system };
  const reading = readRows(fileName, table, layout, options, grid);
  if (grid?.isSwapped) reading.warnings.unshift('Eastings and northings were swapped to fit.');
  return grid ? { ...reading, system } : reading;
}

/** Every row below the headings becomes an order, is held for mending, or is named in a warning. */
export function readRows(
  fileName: string,
  table: Table,
  { headerRow, columns }: Layout,
  options: ReadingOptions,
  grid: Grid | null = null,
): SheetReading {
  const below = table.rows.filter((row) => row.number > headerRow);
  const reader = new RowReader({ ...table, rows: below }, columns, options, grid);
  const others = otherRows(below, columns, reader);
  const rows: KeyedRow[] = below.filter((row) => !others.has(row));
  const unused = [...columns.keys()].filter(
    (at) => columns[at].field === null && rows.some(({ cells }) => cells.at(at)),
  );
  const headingOf = (at: number): string => columns[at].heading || `Column ${at + 1}`;
  // A short last row suggests a file that was cut, but only if no other row is short.
  const width = columns.findLastIndex(({ heading }) => heading !== '') + 1;
  const isRagged = rows.slice(0, -1).some(({ cells }) => cells.length < width);
  checkCount('cells', rows.length * unused.length);

  const orders: Order[] = [];
  const heldRows: HeldRow[] = [];
  for (const row of rows) {
    const { order, faults } = reader.read(row);
    const isCutShort =
      row === below.at(-1) && table.endsMidLine && !isRagged && row.cells.length < width;
    if (isCutShort || row.cells.slice(columns.length).some(Boolean)) {
      const hint = isCutShort ? 'Is the file cut short?' : 'Does a text need quotation marks?';
      faults.unshift({
        column: null,
        message: `row ${row.number} has ${row.cells.length} cells for ${columns.length} headings. ${hint}`,
      });
    }
    const extra = unused.map((at): [string, string] => [headingOf(at), row.cells.at(at) ?? '']);
    if (faults.length === 0)
      orders.push({ ...order, extra, ...(row.key && { mendedRow: row.key }) });
    else
      heldRows.push({
        id: newId(),
        key: keyOfRow(row),
        fileName,
        number: row.number,
        cells:
          order.location && (grid || options.swaps)
            ? reader.places.cellsAt(row, order.location)
            : row.cells,
        columns,
        delimiter: reader.likelyDelimiter,
        faults,
      });
  }

  const warnings = [
    ...columnWarnings(columns, orders, unused.map(headingOf)),
    ...(reader.sharedCount > 0
      ? ['An amount that is merged over several rows was counted once.']
      : []),
    ...leftOutWarnings(others),
    ...(table.warnings ?? []),
  ];
  const { swappedCount, doubtfulNumber, usualMark } = reader;
  const doubt = doubtfulNumber === null ? undefined : { number: doubtfulNumber, mark: usualMark };
  const fields = columns.flatMap(({ field }) => field ?? []);
  return { fields, orders, heldRows, warnings, swappedCount, doubt };
}

function columnWarnings(columns: ColumnChoice[], orders: Order[], unused: string[]): string[] {
  const repeats = orders.length - new Set(orders.map((order) => order.ref)).size;
  return [
    !columns.some(({ field }) => field === 'weight') &&
      'There is no Weight column, so loads are not limited.',
    repeats > 0 && `${counted(repeats, 'order repeats', 'orders repeat')} an earlier reference.`,
    unused.length > 0 && `Not used for planning: ${unused.map(quoted).join(', ')}.`,
  ].filter((warning) => warning !== false);
}

function leftOutWarnings(others: Map<Row, OtherRow>): string[] {
  const lines = [...others]
    .filter(([, kind]) => kind !== 'headings')
    .map(([row, kind]) => `Row ${row.number} is a ${kind}, and was left out.`);
  return firstFew(lines, ROWS_NAMED, (count) => `So were ${counted(count, 'more such row')}.`);
}
