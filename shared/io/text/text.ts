import { UserError } from '../../base/user-error';
import { decodeLegacy } from './legacy-text';

/** Files that people try, by their first bytes. */
const OTHER_KINDS = [
  ['SQLite format 3', 'this is a GeoPackage or a database. Export the layer as GeoJSON.'],
  ['%PDF-', 'this is a PDF. Ask for the spreadsheet that it was made from.'],
  ...['\x1f\x8b', 'BZh9', '7z\xbc\xaf', 'Rar!'].map((mark) => [
    mark,
    'it is compressed. Unpack it first.',
  ]),
];

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, and failing those an older code page. */
export function decodeText(bytes: Uint8Array): string {
  refuseOtherKinds(bytes);
  const decoded = decode(bytes);
  // Fixed-width exports pad with NUL, but only other kinds of file have other control codes too.
  const text = decoded.replaceAll('\0', '');
  if (text !== decoded && /[^\P{Cc}\s]/u.test(text))
    throw new UserError('this is not a text file.');
  if (text.trim() === '') throw new UserError('the file is empty.');
  return text;
}

export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = 0; at < position; at++) if (text[at] === '\n') line++;
  return line;
}

function refuseOtherKinds(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const advice = OTHER_KINDS.find(([mark]) => start.startsWith(mark))?.[1];
  if (advice) throw new UserError(advice);
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    refuseDamagedUtf8(bytes);
    return decodeLegacy(bytes);
  }
}

/** UTF-8 with a stray byte would have all its accents garbled if it were read as Windows-1252. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  let surplus = 0;
  for (let at = 0; at < text.length; at++)
    if (text.charCodeAt(at) > 127) surplus += text[at] === '\ufffd' ? 1 : -1;
  if (surplus > 0) return;
  const line = lineAt(text, text.indexOf('\ufffd'));
  throw new UserError(
    `line ${line}: a character is damaged, or not UTF-8 as the rest are. Type it again.`,
  );
}
