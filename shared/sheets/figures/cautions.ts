import { firstFew } from '../../base/collections';
import { counted } from '../../base/units';
import type { Field, HeldRow } from '../../model/order-schema';

export const STALE_CAUTION = 'The project has changed since this plan was made.';

const ROWS_NAMED = 5;

/** A held row, as it is listed among the work that is not served. */
export interface HeldWork {
  ref: string;
  name: string;
  title: string;
  message: string;
}

export function heldWorkOf({ cells, columns, faults, fileName, number }: HeldRow): HeldWork {
  const cellOf = (wanted: Field): string =>
    cells[columns.findIndex(({ field }) => field === wanted)] ?? '';
  const [ref, name] = [cellOf('ref'), cellOf('name')];
  return {
    ref,
    name,
    title: [ref || `Row ${number}`, name].filter(Boolean).join(' · '),
    message: `Held from ${fileName} until it is mended: ${faults.map(({ message }) => message).join(' ')}`,
  };
}

/** A plan knows nothing of held rows, so whatever shows it must say that they are missing. */
export function heldRowsCaution(rows: HeldRow[]): string | null {
  if (rows.length === 0) return null;
  const titles = rows.map((row) => heldWorkOf(row).title);
  const named = firstFew(titles, ROWS_NAMED, (count) => `and ${count} more`).join('; ');
  return `${counted(rows.length, 'row is', 'rows are')} still to mend, and on no route: ${named}.`;
}
