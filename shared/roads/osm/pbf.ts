import { PbfReader } from 'pbf';
import { inflateTo } from '../../base/inflate';
import { quoted, UserError } from '../../base/user-error';
import type { OsmHandler } from './handler';
import { readPrimitiveBlock } from './pbf-block';

// The format's own limits.
const MAX_HEADER_BYTES = 64 * 1024;
const MAX_BLOCK_BYTES = 32 * 1024 * 1024;
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];

export function looksLikePbf(bytes: Uint8Array): boolean {
  return new TextDecoder().decode(bytes.subarray(4, 40)).includes('OSMHeader');
}

/** Reads an `.osm.pbf` file: a run of blocks, each behind a length and a header. */
export function readPbf(bytes: Uint8Array, handler: OsmHandler): void {
  for (let offset = 0; offset < bytes.length;) {
    try {
      offset = readBlock(bytes, offset, handler);
    } catch (error) {
      if (error instanceof UserError) throw error;
      throw new UserError(`the map is damaged in the block at byte ${offset}. Download it again.`);
    }
  }
}

/** Returns where the next block starts. */
function readBlock(bytes: Uint8Array, offset: number, handler: OsmHandler): number {
  const take = (start: number, length: number, limit: number): Uint8Array => {
    if (length > limit) throw new RangeError('Oversized');
    if (start + length > bytes.length) {
      throw new UserError(`the map is cut short at byte ${bytes.length}. Download it again.`);
    }
    return bytes.subarray(start, start + length);
  };
  const headerLength = take(offset, 4, 4).reduce((length, byte) => length * 256 + byte, 0);
  const header = new PbfReader(take(offset + 4, headerLength, MAX_HEADER_BYTES)).readFields(
    (field, result, pbf) => {
      if (field === 1) result.type = pbf.readString();
      else if (field === 3) result.size = pbf.readVarint();
    },
    { type: '', size: 0 },
  );
  const blobStart = offset + 4 + headerLength;
  const block = inflate(take(blobStart, header.size, MAX_BLOCK_BYTES));
  if (header.type === 'OSMHeader') checkFeatures(block);
  else if (header.type === 'OSMData') readPrimitiveBlock(block, handler);
  return blobStart + header.size;
}

function inflate(blob: Uint8Array): Uint8Array {
  const { raw, zlib, size } = new PbfReader(blob).readFields<{
    raw?: Uint8Array;
    zlib?: Uint8Array;
    size: number;
  }>(
    (field, result, pbf) => {
      if (field === 1) result.raw = pbf.readBytes();
      else if (field === 2) result.size = pbf.readVarint();
      else if (field === 3) result.zlib = pbf.readBytes();
      else if (field >= 4 && field <= 7) {
        throw new UserError('the map is not compressed with zlib. Save it again with osmium cat.');
      }
    },
    { size: 0 },
  );
  if (raw) return raw;
  if (!zlib || size > MAX_BLOCK_BYTES) throw new RangeError('No usable data');
  const block = inflateTo(size, zlib.subarray(2, -4));
  // A flipped bit would otherwise move roads without a word.
  const stated = new DataView(zlib.buffer).getUint32(zlib.byteOffset + zlib.length - 4);
  if (adler32(block) !== stated) throw new RangeError('Wrong checksum');
  return block;
}

function adler32(bytes: Uint8Array): number {
  const MODULUS = 65_521;
  const SAFE_RUN = 2048;
  let sum = 1;
  let sumOfSums = 0;
  for (let start = 0; start < bytes.length; start += SAFE_RUN) {
    const end = Math.min(start + SAFE_RUN, bytes.length);
    for (let at = start; at < end; at++) sumOfSums += sum += bytes[at];
    sum %= MODULUS;
    sumOfSums %= MODULUS;
  }
  return sumOfSums * 65_536 + sum;
}

function checkFeatures(block: Uint8Array): void {
  new PbfReader(block).readFields((field, _, pbf) => {
    if (field !== 4) return;
    const feature = pbf.readString();
    if (KNOWN_FEATURES.includes(feature)) return;
    throw new UserError(
      `the map uses ${quoted(feature)}. Use an ordinary extract, without history.`,
    );
  }, null);
}
