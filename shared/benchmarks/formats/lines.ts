import { checkCount, LIMITS } from '../../base/limits';
import { quoted, UserError } from '../../base/user-error';

export interface Line {
  number: number;
  text: string;
}

export function filledLines(text: string): Line[] {
  const lines = text.split(/\r\n|\r|\n/, LIMITS.benchmarkLines + 1);
  checkCount('benchmarkLines', lines.length);
  return lines
    .map((line, index) => ({
      number: index + 1,
      text: line
        .replace(/[^\S ]/g, ' ')
        .replace('\x1a', '')
        .trim(),
    }))
    .filter((line) => line.text !== '');
}

export function lineError(line: Line, cause: string): UserError {
  return new UserError(`line ${line.number}: ${cause}`);
}

export function numberOn(line: Line, word: string, what: string): number {
  const value = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(word) ? Number(word) : NaN;
  if (!Number.isFinite(value))
    throw lineError(line, `${what} must be a number, not ${quoted(word)}.`);
  return value;
}

export function amountOn(line: Line, word: string, what: string): number {
  const value = numberOn(line, word, what);
  if (value < 0) throw lineError(line, `${what} cannot be negative, but is ${value}.`);
  return value;
}

/** Whole, and small enough for the solver's 32-bit numbers. */
export function countOn(line: Line, word: string, what: string): number {
  const value = amountOn(line, word, what);
  if (!Number.isInteger(value) || value > 1e9) {
    throw lineError(line, `${what} must be a whole number up to a thousand million, not ${word}.`);
  }
  return value;
}

export function demandOn(line: Line, word: string, capacity: number): number {
  const demand = countOn(line, word, 'the demand');
  if (demand > capacity) {
    throw lineError(line, `the demand of ${demand} is above the capacity of ${capacity}.`);
  }
  return demand;
}

export function windowOn(line: Line, from: string, to: string): [number, number] {
  const earliest = amountOn(line, from, 'the start of the window');
  const latest = amountOn(line, to, 'the end of the window');
  if (latest < earliest) throw lineError(line, 'the window ends before it starts.');
  return [earliest, latest];
}

/** The `KEY : value` lines of a file. */
export class Header {
  private readonly entries = new Map<string, Line>();

  /** Records the line if it is an entry, and says whether it was. */
  add(line: Line): boolean {
    const match = /^(#?[A-Za-z][A-Za-z_ -]*):(.*)$/.exec(line.text);
    if (match) this.entries.set(match[1].trim().toUpperCase(), { ...line, text: match[2].trim() });
    return match !== null;
  }

  /** The entry under the first of these keys that is present, with its value as the text. */
  find(...keys: string[]): Line | undefined {
    return keys.map((key) => this.entries.get(key)).find((entry) => entry !== undefined);
  }

  require(...keys: string[]): Line {
    const entry = this.find(...keys);
    if (!entry) throw new UserError(`there is no ${keys[0]} line.`);
    return entry;
  }

  count(...keys: string[]): number {
    const entry = this.require(...keys);
    return countOn(entry, entry.text, keys[0]);
  }

  amountIfAny(key: string): number | null {
    const entry = this.find(key);
    return entry ? amountOn(entry, entry.text, key) : null;
  }
}
