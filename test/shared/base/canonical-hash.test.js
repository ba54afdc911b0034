import { expect, test } from 'vitest';
import { canonicalHash } from '../../../shared/base/canonical-hash';

test('neither the order of keys nor a field that is not used changes a hash', () => {
  expect(canonicalHash({ b: [1], a: { c: 2 } })).toBe(
    canonicalHash({ a: { c: 2, d: null, e: [], f: false, g: '', h: {} }, b: [1] }),
  );
});

test('zero, order and position all count', () => {
  const values = [
    {},
    { a: 0 },
    { a: '0' },
    { b: 0 },
    { a: [1, 2] },
    { a: [2, 1] },
    { a: [null, 1] },
    { a: [1] },
  ];
  expect(new Set(values.map(canonicalHash)).size).toBe(values.length);
});
