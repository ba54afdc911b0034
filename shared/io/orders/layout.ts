import { quoted } from '../../base/user-error';
import type { ColumnChoice, Field } from '../../model/order-schema';
import type { Row, Sheet } from '../tables/table';
import { recogniseFields } from './columns';
import { isUnit } from './quantities';
import { isNothing } from './words';

/** A title or a note may stand above the headings. */
const HEADING_ROWS_TRIED = 30;
const ROWS_SAMPLED = 300;
const CELLS_SAMPLED = 20;
/** A layout scores 1 for each column that it names, and this much more if they say where an order is. */
const PLACE_SCORE = 100;
/** With a place and a few more columns named, there is no need to look further down. */
const SURE_SCORE = PLACE_SCORE + 3;
const HEADINGS_QUOTED = 6;
const PLACE_FIELDS: Field[] = ['lat', 'lon', 'position', 'address', 'postcode'];

/** Where a sheet's headings are, and what each column holds. */
export interface Layout {
  /** As a spreadsheet would number it. */
  headerRow: number;
  columns: ColumnChoice[];
  /** By column: what it would hold if the planner had never corrected anything. */
  recognised?: (Field | null)[];
}

export interface OpenSheet {
  sheet: Sheet;
  layout: Layout;
}

const sameHeading = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Of the rows that could be headings, the first that names the most. Failing that, the first of the widest. */
export function findLayout(rows: Row[], remembered: ColumnChoice[]): Layout {
  const tried = rows.slice(0, HEADING_ROWS_TRIED);
  const mostCells = Math.max(...tried.map(({ cells }) => cells.filter(Boolean).length));
  const width = ({ columns }: Layout): number => columns.filter(({ heading }) => heading).length;
  const layouts: Layout[] = [];
  for (const [at, { cells }] of tried.entries()) {
    if (cells.filter(isNumber).length > cells.filter(Boolean).length / 2) continue;
    const layout = layoutFrom(rows.slice(at, at + ROWS_SAMPLED), remembered);
    layouts.push(layout);
    if (scoreOf(layout) >= SURE_SCORE && width(layout) === mostCells) break;
  }
  const best = layouts.toSorted((a, b) => scoreOf(b) - scoreOf(a) || width(b) - width(a)).at(0);
  if (best && scoreOf(best) > 1) return best;
  const widest = layouts.toSorted((a, b) => width(b) - width(a)).at(0);
  if (widest && !widest.columns.some(({ heading }) => isNumber(heading))) return widest;
  // With no headings, the columns are known by their numbers.
  const numbered = rows.at(0)?.cells.map((_, at) => `Column ${at + 1}`) ?? [];
  return layoutOf({ number: 0, cells: numbered }, rows.slice(0, ROWS_SAMPLED), remembered);
}

/** With the first of these rows as its headings, or the first two. */
function layoutFrom([first, ...below]: Row[], remembered: ColumnChoice[]): Layout {
  const own = layoutOf(first, below, remembered);
  const joined = joinedHeadings(first, below.at(0));
  if (!joined) return own;
  const both = layoutOf(joined.row, below.slice(1), remembered);
  return joined.hasUnits || scoreOf(both) > scoreOf(own) ? both : own;
}

/** For a layer, whose points are in the first column. Its own columns of coordinates may be out of date. */
export function pointLayout([headings, ...rows]: Row[], remembered: ColumnChoice[]): Layout {
  const {
    headerRow,
    columns,
    recognised = [],
  } = layoutOf(headings, rows.slice(0, ROWS_SAMPLED), remembered);
  const fieldAt = (field: Field | null, at: number): Field | null => {
    if (at === 0) return 'position';
    return field === 'lat' || field === 'lon' || field === 'position' ? null : field;
  };
  return {
    headerRow,
    columns: columns.map(({ heading, field }, at) => ({ heading, field: fieldAt(field, at) })),
    recognised: recognised.map(fieldAt),
  };
}

function isNumber(cell: string): boolean {
  return /^[-+]?\d[\d.,:]*$/.test(cell);
}

/** How much of an order a layout gives. Saying where it is counts most. */
export function scoreOf(layout: Layout): number {
  const { columns } = layout;
  const named = columns.filter(({ field }) => field !== null).length;
  const isData = columns.some(({ heading }) => /\d[.,]\d{3}/.test(heading));
  return isData ? 0 : named + (holdsAny(layout, ...PLACE_FIELDS) ? PLACE_SCORE : 0);
}

/** Headings can take two rows: "Position" over "Lat" and "Lon", or "Weight" over "kg". */
function joinedHeadings(
  upper: Row,
  lower: Row | undefined,
): { row: Row; hasUnits: boolean } | null {
  if (!lower || upper.cells.filter(Boolean).length < 2) return null;
  const own = lower.cells.map((cell, at) =>
    lower.merged?.includes(at) || isNothing(cell) ? '' : cell,
  );
  if (own.some((cell) => /\d/.test(cell) && !isUnit(cell))) return null;
  const isNote = (cell: string): boolean =>
    isUnit(cell) || /^([([].*[)\]]|°|deg(rees)?)$/.test(cell);
  const cells = Array.from({ length: Math.max(upper.cells.length, own.length) }, (_, at) => {
    const [above, below] = [upper.cells.at(at) ?? '', own.at(at) ?? ''];
    return above && isNote(below) ? `${above} (${below.replace(/[()[\]]/g, '')})` : below || above;
  });
  return { row: { number: lower.number, cells }, hasUnits: own.filter(Boolean).every(isNote) };
}

function layoutOf(
  { number, cells: written }: Row,
  below: Row[],
  remembered: ColumnChoice[],
): Layout {
  // In a workbook, a column with no heading ends the row of headings early.
  const widths = below.map(({ cells }) => cells.length);
  const width = Math.max(written.length, widths.length > 1 ? Math.min(...widths) : 0);
  const cells = Array.from({ length: width }, (_, at) => written.at(at) ?? '');
  const samples = cells.map((_, at) =>
    below
      .map((row) => row.cells.at(at) ?? '')
      .filter((cell) => !isNothing(cell))
      .slice(0, CELLS_SAMPLED),
  );
  const chosen = cells.map((heading, at) =>
    heading && cells.indexOf(heading) === at
      ? remembered.find((choice) => sameHeading(choice.heading, heading))
      : undefined,
  );
  const recognised = recogniseFields(cells, samples);
  const fields = chosen.some(Boolean)
    ? recogniseFields(
        cells.map((heading, at) => (chosen[at] ? '' : heading)),
        samples,
      )
    : recognised;
  let layout: Layout = {
    headerRow: number,
    columns: cells.map((heading, at) => ({ heading, field: fields[at] })),
    recognised,
  };
  for (const [at, choice] of chosen.entries())
    if (choice) layout = withField(layout, at, choice.field);
  return layout;
}

/** A field is held by one column at most, so another may lose it. */
export function withField(layout: Layout, column: number, field: Field | null): Layout {
  const columns = layout.columns.map((own, at) => {
    if (at === column) return { ...own, field };
    return own.field === field ? { ...own, field: null } : own;
  });
  return { ...layout, columns };
}

/** What is remembered after a file was read this way: only where the planner has overruled recognition. */
export function choicesAfter(
  remembered: ColumnChoice[],
  { columns, recognised = [] }: Layout,
): ColumnChoice[] {
  return [
    ...remembered.filter(
      (old) => !columns.some(({ heading }) => sameHeading(heading, old.heading)),
    ),
    ...columns.filter(({ heading, field }, at) => heading !== '' && field !== recognised[at]),
  ];
}

function holdsAny({ columns }: Layout, ...fields: Field[]): boolean {
  return columns.some(({ field }) => field !== null && fields.includes(field));
}

/** Null if the columns say where each order is. */
export function whyUnplaceable(layout: Layout): string | null {
  const [hasLat, hasLon] = [holdsAny(layout, 'lat'), holdsAny(layout, 'lon')];
  if (hasLat !== hasLon)
    return `row ${layout.headerRow}: there is no ${hasLat ? 'Longitude' : 'Latitude'} column.`;
  if (holdsAny(layout, ...PLACE_FIELDS)) return null;
  const found = layout.columns
    .slice(0, HEADINGS_QUOTED)
    .map(({ heading }) => quoted(heading))
    .join(', ');
  if (layout.headerRow === 0)
    return 'there are no headings, so the columns are known as "Column 1" and so on.';
  return `there are no Latitude and Longitude columns, and no Address. The first row has ${found || 'nothing'}.`;
}
