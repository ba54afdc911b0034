import { UserError } from './user-error';

/*
 * One buffer for a value that holds typed arrays: the length of a JSON header, the header, then
 * each array on an 8-byte boundary. Unpacking copies nothing, so it suits maps and matrices.
 */

const ARRAY_TYPES = { Uint8Array, Int32Array, Float32Array, Float64Array };
type ArrayName = keyof typeof ARRAY_TYPES;

interface ArrayEntry {
  $array: ArrayName;
  offset: number;
  length: number;
}

/** Names a layout. The version goes up whenever the layout changes. */
export interface PackFormat {
  name: string;
  version: number;
}

const LENGTH_BYTES = 4;

function aligned(offset: number): number {
  return Math.ceil(offset / 8) * 8;
}

export function pack(format: PackFormat, value: object): Uint8Array<ArrayBuffer> {
  const arrays: { bytes: Uint8Array; offset: number }[] = [];
  let size = 0;
  const json = JSON.stringify({ ...format, value }, (_, item: unknown) => {
    for (const [name, Type] of Object.entries(ARRAY_TYPES)) {
      if (!(item instanceof Type)) continue;
      const offset = size;
      arrays.push({ bytes: new Uint8Array(item.buffer, item.byteOffset, item.byteLength), offset });
      size = aligned(size + item.byteLength);
      return { $array: name, offset, length: item.length };
    }
    return item;
  });
  const header = new TextEncoder().encode(json);
  const dataStart = aligned(LENGTH_BYTES + header.length);
  const packed = new Uint8Array(dataStart + size);
  new DataView(packed.buffer).setUint32(0, header.length, true);
  packed.set(header, LENGTH_BYTES);
  for (const { bytes, offset } of arrays) packed.set(bytes, dataStart + offset);
  return packed;
}

export function unpack(format: PackFormat, packed: Uint8Array): unknown {
  const bytes = packed.byteOffset % 8 === 0 ? packed : new Uint8Array(packed);
  let header: PackFormat & { value: unknown };
  try {
    const headerEnd = LENGTH_BYTES + new DataView(bytes.buffer).getUint32(bytes.byteOffset, true);
    const data = bytes.subarray(aligned(headerEnd));
    const json = new TextDecoder().decode(bytes.subarray(LENGTH_BYTES, headerEnd));
    header = JSON.parse(json, (_, item: unknown) =>
      isArrayEntry(item) ? viewOf(item, data) : item,
    ) as typeof header;
  } catch {
    throw new UserError(`The ${format.name} data is damaged.`);
  }
  if (header.name !== format.name || header.version !== format.version) {
    throw new UserError(`Expected ${format.name} data of version ${format.version}.`);
  }
  return header.value;
}

function isArrayEntry(item: unknown): item is ArrayEntry {
  return typeof item === 'object' && item !== null && '$array' in item;
}

function viewOf({ $array, offset, length }: ArrayEntry, data: Uint8Array): ArrayBufferView {
  const Type = ARRAY_TYPES[$array];
  if (offset + length * Type.BYTES_PER_ELEMENT > data.length) throw new RangeError('Cut short');
  return new Type(data.buffer as ArrayBuffer, data.byteOffset + offset, length);
}
