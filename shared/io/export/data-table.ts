import { distinct } from '../../base/collections';
import { DAY_S, formatClock, METRES_PER_MILE } from '../../base/units';
import type { Units } from '../../base/units';

/** A clock time counts from midnight at the start of the plan's day. */
export type Value = string | number | { clockS: number } | { durationS: number } | null;
export type ExportColumn<Item> = [heading: string, valueOf: (item: Item) => Value | undefined];
type Extra = [heading: string, text: string][];

export interface DataTable {
  name: string;
  headings: string[];
  rows: Value[][];
}

/** Marks what a plan worked out. An import keeps such a column, and the next export replaces it. */
const PLANNED = 'Planned ';
export const PLANNED_DAY = `${PLANNED}day`;
/** Excel keeps 15 digits. */
const PLAIN_NUMBER = /^-?[\d.]{1,15}$/;

/** The user's own columns follow ours, renamed only where a heading is taken. */
export function dataTable<Item>(
  name: string,
  items: Item[],
  columns: ExportColumn<Item>[],
  extraOf: (item: Item) => Extra = () => [],
): DataTable {
  const headings = columns.map(([heading]) => heading);
  const replaced = new Set(headings.filter((heading) => heading.startsWith(PLANNED)));
  const extras = items.map(
    (item) => new Map(numberRepeats(extraOf(item).filter(([heading]) => !replaced.has(heading)))),
  );
  const own = distinct(extras.flatMap((extra) => [...extra.keys()])).map((heading) => {
    // Beside the plan's day, the user's own would be taken for it.
    const isOldDay = replaced.has(PLANNED_DAY) && heading.toLowerCase() === 'day';
    headings.push(freeName(isOldDay ? `${heading} before planning` : heading, headings));
    return typed(extras.map((extra) => extra.get(heading) ?? ''));
  });
  const rows = items.map((item, at) => [
    ...columns.map(([, valueOf]) => valueOf(item) ?? null),
    ...own.map((values) => values[at]),
  ]);
  return { name, headings, rows };
}

function numberRepeats(extra: Extra): Extra {
  const taken: string[] = [];
  for (const [heading] of extra) taken.push(freeName(heading, taken));
  return extra.map(([, text], at) => [taken[at], text]);
}

export function freeName(name: string, taken: string[]): string {
  const lowered = taken.map((own) => own.toLowerCase());
  let free = name;
  for (let count = 2; lowered.includes(free.toLowerCase()); count++) free = `${name} (${count})`;
  return free;
}

/** A column becomes numbers only if none of its cells would change, as "007" would. */
function typed(texts: string[]): Value[] {
  const isNumeric = texts.every(
    (text) => text === '' || (PLAIN_NUMBER.test(text) && String(Number(text)) === text),
  );
  const valueOf = isNumeric ? Number : String;
  return texts.map((text) => (text === '' ? null : valueOf(text)));
}

export function rounded(value: number | null | undefined, places: number): number | null {
  return value === null || value === undefined ? null : Number(value.toFixed(places));
}

export function clock(seconds: number | null | undefined): Value {
  return seconds === null || seconds === undefined ? null : { clockS: Math.round(seconds) };
}

/** As a clock time, the end of the day would be read back as its start. */
export function windowEdge(seconds: number | null): Value {
  return seconds === DAY_S ? '24:00' : clock(seconds);
}

export function distanceColumn<Item>(
  title: string,
  units: Units,
  metresOf: (item: Item) => number | undefined,
): ExportColumn<Item> {
  const size = units === 'km' ? 1000 : METRES_PER_MILE;
  return [
    `${title} (${units})`,
    (item) => {
      const metres = metresOf(item);
      return metres === undefined ? null : rounded(metres / size, 3);
    },
  ];
}

/** For formats that have no times of their own. */
export function plainValue(value: Value): string | number | null {
  if (value === null || typeof value !== 'object') return value;
  if ('clockS' in value) return formatClock(value.clockS);
  const minutes = Math.round(value.durationS / 60);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}
