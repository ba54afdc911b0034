/**
 * JSON with keys in order, and without fields that are null, false, empty or absent. So the order
 * in which an object was built plays no part, nor does a new field that nothing uses yet.
 */
export function canonicalText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonicalText).join()}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  const fields = Object.entries(value)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, own]) => [JSON.stringify(key), canonicalText(own)])
    .filter(([, text]) => !UNSET.has(text));
  return `{${fields.map((field) => field.join(':')).join()}}`;
}

const UNSET = new Set(['null', 'false', '""', '[]', '{}']);

/** 64 bits, from two FNV-1a hashes with different multipliers. It tells changes apart, and keeps no secrets. */
export function canonicalHash(value: unknown): string {
  const text = canonicalText(value);
  let [first, second] = [0x811c9dc5, 0x811c9dc5];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(second ^ code, 0x9e3779b1);
    second ^= second >>> 15;
  }
  return [first, second].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
