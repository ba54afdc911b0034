import { checkCount } from '../../base/limits';
import { UserError } from '../../base/user-error';
import { childText, readElements } from '../text/xml-tree';
import type { XmlElement } from '../text/xml-tree';
import type { Sheet, Tally } from './table';
import { builtInFormat, formatterOf } from './number-formats';
import type { Formatter } from './number-formats';
import { SheetBuilder } from './sheet-builder';
import type { CellValue } from './sheet-builder';

// The parts and their elements are those of ECMA-376, part 1, section 18.

type Parts = Map<string, Uint8Array>;

interface Lookups {
  strings: string[];
  /** By style. */
  showers: Formatter[];
}

export function readXlsx(parts: Parts, workbookPath: string): Sheet[] {
  const partAt = (path = ''): Uint8Array => {
    const part = parts.get(path);
    if (!part) throw new UserError('a part of the workbook is missing. Save it again in Excel.');
    return part;
  };
  const folder = workbookPath.replace(/[^/]*$/, '');
  const links = new Map<string | undefined, { kind: string; path: string }>();
  const linksPart = partAt(`${folder}_rels/${workbookPath.slice(folder.length)}.rels`);
  readElements(linksPart, 'relationships', ['relationship'], ({ attributes }) => {
    const { Id, Type = '', Target = '' } = attributes;
    const path = Target.startsWith('/') ? Target.slice(1) : folder + Target;
    links.set(Id, { kind: Type.slice(Type.lastIndexOf('/') + 1), path: path.toLowerCase() });
  });
  const linked = (kind: string): Uint8Array | undefined =>
    parts.get([...links.values()].find((link) => link.kind === kind)?.path ?? '');

  const listed = new Map<string, XmlElement['attributes']>();
  let isFrom1904 = false;
  readElements(partAt(workbookPath), 'workbook', ['sheet', 'workbookpr'], ({ attributes }) => {
    isFrom1904 ||= isTrue(attributes.date1904);
    const link = links.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
    if (link?.kind === 'worksheet') listed.set(link.path, attributes);
  });
  const lookups = {
    strings: readStrings(linked('sharedStrings')),
    showers: readStyles(linked('styles'), isFrom1904),
  };
  const tally = { rows: 0, cells: 0 };
  return [...listed].map(([path, { name = '', state = 'visible' }]) =>
    readSheet(partAt(path), lookups, tally).finish(name, state !== 'visible'),
  );
}

function isTrue(text: string | undefined): boolean {
  return text === '1' || text === 'true';
}

function readStrings(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  if (part)
    readElements(part, 'sst', ['si'], (item) => checkCount('cells', strings.push(richText(item))));
  return strings;
}

/** Leaves out the phonetic guides, which are text too. */
function richText({ children }: XmlElement): string {
  return children
    .filter(({ name }) => name === 't' || name === 'r')
    .map((child) => (child.name === 't' ? child.text : richText(child)))
    .join('')
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function readStyles(part: Uint8Array | undefined, isFrom1904: boolean): Formatter[] {
  const formats = new Map<string | undefined, string | undefined>();
  const showers: Formatter[] = [];
  if (!part) return showers;
  readElements(part, 'stylesheet', ['numfmt', 'xf'], ({ attributes }, parents) => {
    const { numFmtId, formatCode } = attributes;
    const list = parents.at(-1)?.name;
    if (list === 'numfmts') formats.set(numFmtId, formatCode);
    if (list !== 'cellxfs') return;
    const format = formats.get(numFmtId) ?? builtInFormat(Number(numFmtId));
    checkCount('cells', showers.push(formatterOf(format, isFrom1904)));
  });
  return showers;
}

function readSheet(part: Uint8Array, lookups: Lookups, tally: Tally): SheetBuilder {
  const sheet = new SheetBuilder(tally);
  let number = 0;
  readElements(part, 'worksheet', ['row', 'mergecell'], ({ name, attributes, children }) => {
    if (name === 'mergecell') {
      const [from, to = from] = (attributes.ref ?? '').split(':');
      const [firstRow, lastRow] = [from, to].map((address) => Number(address.replace(/\D/g, '')));
      checkCount('cells', sheet.merges.push({ firstRow, lastRow, column: columnOf(from) ?? 0 }));
      return;
    }
    number = Math.max(parseInt(attributes.r ?? '') || 0, number + 1);
    const cells: CellValue[] = [];
    let column = -1;
    for (const cell of children.filter((child) => child.name === 'c')) {
      column = columnOf(cell.attributes.r ?? '') ?? column + 1;
      const value = valueOf(cell, lookups, sheet);
      if (value === '') continue;
      checkCount('columns', column + 1);
      cells[column] = value;
    }
    sheet.add(number, cells, isTrue(attributes.hidden));
  });
  return sheet;
}

/** From 0, for an address such as AB12. */
function columnOf(address: string): number | null {
  const letters = /^[A-Z]{1,3}/.exec(address)?.[0];
  if (!letters) return null;
  // In base 36, A is 10.
  return (
    letters.split('').reduce((column, letter) => 26 * column + parseInt(letter, 36) - 9, 0) - 1
  );
}

function valueOf(cell: XmlElement, { strings, showers }: Lookups, sheet: SheetBuilder): CellValue {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  const child = (name: string): XmlElement | undefined =>
    cell.children.find((own) => own.name === name);
  const inline = child('is');
  if (inline) return richText(inline);
  const text = childText(cell, 'v');
  if (text === '') {
    // A formula whose result is empty text says so by its type.
    if (!child('f') || (type === 'str' && child('v'))) return '';
    sheet.uncalculatedCount++;
    return `=${childText(cell, 'f')}`;
  }
  if (type === 's') {
    if (Number(text) in strings) return strings[Number(text)];
    throw new UserError('the workbook’s text is damaged. Save it again in Excel.');
  }
  if (type === 'b') return String(isTrue(text));
  if (type !== 'n' || !Number.isFinite(Number(text))) return text;
  return showers.at(Number(style))?.(Number(text)) ?? Number(text);
}
