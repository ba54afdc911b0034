import { parseNumber } from '../../shared/base/numbers';
import { formatTimeOfDay, parseClock } from '../../shared/base/units';
import { parseLatLon } from '../../shared/geometry/geo';
import type { LatLon } from '../../shared/geometry/geo';
import { parseSkills } from '../../shared/model/orders';

/** How a field shows its value, and reads it back. `parse` gives null for what is not `expected`. */
export interface FieldKind<Value> {
  expected: string;
  format(value: Value): string;
  parse(text: string): Value | null;
}

export const NAME: FieldKind<string> = {
  expected: 'a name',
  format: (name) => name,
  parse: (text) => text.trim() || null,
};

export const TEXT: FieldKind<string> = {
  expected: 'any text',
  format: (text) => text,
  parse: (text) => text.trim(),
};

export const SKILLS: FieldKind<string[]> = {
  expected: 'names with commas between',
  format: (skills) => skills.join(', '),
  parse: parseSkills,
};

export const MINUTES = numberFrom(0, 600);

export const TIME: FieldKind<number> = {
  expected: 'a time such as 07:30',
  format: formatTimeOfDay,
  parse: parseClock,
};

export const POSITION: FieldKind<LatLon> = {
  expected: 'latitude and longitude, such as 51.5698, -2.9456',
  format: ({ lat, lon }) => `${Number(lat.toFixed(6))}, ${Number(lon.toFixed(6))}`,
  parse: parseLatLon,
};

export function numberFrom(least: number, most: number, isWhole = false): FieldKind<number> {
  return {
    expected: `a ${isWhole ? 'whole ' : ''}number from ${least} to ${most.toLocaleString('en-GB')}`,
    format: String,
    parse(text) {
      const value = parseNumber(text, '.') ?? parseNumber(text, ',');
      const fits = value !== null && value >= least && value <= most;
      return fits && (!isWhole || Number.isInteger(value)) ? value : null;
    },
  };
}

/** The same kind, but the field may be left empty. */
export function orBlank<Value>(kind: FieldKind<Value>): FieldKind<Value | ''> {
  return {
    expected: `${kind.expected}, or nothing`,
    format: (value) => (value === '' ? '' : kind.format(value)),
    parse: (text) => (text.trim() === '' ? '' : kind.parse(text)),
  };
}
