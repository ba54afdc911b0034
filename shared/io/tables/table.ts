import Papa from 'papaparse';
import { checkBytes, checkCount, LIMITS } from '../../base/limits';
import { isZip } from '../../base/unzip';
import { UserError } from '../../base/user-error';
import { unguarded } from '../text/formula-guard';
import { decodeText } from '../text/text';

const DELIMITERS = [',', ';', '\t', '|'];
const ROWS_SAMPLED = 30;
const CHARACTERS_SAMPLED = 200_000;
/** Excel can save a whole sheet's worth of empty rows and columns. */
const MAX_LINES = 2 ** 20 + 1;
const MAX_DELIMITERS = 2 ** 14;
const OLD_WORKBOOK_MARK = [0xd0, 0xcf, 0x11, 0xe0];

export interface Row {
  /** As a spreadsheet would number it. */
  number: number;
  cells: string[];
  /** The columns whose text comes from a merged cell that starts in a row above. */
  merged?: number[];
}

export interface Table {
  /** Those that are not empty, with their cells trimmed. */
  rows: Row[];
  delimiter: string;
  endsMidLine: boolean;
  warnings?: string[];
}

export interface Sheet extends Table {
  /** Empty for a text file. */
  name: string;
  isHidden?: boolean;
}

/** What a file has held so far. */
export interface Tally {
  rows: number;
  cells: number;
}

export function readTable(bytes: Uint8Array): Table {
  checkBytes('tableBytes', bytes.length);
  if (isZip(bytes))
    throw new UserError('this is a workbook or a zip. In Excel, use Save As and choose CSV.');
  if (OLD_WORKBOOK_MARK.every((byte, at) => bytes[at] === byte))
    throw new UserError(
      'this is an old or password-protected workbook. In Excel, use Save As and choose Excel Workbook (.xlsx), with no password.',
    );
  const whole = decodeText(bytes);
  const declared = /^"?sep=([^"\r\n])"?.*(\r\n?|\n)/i.exec(whole);
  const body = whole.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? guessDelimiter(body.slice(0, CHARACTERS_SAMPLED));
  refuseOversized(body, delimiter);
  const text = tidied(body, delimiter);

  const rows: Row[] = [];
  const tally = { rows: 0, cells: 0 };
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n' as const,
    fastMode: false,
    step({ data, errors }) {
      number++;
      // A quotation mark that was not doubled does no harm, unless it has swallowed other rows.
      const isHarmless = (): boolean =>
        errors.every(({ code }) => code === 'InvalidQuotes') &&
        data.length === rows.at(-1)?.cells.length &&
        !data.some((cell) => cell.includes('\n') && cell.split(delimiter).length >= data.length);
      if (errors.length > 0 && !isHarmless())
        throw new UserError(`row ${number}: a quotation mark is not closed.`);
      const row = rowOf(number, data.map(plainCell), tally);
      if (row) rows.push(row);
    },
  });
  return { rows, delimiter, endsMidLine: !text.endsWith('\n') };
}

/** Null for an empty row. Any other is counted against the limits. */
export function rowOf(number: number, texts: string[], tally: Tally): Row | null {
  const width = texts.findLastIndex((text) => text.trim() !== '') + 1;
  if (width === 0) return null;
  checkCount('columns', width);
  checkCount('rows', ++tally.rows);
  const cells = texts.slice(0, LIMITS.columns).map(trimmed);
  checkCount('cells', (tally.cells += cells.length));
  return { number, cells };
}

/** Text that was copied from the web brings invisible marks with it. */
function trimmed(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .replaceAll('\u00a0', ' ')
    .trim()
    .normalize();
}

/** Programs write ="007" so that Excel keeps the zeros. */
function plainCell(cell: string): string {
  return /^="([^"]*)"$/.exec(cell)?.[1] ?? unguarded(cell);
}

/** Counts before parsing, which takes many times the memory. */
function refuseOversized(text: string, delimiter: string): void {
  let [lines, delimiters, isQuoted] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\n' || (character === '\r' && text[at + 1] !== '\n')) {
      if (++lines > MAX_LINES) checkCount('rows', lines);
      delimiters = 0;
    } else if (character === '"') isQuoted = !isQuoted;
    else if (character === delimiter && !isQuoted && ++delimiters > MAX_DELIMITERS)
      checkCount('columns', delimiters);
  }
}

/** The one that splits the most rows alike, and among equals into the most cells. */
function guessDelimiter(sample: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(tidied(sample, delimiter), {
      delimiter,
      preview: ROWS_SAMPLED,
      skipEmptyLines: true,
    });
    const split = data.filter(({ length }) => length > 1);
    const scoreOf = (cells: string[]): number => {
      // Decimal commas split rows alike too, but never the headings.
      const couldBeHeadings = !cells.some((cell) => /^\s*-?\d|\d[;\t|]/.test(cell));
      const alike = split.filter(({ length }) => length === cells.length).length;
      return cells.length * alike ** 2 * (couldBeHeadings ? 10 : 1);
    };
    return Math.max(0, ...split.map(scoreOf));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** People pad after the delimiter, which would hide a quote from the parser, and write "The Bell" Inn. */
function tidied(text: string, delimiter: string): string {
  const lines = text.replace(/\r\n?/g, '\n').replaceAll('\x1a', '');
  // Quoted cells are matched whole, so that nothing inside one is touched.
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const quoted = '"[^"]*(?:""[^"]*){0,9999}"';
  const rest = ` +[^\\s"${escaped}][^"\\n${escaped}]*(?=${escaped}|$)`;
  const cell = new RegExp(`(^|${escaped})[ \\u00a0]{0,99}(${quoted})(${rest})?`, 'gm');
  return lines.replace(cell, (_, before: string, inside: string, after: string | undefined) =>
    after === undefined || inside.includes('\n')
      ? `${before}${inside}${after ?? ''}`
      : `${before}"${(inside + after).replaceAll('"', '""')}"`,
  );
}
