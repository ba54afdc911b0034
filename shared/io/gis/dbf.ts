import { checkCount } from '../../base/limits';
import { UserError } from '../../base/user-error';
import { decoderFor } from '../text/code-pages';

const FIELD_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
const SPACE = 0x20;
// Offsets in the header, and in the description of a field, which starts with its name.
const HEADER = { count: 4, firstRow: 8, rowBytes: 10, language: 29 };
const FIELD = { type: 11, size: 16 };

/** A dBase table's rows, with null for those that are marked as deleted. */
export function readDbf(bytes: Uint8Array, cpg: string): (Map<string, string> | null)[] {
  const damaged = new UserError('its .dbf file is damaged or cut short.');
  if (bytes.length < FIELD_BYTES) throw damaged;
  const header = new DataView(bytes.buffer, bytes.byteOffset, FIELD_BYTES);
  const count = header.getUint32(HEADER.count, true);
  const firstRow = header.getUint16(HEADER.firstRow, true);
  const rowBytes = header.getUint16(HEADER.rowBytes, true);
  if (rowBytes === 0 || firstRow + count * rowBytes > bytes.length) throw damaged;
  checkCount('features', count);

  const decode = decoderFor(cpg, bytes[HEADER.language]);
  const textAt = (start: number, size: number): string => {
    const cell = bytes.subarray(start, start + size);
    let end = cell.includes(0) ? cell.indexOf(0) : size;
    while (end > 0 && cell[end - 1] === SPACE) end--;
    return end === 0 ? '' : decode(cell.subarray(0, end)).trim();
  };
  const fields: { name: string; type: string; start: number; size: number }[] = [];
  // A row's first byte says whether it is deleted.
  let start = 1;
  for (let at = FIELD_BYTES; at + FIELD_BYTES <= firstRow; at += FIELD_BYTES) {
    if (bytes[at] === END_OF_FIELDS) break;
    const own = textAt(at, FIELD.type);
    const type = String.fromCharCode(bytes[at + FIELD.type]);
    const size = bytes[at + FIELD.size];
    // Headings are cut to ten letters, which can make two alike.
    const name = fields.some((other) => other.name === own) ? `${own} ${fields.length + 1}` : own;
    if (size > 0) fields.push({ name, type, start, size });
    start += size;
  }
  if (start > rowBytes) throw damaged;
  checkCount('cells', count * fields.length);

  return Array.from({ length: count }, (_, row) => {
    const at = firstRow + row * rowBytes;
    if (bytes[at] === DELETED) return null;
    return new Map(
      fields.map(({ name, type, start, size }) => [name, tidy(textAt(at + start, size), type)]),
    );
  });
}

/** Stars, noughts and a question mark are how numbers, dates and ticks are left empty. */
function tidy(text: string, type: string): string {
  if (type === 'N' || type === 'F') {
    if (text.startsWith('*')) return '';
    return /[.e]/i.test(text) && Number.isFinite(Number(text)) ? String(Number(text)) : text;
  }
  if (type === 'D')
    return /^0*$/.test(text) ? '' : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  return type === 'L' && text === '?' ? '' : text;
}
