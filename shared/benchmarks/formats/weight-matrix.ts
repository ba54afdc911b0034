import { sumBy } from '../../base/collections';
import { quoted } from '../../base/user-error';
import { amountOn, lineError } from './lines';
import type { Line } from './lines';

type Columns = (row: number, size: number) => [first: number, end: number];

const upper: Columns = (row, size) => [row + 1, size];
const lower: Columns = (row) => [0, row];
const upperWithDiagonal: Columns = (row, size) => [row, size];
const lowerWithDiagonal: Columns = (row) => [0, row + 1];

/** Which columns of each row a TSPLIB layout lists. One triangle by column is the other by row. */
const LAYOUTS = new Map<string, Columns>([
  ['FULL_MATRIX', (_, size) => [0, size]],
  ['UPPER_ROW', upper],
  ['LOWER_ROW', lower],
  ['UPPER_DIAG_ROW', upperWithDiagonal],
  ['LOWER_DIAG_ROW', lowerWithDiagonal],
  ['UPPER_COL', lower],
  ['LOWER_COL', upper],
  ['UPPER_DIAG_COL', lowerWithDiagonal],
  ['LOWER_DIAG_COL', upperWithDiagonal],
]);

export function readWeightMatrix(
  format: Line,
  heading: Line,
  rows: Line[],
  size: number,
): Float64Array {
  const layout = format.text.toUpperCase();
  const columnsOf = LAYOUTS.get(layout);
  if (!columnsOf) throw lineError(format, `${quoted(format.text)} is not a TSPLIB matrix layout.`);
  const values = rows.flatMap((line) =>
    line.text.split(/\s+/).map((word) => amountOn(line, word, 'a distance')),
  );
  const ranges = Array.from({ length: size }, (_, row) => columnsOf(row, size));
  const expected = sumBy(ranges, ([first, end]) => end - first);
  if (values.length !== expected) {
    throw lineError(
      heading,
      `${layout} needs ${expected} distances, but there are ${values.length}.`,
    );
  }
  const weights = new Float64Array(size * size);
  let at = 0;
  ranges.forEach(([first, end], row) => {
    for (let column = first; column < end; column++, at++) {
      if (column === row) continue;
      weights[row * size + column] = values[at];
      if (layout !== 'FULL_MATRIX') weights[column * size + row] = values[at];
    }
  });
  return weights;
}
