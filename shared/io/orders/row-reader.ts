import { decimalMarkOf, isAmbiguous, parseNumber } from '../../base/numbers';
import type { DecimalMark } from '../../base/numbers';
import { DAY_S } from '../../base/units';
import { quoted } from '../../base/user-error';
import { distanceM, lonLatOf } from '../../geometry/geo';
import type { LatLon } from '../../geometry/geo';
import type { Position } from '../../geometry/projection';
import { newOrder } from '../../model/defaults';
import { MAX_AMOUNT, trimmed } from '../../model/loads';
import type { ColumnChoice, Field, HeldRow, Order } from '../../model/order-schema';
import { parseSkills, rowRef } from '../../model/orders';
import { windowsBetween } from '../../model/windows';
import type { Grid } from '../gis/crs/find-grid';
import type { Row, Table } from '../tables/table';
import { Places } from './places';
import type { Fault } from './places';
import { parseDuration, splitUnit, UNIT_SIZES, unitOf } from './quantities';
import { asMeant, fractionsIn, isAnyTime, parseTime, parseWindow } from './times';
import type { Fractions, Window } from './times';
import { isCollection, isNothing, priorityOf } from './words';

/** What is known besides the file, and the user's answers to its questions. */
export interface ReadingOptions {
  /** The depot or the middle of the map, by which grids and swapped coordinates are noticed. */
  home: LatLon | null;
  /** Whether swapped coordinates are put right. */
  swaps: boolean;
  /** The coordinate system's EPSG code. */
  code?: number | null;
  decimalMark?: DecimalMark | null;
}

/** The unit that is assumed where a file names none, and the most that is believed, as it is stored. */
const AMOUNTS = {
  weight: { unit: 'kg', most: MAX_AMOUNT },
  volume: { unit: 'm3', most: 100_000 },
  service: { unit: 'min', most: DAY_S },
};
type Amount = keyof typeof AMOUNTS;
/** The fields that fill a load, in the order of the standard measures. */
const LOAD_FIELDS = ['weight', 'volume'] as const;
const NUMBER_FIELDS = ['weight', 'volume', 'service', 'lat', 'lon'] as const;
/** Where a comma is the decimal mark, Excel saves CSV with semicolons. */
const MARK_BY_DELIMITER: Partial<Record<string, DecimalMark>> = { ',': '.', ';': ',' };
const DELIMITER_BY_MARK = { '.': ',', ',': ';' };
const ROWS_SAMPLED = 100;
const UNCALCULATED = 'is a formula with no saved result. Open the file in Excel and save it again';
/** A failed look-up is often saved as 0, 0, which is at sea. */
const NEAR_ZERO_M = 100_000;

/** Turns rows into orders, and notes each cell that cannot be understood. */
export class RowReader {
  readonly places: Places;
  swappedCount = 0;
  /** A number such as 1,200, in a file that never shows its decimal mark. */
  doubtfulNumber: string | null = null;
  /** The decimal mark of such a number, where the delimiter suggests one. */
  readonly usualMark: DecimalMark | null;
  /** A delimiter that implies the same decimal mark, for reading a row again without the rest. */
  readonly likelyDelimiter: string;
  /** Amounts that are merged over several rows, and count in the first alone. */
  sharedCount = 0;
  private readonly marks: Map<Field, DecimalMark | null>;
  private readonly fractions: Fractions;
  private readonly swapsAll: boolean;
  private readonly takesZero: boolean;
  private readonly columnOf: Map<
    Field | null,
    { index: number; heading: string; unit: string | null }
  >;
  private faults: HeldRow['faults'] = [];

  constructor(
    table: Table,
    columns: ColumnChoice[],
    private readonly options: ReadingOptions,
    private readonly grid: Grid | null,
  ) {
    const { rows, delimiter } = table;
    this.columnOf = new Map(
      columns.map(({ heading, field }, index) => [
        field,
        { index, heading, unit: field && unitOf(heading.slice(0, 200), field) },
      ]),
    );
    // A column that does not show its decimal mark takes that of the others, or else the one that the delimiter suggests.
    const shown = NUMBER_FIELDS.map((field) =>
      decimalMarkOf(rows.map((row) => splitUnit(this.text(row, field))[0])),
    );
    const known = shown.find((mark) => mark !== null) ?? null;
    this.marks = new Map(
      NUMBER_FIELDS.map((field, at) => [field, shown[at] ?? (options.decimalMark ? null : known)]),
    );
    this.usualMark = options.decimalMark ?? MARK_BY_DELIMITER[delimiter] ?? null;
    const weightMark = this.marks.get('weight') ?? this.usualMark;
    this.likelyDelimiter = weightMark ? DELIMITER_BY_MARK[weightMark] : delimiter;
    this.fractions = fractionsIn(
      rows.flatMap((row) => (['from', 'to', 'ready'] as const).map((own) => this.text(row, own))),
    );

    this.places = new Places(table, columns);
    const positionsIn = (some: Row[]): Position[] =>
      some.map((row) => this.places.position(row)).filter((own) => Array.isArray(own));
    // If a swap is asked for and nothing shows which rows need it, all are swapped.
    this.swapsAll =
      options.swaps &&
      !options.home &&
      !positionsIn(rows).some((own) => this.places.seemsSwapped(own, null));
    const others = options.home
      ? [lonLatOf(options.home)]
      : positionsIn(rows.slice(0, ROWS_SAMPLED));
    this.takesZero = others.every(
      (own) => Math.hypot(...own) < 1 && distanceM(own, [0, 0]) < NEAR_ZERO_M,
    );
  }

  read(row: Row): { order: Order; faults: HeldRow['faults'] } {
    const faults = (this.faults = []);
    const route = this.text(row, 'route');
    const location = this.location(row);
    const load = trimmed(LOAD_FIELDS.map((field) => this.amount(row, field)));
    const serviceS = this.amount(row, 'service');
    const [fromS, toS] = this.window(row) ?? [null, null];
    const order: Order = {
      ...newOrder(this.text(row, 'ref') || rowRef(row.number)),
      name: this.text(row, 'name'),
      address: this.address(row),
      // A spreadsheet may have taken it for a number.
      postcode: this.value(row, 'postcode').replace(/^(\d\d)[.,](\d{3})$|^(\d{4,5})\.0$/, '$1$2$3'),
      notes: this.text(row, 'notes'),
      location,
      load,
      serviceS,
      windows: windowsBetween(fromS, toS),
      readyS: this.time(row, 'ready'),
      isCollection: this.word(row, 'kind', isCollection, 'is not delivery or collection') ?? false,
      priority: this.word(row, 'priority', priorityOf, 'is not high, normal or low') ?? 'normal',
      skills: parseSkills(this.value(row, 'skills')),
      present: route === '' ? null : { route, sequence: this.sequence(row) },
    };
    return { order, faults };
  }

  text({ cells }: Row, field: Field): string {
    const column = this.columnOf.get(field);
    return (column && cells.at(column.index)) ?? '';
  }

  /** Empty for a dash, "n/a" and the like. */
  private value(row: Row, field: Field): string {
    const text = this.text(row, field);
    return isNothing(text) ? '' : text;
  }

  private address(row: Row): string {
    const street = (['houseNumber', 'address'] as const)
      .toSorted((a, b) => (this.columnOf.get(a)?.index ?? 0) - (this.columnOf.get(b)?.index ?? 0))
      .map((field) => this.value(row, field));
    const parts = [street.join(' ').trim(), this.value(row, 'address2'), this.value(row, 'town')];
    return parts.filter(Boolean).join(', ');
  }

  private location(row: Row): LatLon | null {
    const position = this.places.position(row);
    if (position === null) return null;
    if ('faults' in position) return this.noteFaults(row, position.faults);
    const [x, y] = position;
    if (x === 0 && y === 0 && !this.takesZero) return null;
    const isSwapped = this.places.seemsSwapped(position, this.options.home);
    if (isSwapped) this.swappedCount++;
    const swaps = this.swapsAll || (isSwapped && this.options.swaps);
    const place = this.places.located(swaps ? [y, x] : position, this.grid);
    return 'faults' in place ? this.noteFaults(row, place.faults) : place;
  }

  private noteFaults(row: Row, faults: Fault[]): null {
    for (const [field, cause] of faults) this.fault(row, field, cause);
    return null;
  }

  private amount(row: Row, field: Amount): number | null {
    const [text, column] = [this.value(row, field), this.columnOf.get(field)];
    if (text === '' || !column) return null;
    if (row.merged?.includes(column.index)) {
      this.sharedCount++;
      return 0;
    }
    const durationS = field === 'service' ? parseDuration(text, column.heading) : null;
    if (Number.isNaN(durationS))
      return this.fault(row, field, 'could be hours or minutes. Write it as 5 min or 5 h');
    const amount = durationS ?? this.quantity(row, field, column.unit ?? AMOUNTS[field].unit);
    return amount !== null && amount > AMOUNTS[field].most
      ? this.fault(row, field, 'is far too large')
      : amount;
  }

  private quantity(row: Row, field: Amount, usualUnit: string): number | null {
    const [digits, ownUnit] = splitUnit(this.text(row, field));
    let mark = decimalMarkOf([digits]) ?? this.marks.get(field) ?? null;
    if (mark === null && isAmbiguous(digits)) {
      mark = this.usualMark;
      if (mark === null || this.options.decimalMark || !digits.includes(mark))
        this.doubtfulNumber ??= digits.trim();
      if (mark === null) return this.fault(row, field, 'could have decimals or thousands');
    }
    const value = parseNumber(digits, mark ?? '.');
    if (value === null) return this.fault(row, field, 'is not a number');
    const unit = ownUnit || usualUnit;
    const size = UNIT_SIZES[field]?.get(unit);
    if (size === undefined) return this.fault(row, field, `is in ${quoted(unit)}, an unknown unit`);
    return value < 0 ? this.fault(row, field, 'is below zero') : value * size;
  }

  private window(row: Row): Window | null {
    const [from, to] = [this.value(row, 'from'), this.value(row, 'to')];
    if (from === '' && to === '')
      return this.word(row, 'window', parseWindow, 'is not one window such as 09:00-12:00');
    const whole = to === '' && parseTime(from, this.fractions) === null ? parseWindow(from) : null;
    return (
      whole ??
      asMeant(from, to, [this.time(row, 'from'), this.time(row, 'to')]) ??
      this.fault(row, 'from', 'could be morning or afternoon. Write it as 02:00 or 14:00')
    );
  }

  private time(row: Row, field: Field): number | null {
    if (isAnyTime(this.text(row, field))) return null;
    const parse = (text: string): number | null => parseTime(text, this.fractions);
    return this.word(row, field, parse, 'is not a time such as 09:30');
  }

  private word<Meaning>(
    row: Row,
    field: Field,
    parse: (text: string) => Meaning | null,
    cause: string,
  ): Meaning | null {
    const text = this.value(row, field);
    return text === '' ? null : (parse(text) ?? this.fault(row, field, cause));
  }

  private sequence(row: Row): number | null {
    const parse = (text: string): number | null => parseNumber(text.replace(',', '.'), '.');
    return this.word(row, 'sequence', parse, 'is not a number');
  }

  private fault(row: Row, field: Field, cause: string): null {
    const column = this.columnOf.get(field);
    const text = this.text(row, field);
    const why = text.startsWith('=') ? UNCALCULATED : cause;
    this.faults.push({
      column: column?.index ?? null,
      message: `row ${row.number}, column ${quoted(column?.heading ?? field)}: ${quoted(text)} ${why}.`,
    });
    return null;
  }
}
