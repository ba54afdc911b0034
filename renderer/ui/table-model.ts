export interface TableColumn {
  heading: string;
  /** In pixels. Columns without a width share what is left. */
  width?: number;
  isNumber?: boolean;
}

export interface TableRow {
  key: string;
  cells: string[];
  /** Shown as a dot before the first cell. */
  colour?: string;
  isMuted?: boolean;
  /** A rule that the row breaks, and how it is locked. */
  fault?: string;
  lock?: string;
  /** Set if stops can be dropped on it: its vehicle, or none, and the stops on either side of its lower edge. */
  drop?: { vehicle: string; stop: string; next: string };
  onSelect: () => void;
}

export interface TableModel {
  title: string;
  columns: TableColumn[];
  rows: TableRow[];
  /** Set if a row may stand for several items: the key of each one's row. */
  rowKeyOf?: ReadonlyMap<string, string>;
  /** Set if several rows can be selected, and if they can be dragged. */
  onSelectMany?: (keys: string[]) => void;
  onDragStart?: (key: string, event: PointerEvent) => void;
}

export interface Sorting {
  heading: string;
  isDescending: boolean;
}

const COLLATOR = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** The rows with a cell that is the filter, so that "Van 2" finds one van, or else those that hold all its words. */
function filtered(rows: TableRow[], filter: string): TableRow[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  const holding = rows.filter(({ cells }) => {
    const text = cells.join('\n').toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const phrase = words.join(' ');
  const exact = holding.filter(({ cells }) => cells.some((cell) => cell.toLowerCase() === phrase));
  return words.length > 1 && exact.length > 0 ? exact : holding;
}

/** The filtered rows, in order. Empty cells go last. */
export function arranged(
  { rows, columns }: TableModel,
  filter: string,
  sorting: Sorting | null,
): TableRow[] {
  const kept = filtered(rows, filter);
  const column = columns.findIndex(({ heading }) => heading === sorting?.heading);
  if (column < 0) return kept;
  const sign = sorting?.isDescending ? -1 : 1;
  const { isNumber } = columns[column];
  return kept
    .map((row) => ({
      row,
      text: row.cells[column],
      amount: isNumber ? amountIn(row.cells[column]) : 0,
    }))
    .sort(
      (a, b) =>
        Number(a.text === '') - Number(b.text === '') ||
        sign * (isNumber ? a.amount - b.amount : COLLATOR.compare(a.text, b.text)),
    )
    .map(({ row }) => row);
}

/** A column of lengths changes its unit as they grow. */
const LARGER_UNITS: [suffix: string, size: number][] = [
  [' km', 1000],
  [' mi', 1760],
];

function amountIn(text: string): number {
  const size = LARGER_UNITS.find(([suffix]) => text.endsWith(suffix))?.[1] ?? 1;
  return size * Number(/[\d.]+/.exec(text.replaceAll(',', ''))?.[0] ?? 0);
}
