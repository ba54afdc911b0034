import { oncePerRecord } from '../../base/memo';
import type { Edit } from '../../model/edit';
import {
  CUSTOMER_KEYS,
  likeness,
  Pairing,
  referenceKey,
  wholeOrders,
} from '../../model/order-identity';
import type { FileValues, HeldRow, Order } from '../../model/order-schema';
import type { Project } from '../../model/project';
import type { Table } from '../tables/table';
import { keyOfRow, readRows } from './read-rows';
import type { KeyedRow, SheetReading } from './read-rows';
import { RowReader } from './row-reader';

const NO_OPTIONS = { home: null, swaps: false };

/** The row with one cell changed, even a cell beyond its end. It is still known by the file's cells. */
export function withCell<Own extends KeyedRow>(row: Own, column: number, text: string): Own {
  const cells = Array.from(
    { length: Math.max(row.cells.length, column + 1) },
    (_, at) => row.cells.at(at) ?? '',
  );
  return { ...row, key: keyOfRow(row), cells: cells.with(column, text.trim()) };
}

function tableOf(held: HeldRow): Table {
  const row: KeyedRow = { number: held.number, cells: held.cells, key: keyOfRow(held) };
  return { rows: [row], delimiter: held.delimiter, endsMidLine: false };
}

/** Reads a held row again, now that its cells may have been mended. */
export function readHeldRow(row: HeldRow): SheetReading {
  return readRows(row.fileName, tableOf(row), { headerRow: 0, columns: row.columns }, NO_OPTIONS);
}

/** As much of a held row's order as can be read. */
export const orderInHeldRow = oncePerRecord(
  (row: HeldRow): Order =>
    new RowReader(tableOf(row), row.columns, NO_OPTIONS, null).read(row).order,
);

export function withHeldRow({ heldRows }: Project, row: HeldRow): Edit {
  return { heldRows: heldRows.map((own) => (own.id === row.id ? row : own)) };
}

/** Leaves a held row out, for as long as the file's row stays the same. */
export function discardRow({ heldRows, discardedRows = [] }: Project, row: HeldRow): Edit {
  return {
    heldRows: heldRows.filter(({ id }) => id !== row.id),
    discardedRows: [...discardedRows, keyOfRow(row)],
  };
}

export interface KnownRows {
  /** The file's faulty rows that the day has not met. */
  fresh: HeldRow[];
  /** Those that it holds already: each with the day's own, which may be partly mended. */
  stillHeld: Map<HeldRow, HeldRow>;
  /** The orders that were mended from others of them. */
  mended: Order[];
  discarded: HeldRow[];
}

/** Sorts a file's faulty rows by what became of them when they were last read. */
export function knownRows(project: Project, rows: HeldRow[]): KnownRows {
  const held = new Pairing(project.heldRows, rows).by(keyOfRow, keyOfRow);
  const mended = new Pairing(wholeOrders(project.orders), held.unpairedNew).by(
    ({ parts }) => parts[0].mendedRow,
    keyOfRow,
  );
  const keys = (project.discardedRows ?? []).map((key) => ({ key }));
  const discarded = new Pairing(keys, mended.unpairedNew).by(({ key }) => key, keyOfRow);
  return {
    fresh: discarded.unpairedNew,
    stillHeld: held.pairs,
    mended: [...mended.pairs.values()].flatMap(({ parts }) => parts),
    discarded: [...discarded.pairs.keys()],
  };
}

/** Pairs held rows with what has their reference, and is not plainly for another customer. */
export function pairRows<Other extends { values: FileValues }>(
  rows: HeldRow[],
  others: Other[],
): Map<HeldRow, Other> {
  const pairing = new Pairing(others, rows);
  for (const keyOf of [...CUSTOMER_KEYS, referenceKey])
    pairing.by(
      ({ values }) => keyOf(values),
      (row) => keyOf(orderInHeldRow(row)),
    );
  return new Map(
    [...pairing.pairs].filter(
      ([row, { values }]) => likeness(orderInHeldRow(row), values) !== 'different',
    ),
  );
}
