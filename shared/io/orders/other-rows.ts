import { sumBy } from '../../base/collections';
import type { ColumnChoice, Field } from '../../model/order-schema';
import type { Row } from '../tables/table';
import type { RowReader } from './row-reader';
import { afterTotal } from './words';

/** A sum may have been rounded to whole kilograms. */
const SUM_TOLERANCE_KG = 0.51;
/** After "Total", more letters than this make an address rather than a label. */
const LONGEST_LABEL = 12;

export type OtherRow = 'total' | 'note' | 'headings';

/** The rows below the headings that are no orders, and what each is instead. */
export function otherRows(
  rows: Row[],
  columns: ColumnChoice[],
  reader: RowReader,
): Map<Row, OtherRow> {
  const others = new Map<Row, OtherRow>();
  const has = (row: Row, ...fields: Field[]): boolean =>
    fields.some((field) => reader.text(row, field) !== '');
  const headings = filledOf(columns.map(({ heading }) => heading))
    .join()
    .toLowerCase();
  const hasPositions = columns.some(({ field }) => field === 'lat' || field === 'position');
  const weightOf = (row: Row): number => Number(reader.text(row, 'weight').replace(',', '.')) || 0;

  for (const row of rows) {
    const filled = filledOf(row.cells);
    if (filled.join().toLowerCase() === headings) others.set(row, 'headings');
    else if (isTotal(row, reader)) others.set(row, 'total');
    else if (filled.length === 1 && columns.length > 2 && rows.length > 1) {
      const isAddress = has(row, 'address', 'postcode') && (!hasPositions || row.cells.length > 1);
      const isRef = has(row, 'ref') && /^\S*\d\S*$/.test(filled[0].slice(0, 99));
      const isName = has(row, 'name') && row.cells[0] === '';
      if (!isAddress && !isRef && !isName && !has(row, 'lat', 'lon', 'position', 'weight'))
        others.set(row, 'note');
    }
  }
  // A sum at the foot often has no label.
  const orders = rows.filter((row) => !others.has(row));
  const last = orders.pop();
  if (
    last &&
    orders.length > 0 &&
    !has(last, 'ref', 'name', 'address', 'postcode', 'lat', 'position')
  ) {
    const isSum =
      Math.abs(weightOf(last) - sumBy(orders, weightOf)) < SUM_TOLERANCE_KG && weightOf(last) > 0;
    if (isSum || reader.text(last, 'weight').startsWith('=')) others.set(last, 'total');
  }
  return others;
}

function filledOf(cells: string[]): string[] {
  return cells.filter((cell) => cell !== '');
}

/** A customer can be called Total too, but has an address or a position. */
function isTotal(row: Row, reader: RowReader): boolean {
  const label = row.cells.find((cell) => /\p{L}/u.test(cell)) ?? '';
  // Excel's subtotals put the group's name first.
  const rest = afterTotal(label) ?? (/ (total|ergebnis)$/i.test(label) ? '' : null);
  if (rest === null) return false;
  const address = reader.text(row, 'address');
  if (address !== '' && (address !== label || rest.length > LONGEST_LABEL)) return false;
  const postcode = reader.text(row, 'postcode');
  if (label === reader.text(row, 'name') && /^.{4,5}$|[a-z]/i.test(postcode)) return false;
  const position = reader.places.position(row);
  if (!Array.isArray(position)) return true;
  // Some add up every column, the coordinates too.
  const [x, y] = position.map(Math.abs);
  return (
    y > 90 && (rest === '' || x < 180) && row.cells.filter((own) => /\p{L}/u.test(own)).length === 1
  );
}
