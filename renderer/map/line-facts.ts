import { boundsOf, lineLengthM } from '../../shared/geometry/geo';

/** For data that is replaced and never changed in place. */
export function remembered<Key extends object, Value>(
  work: (key: Key) => Value,
): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = work(key)));
    return value;
  };
}

export const knownBounds = remembered(boundsOf);
export const knownLengthM = remembered(lineLengthM);
