// Plain data that is replaced, never changed in place, so that what is untouched is the same object.

interface Identified {
  id: string;
}

type Fields = Record<string, unknown>;

/** A field with its new value. With none, the field is deleted. */
interface FieldChange {
  path: string[];
  value?: unknown;
}

/** The records of a list that are gone, changed or new. A new one has its index in the result. */
interface ListChange {
  path: string[];
  removed: string[];
  changed: Identified[];
  added: [index: number, record: Identified][];
}

/** What differs between two objects. Records are known by id, so removing one does not touch those after it. */
export type Patch = (FieldChange | ListChange)[];

export function patchBetween<Data extends object>(before: Data, after: Data): Patch {
  return differences(before, after, []);
}

export function applyPatch<Data extends object>(data: Data, patch: Patch): Data {
  return patch.reduce<unknown>((own, change) => applied(own, change, 0), data) as Data;
}

function differences(before: unknown, after: unknown, path: string[]): Patch {
  if (before === after) return [];
  if (isFields(before) && isFields(after))
    return keysOf(before, after).flatMap((key) =>
      differences(before[key], after[key], [...path, key]),
    );
  const change = isRecordList(before) && isRecordList(after) && listChange(before, after, path);
  if (change)
    return change.removed.length + change.changed.length + change.added.length > 0 ? [change] : [];
  return areEqual(before, after) ? [] : [{ path, value: after }];
}

/** Null if records have changed places, or share an id. */
function listChange(was: Identified[], now: Identified[], path: string[]): ListChange | null {
  // Most edits leave both ends of a long list as they were.
  const most = Math.min(was.length, now.length);
  let [head, tail] = [0, 0];
  while (head < most && was[head] === now[head]) head++;
  while (head + tail < most && was[was.length - 1 - tail] === now[now.length - 1 - tail]) tail++;
  const [before, after] = [was, now].map((list) => list.slice(head, list.length - tail));
  const indexOf = new Map(before.map(({ id }, index) => [id, index]));
  const staying = new Set(after.map(({ id }) => id));
  if (indexOf.size < before.length || staying.size < after.length) return null;
  const removed = before.filter(({ id }) => !staying.has(id)).map(({ id }) => id);
  const change: ListChange = { path, removed, changed: [], added: [] };
  let lastIndex = -1;
  for (const [at, record] of after.entries()) {
    const index = indexOf.get(record.id);
    if (index === undefined) {
      change.added.push([head + at, record]);
      continue;
    }
    if (index < lastIndex) return null;
    lastIndex = index;
    if (!areEqual(before[index], record)) change.changed.push(record);
  }
  return change;
}

function applied(value: unknown, change: Patch[number], depth: number): unknown {
  const key = change.path.at(depth);
  if (key === undefined)
    return 'added' in change ? withListChange(value as Identified[], change) : change.value;
  const fields = { ...(value as Fields) };
  fields[key] = applied(fields[key], change, depth + 1);
  if (fields[key] === undefined) delete fields[key];
  return fields;
}

function withListChange(list: Identified[], { removed, changed, added }: ListChange): Identified[] {
  const gone = new Set([...removed, ...added.map(([, { id }]) => id)]);
  const replacements = new Map(changed.map((record) => [record.id, record]));
  const kept = list.filter(({ id }) => !gone.has(id)).map((own) => replacements.get(own.id) ?? own);
  const result: Identified[] = [];
  let next = 0;
  for (const [index, record] of added) {
    while (result.length < index && next < kept.length) result.push(kept[next++]);
    result.push(record);
  }
  return result.concat(kept.slice(next));
}

function areEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, at) => areEqual(item, b[at]));
  return isFields(a) && isFields(b) && keysOf(a, b).every((key) => areEqual(a[key], b[key]));
}

function keysOf(a: Fields, b: Fields): string[] {
  return Object.keys({ ...a, ...b });
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isRecordList(value: unknown): value is Identified[] {
  return (
    Array.isArray(value) && value.every((item) => isFields(item) && typeof item.id === 'string')
  );
}
