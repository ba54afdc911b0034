import { checkCount, LIMITS } from '../../base/limits';
import { counted } from '../../base/units';
import { UserError } from '../../base/user-error';
import type { Position } from '../../geometry/projection';
import { emptyFeature } from '../../streets/layers/layer';
import type { Feature, LayerReader } from '../../streets/layers/layer';
import { decodeText } from '../text/text';
import { readDbf } from './dbf';

// The offsets are those of the ESRI Shapefile Technical Description, 1998.

const FILE_CODE = 9994;
const HEADER_BYTES = 100;
/** Adding 10 gives the same shape with heights, and 20 with measures. Both follow the positions. */
const SHAPES = { none: 0, point: 1, line: 3, polygon: 5, points: 8 };
const MULTIPATCH = 31;
const RECORD_HEADER_BYTES = 8;
const POSITION_BYTES = 16;
/** In a record of several positions, the shape's type and its bounds come before its counts. */
const COUNTS_AT = 36;

export const readShapefile: LayerReader = (bytes, sidecar) => {
  const shapes = readShapes(bytes);
  const [dbf, prj, cpg] = ['dbf', 'prj', 'cpg'].map(sidecar);
  const system = prj && prj.some((byte) => byte > 32) ? decodeText(prj) : null;
  if (!dbf) {
    const warning = 'There is no .dbf file with the .shp, so the layer has no columns.';
    return { features: shapes, system, warnings: [warning] };
  }
  const rows = readDbf(dbf, new TextDecoder().decode(cpg));
  if (rows.length !== shapes.length) {
    throw new UserError(
      `it has ${counted(shapes.length, 'shape')}, but its .dbf file has ${counted(rows.length, 'row')}. Export the layer again.`,
    );
  }
  const features = rows.flatMap((values, at) => (values ? [{ ...shapes[at], values }] : []));
  return { features, system, warnings: [] };
};

function readShapes(bytes: Uint8Array): Feature[] {
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < HEADER_BYTES || file.getInt32(0) !== FILE_CODE)
    throw new UserError('this is not a shapefile.');
  // Lengths are given in words of two bytes.
  const end = 2 * file.getUint32(24);
  if (end > bytes.length) throw new UserError('the file is cut short.');
  // A position takes 16 bytes, and as many again with its height and measure.
  checkCount('positions', (end - 100 * LIMITS.features) / 32);
  const features: Feature[] = [];
  let at = HEADER_BYTES;
  while (at + RECORD_HEADER_BYTES <= end) {
    const start = at + RECORD_HEADER_BYTES;
    const size = 2 * file.getUint32(at + 4);
    const shape =
      start + size <= end && readShape(new DataView(bytes.buffer, bytes.byteOffset + start, size));
    if (!shape) throw new UserError(`shape ${features.length + 1} is damaged.`);
    checkCount('features', features.push(shape));
    at = start + size;
  }
  return features;
}

/** Null if its counts do not fit its size. */
function readShape(record: DataView): Feature | null {
  const fits = (end: number): boolean => end <= record.byteLength;
  const whole = (at: number): number => record.getUint32(at, true);
  const positions = (start: number, count: number): Position[] =>
    Array.from({ length: count }, (_, at) => [
      record.getFloat64(start + POSITION_BYTES * at, true),
      record.getFloat64(start + POSITION_BYTES * at + 8, true),
    ]);
  if (!fits(4) || whole(0) > MULTIPATCH) return null;
  const feature = emptyFeature();
  switch (whole(0) === MULTIPATCH ? SHAPES.polygon : whole(0) % 10) {
    case SHAPES.none:
      return feature;
    case SHAPES.polygon:
      return { ...feature, isArea: true };
    case SHAPES.point:
      return fits(4 + POSITION_BYTES) ? { ...feature, points: positions(4, 1) } : null;
    case SHAPES.points: {
      const positionsAt = COUNTS_AT + 4;
      if (!fits(positionsAt)) return null;
      const count = whole(COUNTS_AT);
      if (!fits(positionsAt + POSITION_BYTES * count)) return null;
      return { ...feature, points: positions(positionsAt, count) };
    }
    case SHAPES.line: {
      const startsAt = COUNTS_AT + 8;
      if (!fits(startsAt)) return null;
      const [partCount, count] = [whole(COUNTS_AT), whole(COUNTS_AT + 4)];
      const positionsAt = startsAt + 4 * partCount;
      if (!fits(positionsAt + POSITION_BYTES * count)) return null;
      const all = positions(positionsAt, count);
      const starts = Array.from({ length: partCount }, (_, part) => whole(startsAt + 4 * part));
      if (starts.some((start, part) => start > (starts.at(part + 1) ?? all.length))) return null;
      return { ...feature, lines: starts.map((start, part) => all.slice(start, starts[part + 1])) };
    }
    default:
      return null;
  }
}
