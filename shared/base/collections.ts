/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function sumBy<Item>(items: Iterable<Item>, valueOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

/** `Math.max` for lists too long to spread, and never below zero. */
export function largest(values: ArrayLike<number>): number {
  let most = 0;
  for (let at = 0; at < values.length; at++) most = Math.max(most, values[at]);
  return most;
}

/** The first of the items with the least value. There must be one. */
export function leastBy<Item>(items: Item[], valueOf: (item: Item) => number): Item {
  return items.reduce((least, item) => (valueOf(item) < valueOf(least) ? item : least));
}

/** No more than `most` of the lines, and then one that says how many were left off. */
export function firstFew(lines: string[], most: number, more: (count: number) => string): string[] {
  return lines.length > most ? [...lines.slice(0, most), more(lines.length - most)] : lines;
}

export function byId<Item extends { id: string }>(items: Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

export function distinct<Item>(items: Item[]): Item[] {
  return [...new Set(items)];
}

/** Items that share a key are in one set, as are those that are linked through others. */
export function connectedSets<Item, Key>(items: Item[], keysOf: (item: Item) => Key[]): Item[][] {
  const withKey = groupBy(
    items.flatMap((item) => keysOf(item).map((key) => ({ item, key }))),
    ({ key }) => key,
  );
  const left = new Set(items);
  const sets: Item[][] = [];
  for (const first of left) {
    const set = [first];
    left.delete(first);
    // Items are added while the set is walked.
    for (const member of set)
      for (const key of keysOf(member)) {
        for (const { item } of withKey.get(key) ?? []) if (left.delete(item)) set.push(item);
        withKey.delete(key);
      }
    sets.push(set);
  }
  return sets;
}
