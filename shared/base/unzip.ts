import { sumBy } from './collections';
import { inflateTo } from './inflate';
import { checkBytes, checkCount } from './limits';
import type { SizeLimit } from './limits';
import { UserError } from './user-error';

// fflate's own reader checks neither checksums nor stated sizes. The offsets are those of PKWARE's APPNOTE.

const MARKS = { entry: 0x02014b50, end: 0x06054b50, longEndLocator: 0x07064b50 };
const END_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
/** In place of a size or an offset that is in the entry's Zip64 field. */
const SEE_ZIP64 = 0xffffffff;
const METHODS = { stored: 0, deflated: 8 };

interface Entry {
  name: string;
  isLocked: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9 && bytes[3] < 9;
}

/** The wanted files by name. `damaged` is what to say of a zip that cannot be read. */
export function unzip(
  bytes: Uint8Array,
  isWanted: (name: string) => boolean,
  limit: SizeLimit,
  damaged: string,
): Map<string, Uint8Array> {
  return withZip(bytes, damaged, (zip) => {
    const entries = listEntries(zip).filter(({ name }) => isWanted(name));
    checkBytes(
      limit,
      sumBy(entries, ({ size, packedSize }) => Math.max(size, packedSize)),
    );
    return new Map(entries.map((entry) => [entry.name, unpack(zip, entry)]));
  });
}

export function namesInZip(bytes: Uint8Array, damaged: string): string[] {
  return withZip(bytes, damaged, (zip) => listEntries(zip).map(({ name }) => name));
}

function withZip<T>(bytes: Uint8Array, damaged: string, read: (zip: DataView) => T): T {
  try {
    return read(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(damaged);
  }
}

function listEntries(zip: DataView): Entry[] {
  const short = (at: number): number => zip.getUint16(at, true);
  const whole = (at: number): number => zip.getUint32(at, true);
  const long = (at: number): number => Number(zip.getBigUint64(at, true));
  let end = zip.byteLength - END_BYTES;
  while (whole(end) !== MARKS.end)
    if (zip.byteLength - --end > END_BYTES + MAX_COMMENT_BYTES) throw new RangeError('No end');
  const longEnd = end >= 20 && whole(end - 20) === MARKS.longEndLocator ? long(end - 12) : null;
  const count = longEnd === null ? short(end + 10) : long(longEnd + 32);
  checkCount('zipEntries', count);

  let at = longEnd === null ? whole(end + 16) : long(longEnd + 48);
  return Array.from({ length: count }, () => {
    if (whole(at) !== MARKS.entry) throw new RangeError('No entry');
    const nameEnd = at + 46 + short(at + 28);
    const extraEnd = nameEnd + short(at + 30);
    let extra = nameEnd;
    while (extra < extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let longAt = extra - 4;
    const [size, packedSize, offset] = [24, 20, 42].map((field) =>
      whole(at + field) === SEE_ZIP64 ? long((longAt += 8)) : whole(at + field),
    );
    const entry = {
      name: new TextDecoder().decode(slice(zip, at + 46, nameEnd)).replaceAll('\\', '/'),
      isLocked: (short(at + 8) & 1) === 1,
      method: short(at + 10),
      checksum: whole(at + 16),
      size,
      packedSize,
      offset,
    };
    at = extraEnd + short(at + 32);
    return entry;
  });
}

function unpack(zip: DataView, entry: Entry): Uint8Array {
  const { isLocked, method, checksum, size, packedSize, offset } = entry;
  if (isLocked) throw new UserError('the zip is protected by a password. Unzip it first.');
  if (!Object.values(METHODS).includes(method))
    throw new UserError('the zip is packed by an unusual method. Unzip it first.');
  const start = offset + 30 + zip.getUint16(offset + 26, true) + zip.getUint16(offset + 28, true);
  const packed = slice(zip, start, start + packedSize);
  const content = method === METHODS.stored ? packed.slice() : inflateTo(size, packed);
  if (crc32(content) !== checksum) throw new RangeError('Wrong checksum');
  return content;
}

function slice({ buffer, byteOffset, byteLength }: DataView, from: number, to: number): Uint8Array {
  if (to > byteLength) throw new RangeError('Cut short');
  return new Uint8Array(buffer, byteOffset + from, to - from);
}

const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = CRC_OF_BYTE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
