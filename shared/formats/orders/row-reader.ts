import type { LatLon } from '../../geo';
import { MAX_WEIGHT_KG } from '../../project/project';
import type { Order } from '../../project/project';
import { DAY_S, parseClock } from '../../units';
import { quoted } from '../../user-error';
import { decimalMarkOf, parseNumber } from '../numbers';
import type { DecimalMark } from '../numbers';
import type { Row, Table } from '../table';
import { UNIT_SIZES } from './columns';
import type { Columns, Field } from './columns';

const NUMBER_FIELDS = ['lat', 'lon', 'weight', 'service'] as const;
type NumberField = (typeof NUMBER_FIELDS)[number];

/** Turns rows into orders, and notes each cell that cannot be understood. */
export class RowReader {
  readonly faults: string[] = [];
  private readonly marks: Map<Field, DecimalMark>;

  constructor(
    { rows, delimiter }: Table,
    private readonly columns: Columns,
  ) {
    // A column that does not show its decimal mark follows the others, and they the delimiter.
    const shown = NUMBER_FIELDS.map((field) =>
      decimalMarkOf(rows.map((row) => splitUnit(this.text(row, field))[0])),
    );
    const usual = shown.find((mark) => mark !== null) ?? (delimiter === ';' ? ',' : '.');
    this.marks = new Map(NUMBER_FIELDS.map((field, at) => [field, shown[at] ?? usual]));
  }

  read(row: Row): Omit<Order, 'id' | 'confidence' | 'extra'> {
    return {
      ref: this.text(row, 'ref') || `Row ${row.number}`,
      name: this.text(row, 'name'),
      address: this.text(row, 'address'),
      postcode: this.text(row, 'postcode'),
      notes: this.text(row, 'notes'),
      location: this.location(row),
      weightKg: this.amount(row, 'weight', 'kg', MAX_WEIGHT_KG),
      serviceS: this.amount(row, 'service', 'min', DAY_S),
      fromS: this.time(row, 'from'),
      toS: this.time(row, 'to'),
    };
  }

  text({ cells }: Row, field: Field): string {
    const column = this.columns[field];
    return (column && cells.at(column.index)) ?? '';
  }

  private location(row: Row): LatLon | null {
    if (this.text(row, 'lat') === '' && this.text(row, 'lon') === '') return null;
    const lat = this.degrees(row, 'lat', 90);
    const lon = this.degrees(row, 'lon', 180);
    return lat === null || lon === null ? null : { lat, lon };
  }

  private degrees(row: Row, field: NumberField, limit: number): number | null {
    // Degrees never reach the thousands, so either mark is a decimal one.
    const value = parseNumber(this.text(row, field).replace(',', '.').replace(/°$/, ''), '.');
    if (value !== null && Math.abs(value) <= limit) return value;
    return this.fault(row, field, `is not in degrees between -${limit} and ${limit}`);
  }

  private amount(row: Row, field: NumberField, usualUnit: string, limit: number): number | null {
    if (this.text(row, field) === '') return null;
    const [digits, ownUnit] = splitUnit(this.text(row, field));
    const value = parseNumber(digits, this.marks.get(field) ?? '.');
    if (value === null) return this.fault(row, field, 'is not a number');
    const unit = ownUnit || (this.columns[field]?.unit ?? usualUnit);
    const size = UNIT_SIZES[field]?.get(unit);
    if (size === undefined) return this.fault(row, field, `is in ${quoted(unit)}, an unknown unit`);
    if (value < 0) return this.fault(row, field, 'is below zero');
    return value * size > limit ? this.fault(row, field, 'is far too large') : value * size;
  }

  private time(row: Row, field: Field): number | null {
    const text = this.text(row, field);
    if (text === '') return null;
    // Excel keeps a time as a fraction of a day.
    if (/^0[.,]\d+$/.test(text)) return Math.round(Number(text.replace(',', '.')) * 1440) * 60;
    return parseClock(text) ?? this.fault(row, field, 'is not a time such as 09:30');
  }

  private fault(row: Row, field: Field, cause: string): null {
    const heading = this.columns[field]?.heading ?? field;
    this.faults.push(
      `row ${row.number}, column ${quoted(heading)}: ${quoted(this.text(row, field))} ${cause}.`,
    );
    return null;
  }
}

function splitUnit(text: string): [digits: string, unit: string] {
  const unit = /(?<=[\d\s])[a-z]{1,8}$/i.exec(text)?.[0] ?? '';
  return [text.slice(0, text.length - unit.length), unit.toLowerCase()];
}
