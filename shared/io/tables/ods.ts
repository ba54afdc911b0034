import { checkCount } from '../../base/limits';
import { readElements } from '../text/xml-tree';
import type { XmlElement } from '../text/xml-tree';
import type { Sheet } from './table';
import { clockText } from './number-formats';
import { SheetBuilder } from './sheet-builder';
import type { CellValue } from './sheet-builder';

/** Reads the `content.xml` of an OpenDocument spreadsheet, which is what LibreOffice saves. */
export function readOds(content: Uint8Array): Sheet[] {
  const sheets: Sheet[] = [];
  const tally = { rows: 0, cells: 0 };
  let sheet = new SheetBuilder(tally);
  let number = 1;
  const take = (element: XmlElement): void => {
    if (element.name === 'table') {
      sheets.push(sheet.finish(element.attributes['table:name'] ?? '', false));
      checkCount('rows', sheets.length);
      [sheet, number] = [new SheetBuilder(tally), 1];
      return;
    }
    const cells = cellsOf(element, number, sheet);
    const repeats = countIn(element, 'table:number-rows-repeated');
    const isHidden = (element.attributes['table:visibility'] ?? 'visible') !== 'visible';
    for (let at = 0; cells.length > 0 && at < repeats; at++)
      sheet.add(number + at, cells, isHidden);
    number += repeats;
  };
  readElements(content, 'document-content', ['table', 'table-row'], take, PARAGRAPH_PARTS);
  return sheets;
}

/** The characters that these elements stand for. */
const PARAGRAPH_PARTS = new Map(
  Object.entries({ s: ' ', tab: ' ', 'line-break': '\n', span: '', a: '' }),
);

function countIn({ attributes }: XmlElement, name: string): number {
  const count = Number(attributes[name]);
  return Number.isInteger(count) && count > 0 ? Math.min(count, 2 ** 24) : 1;
}

function cellsOf(row: XmlElement, number: number, sheet: SheetBuilder): CellValue[] {
  const cells: CellValue[] = [];
  let column = 0;
  for (const cell of row.children) {
    const end = column + countIn(cell, 'table:number-columns-repeated');
    const value = cell.name === 'table-cell' ? valueOf(cell) : '';
    const height = countIn(cell, 'table:number-rows-spanned');
    if (value !== '') checkCount('columns', end);
    for (; value !== '' && column < end; column++) {
      cells[column] = value;
      if (height > 1) sheet.merges.push({ firstRow: number, lastRow: number + height - 1, column });
    }
    column = end;
  }
  return cells;
}

function valueOf({ attributes, children }: XmlElement): CellValue {
  const paragraphs = children.filter(({ name }) => name === 'p').map(({ text }) => text);
  const shown = paragraphs.join('\n').trim();
  const time = /^PT(\d{1,4})H(\d\d?)M(\d\d?)/.exec(attributes['office:time-value'] ?? '');
  if (time) return clockText(time.slice(1).reduce((total, part) => 60 * total + Number(part), 0));
  const value = Number(attributes['office:value'] ?? NaN);
  const hasLeadingZeros = /^0\d+$/.test(shown) && Number(shown) === value;
  if (Number.isFinite(value) && !hasLeadingZeros && !shown.startsWith('#')) return value;
  return attributes['office:date-value']?.replace('T', ' ').trim() ?? shown;
}
