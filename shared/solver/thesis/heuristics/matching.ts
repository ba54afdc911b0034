import maximumWeightMatching from 'edmonds-blossom-fixed';
import { selectNearest } from '../../model/neighbours';

/** Beyond this many items, each may pair only with its nearest, since the time grows as the cube. */
export const MAX_EXACT_MATCHING = 400;
const NEAR_PARTNERS = 12;

/** Pairs off an even number of items at the least total distance (Edmonds's blossom algorithm). */
export function minimumMatching<Item>(
  items: Item[],
  distance: (a: Item, b: Item) => number,
): [Item, Item][] {
  const nearest = new Int32Array(items.length > MAX_EXACT_MATCHING ? NEAR_PARTNERS : items.length);
  const pairs = new Map<number, [a: number, b: number, distance: number]>();
  let longest = 0;
  items.forEach((item, a) => {
    const distances = items.map((other) => distance(item, other));
    selectNearest(distances, nearest);
    // Items 0 and 1, 2 and 3, and so on may always pair, so a perfect matching always exists.
    for (const b of [...nearest, a ^ 1].filter((other) => other !== a)) {
      pairs.set(Math.min(a, b) * items.length + Math.max(a, b), [a, b, distances[b]]);
      longest = Math.max(longest, distances[b]);
    }
  });
  const weights = [...pairs.values()].map(([a, b, length]) => [a, b, 2 * (longest + 1 - length)]);
  const mates = maximumWeightMatching(weights, true);
  return mates.flatMap((mate, at): [Item, Item][] => (at < mate ? [[items[at], items[mate]]] : []));
}
