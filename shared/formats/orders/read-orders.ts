import { newId } from '../../project/defaults';
import type { Order } from '../../project/project';
import { looksLikeMap } from '../../roads/osm/extract';
import { counted } from '../../units';
import { inFile, quoted, UserError } from '../../user-error';
import { readTable } from '../table';
import type { Row } from '../table';
import { recogniseColumns } from './columns';
import type { Columns } from './columns';
import { RowReader } from './row-reader';

const FAULTS_SHOWN = 5;
/** A title or a note may stand above the headings. */
const HEADING_ROWS_TRIED = 20;

export interface OrderImport {
  orders: Order[];
  warnings: string[];
}

/** Reads a CSV list of orders. One bad cell refuses the whole file, so no order goes missing. */
export function readOrders(fileName: string, bytes: Uint8Array): OrderImport {
  return inFile(fileName, () => {
    if (looksLikeMap(bytes))
      throw new UserError('this is a map or other XML, not a CSV list of orders.');
    const table = readTable(bytes);
    const { header, columns } = findHeader(table.rows);
    const below = table.rows.filter((row) => row.number > header.number);
    const reader = new RowReader({ ...table, rows: below }, columns);
    const isTotal = (row: Row): boolean =>
      /^(grand |sub)?(total|sum)s?\b/i.test(row.cells.find(Boolean) ?? '') &&
      reader.text(row, 'address') === '' &&
      !(Math.abs(parseFloat(reader.text(row, 'lat'))) <= 90);
    const isRepeat = (row: Row): boolean => row.cells.join() === header.cells.join();
    const rows = below.filter((row) => !isTotal(row) && !isRepeat(row));
    if (rows.length === 0) throw new UserError('there are no orders below the headings.');

    const used = Object.values<Columns[keyof Columns]>(columns).map((column) => column?.index);
    const unused = [...header.cells.keys()].filter(
      (index) => !used.includes(index) && rows.some((row) => row.cells[index]),
    );
    const headingOf = (index: number): string => header.cells[index] || `Column ${index + 1}`;
    const orders = rows.map((row): Order => {
      // Some programs drop a row's empty last cells, but only a cut file ends in mid-row.
      const isCutShort =
        row === below.at(-1) && table.endsMidLine && row.cells.length < header.cells.length;
      if (isCutShort || row.cells.slice(header.cells.length).some(Boolean)) {
        const hint = isCutShort ? 'Is the file cut short?' : 'Does a text need quotation marks?';
        reader.faults.push(
          `row ${row.number} has ${row.cells.length} cells for ${header.cells.length} headings. ${hint}`,
        );
      }
      const extra = unused.map((index): [string, string] => [
        headingOf(index),
        row.cells.at(index) ?? '',
      ]);
      return { id: newId(), ...reader.read(row), confidence: null, extra };
    });
    if (reader.faults.length > 0) throw new UserError(summarise(reader.faults));

    const warnings = describeGaps(orders, columns);
    if (unused.length > 0)
      warnings.push(`Not used for planning: ${unused.map(headingOf).map(quoted).join(', ')}.`);
    for (const row of below.filter(isTotal))
      warnings.push(`Row ${row.number} is a total, and was left out.`);
    return { orders, warnings };
  });
}

function findHeader(rows: Row[]): { header: Row; columns: Columns } {
  for (const header of rows.slice(0, HEADING_ROWS_TRIED)) {
    const columns = recogniseColumns(header.cells);
    if (columns.lat && columns.lon) return { header, columns };
    if (columns.lat ?? columns.lon) {
      throw new UserError(
        `row ${header.number}: there is no ${columns.lat ? 'Longitude' : 'Latitude'} column.`,
      );
    }
    if (columns.address ?? columns.postcode) return { header, columns };
  }
  const found = rows.at(0)?.cells.slice(0, 6).map(quoted).join(', ') ?? 'nothing';
  throw new UserError(
    `there are no Latitude and Longitude columns, and no Address. The first row has ${found}.`,
  );
}

function summarise(faults: string[]): string {
  const hidden = faults.length - FAULTS_SHOWN;
  return [...faults.slice(0, FAULTS_SHOWN), ...(hidden > 0 ? [`And ${hidden} more.`] : [])].join(
    '\n',
  );
}

function describeGaps(orders: Order[], columns: Columns): string[] {
  const warnings: string[] = [];
  if (!columns.weight) warnings.push('There is no Weight column, so loads are not limited.');
  const repeats = orders.length - new Set(orders.map((order) => order.ref)).size;
  if (repeats > 0)
    warnings.push(`${counted(repeats, 'order repeats', 'orders repeat')} an earlier reference.`);
  return warnings;
}
