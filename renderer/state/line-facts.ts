import { boundsOf, lineLengthM } from '../../shared/geometry/geo';

/** Caches results by the argument's identity, so the argument must never be changed in place. */
export function memoized<Key extends object, Value>(
  work: (key: Key) => Value,
): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = work(key)));
    return value;
  };
}

export const cachedBounds = memoized(boundsOf);
export const cachedLengthM = memoized(lineLengthM);
