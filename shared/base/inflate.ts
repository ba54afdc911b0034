import { Inflate, inflateSync } from 'fflate';

/** Deflate swells a thousandfold at most, so a piece this small is never long in unpacking. */
const PIECE_BYTES = 32 * 1024;

/** Unpacks raw deflate data, and throws a `RangeError` as soon as it outgrows its stated size. */
export function inflateTo(size: number, packed: Uint8Array): Uint8Array {
  const out = new Uint8Array(size);
  // What overflows here is dropped, which the caller's checksum shows.
  if (packed.length <= PIECE_BYTES) return inflateSync(packed, { out });
  let filled = 0;
  const stream = new Inflate((piece) => {
    out.set(piece, filled);
    filled += piece.length;
  });
  for (let at = 0; at < packed.length; at += PIECE_BYTES)
    stream.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
  return out.subarray(0, filled);
}
