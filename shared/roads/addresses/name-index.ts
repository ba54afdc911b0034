import { distinct } from '../../base/collections';
import { longKey, spellingsOf, wordsOf } from './words';

/** One slip is forgiven in a short name, and two in a long one. */
const LETTERS_FOR_SLIPS = [5, 11];

export interface NameMatch<Item> {
  item: Item;
  /** Letters missed, added, changed or swapped. */
  slips: number;
}

interface Spelling<Item> {
  key: string;
  letters: number;
  item: Item;
}

/** Finds things by name, however the name is shortened, and through small slips in typing it. */
export class NameIndex<Item> {
  /** By the length of the key. */
  private readonly spellings: (Spelling<Item>[] | undefined)[] = [];

  add(name: string, item: Item): void {
    for (const key of spellingsOf(wordsOf(name)))
      (this.spellings[key.length] ??= []).push({ key, letters: letterSet(key), item });
  }

  find(words: string[]): NameMatch<Item>[] {
    const fewest = new Map<Item, number>();
    for (const key of spellingsOf(words)) {
      const most = LETTERS_FOR_SLIPS.filter((length) => key.length >= length).length;
      const letters = letterSet(key);
      for (let length = key.length - most; length <= key.length + most; length++) {
        for (const other of this.spellings[length] ?? []) {
          // A slip changes at most two members of the set of letters, which is quick to see.
          if (bitCount(letters ^ other.letters) > 2 * most) continue;
          const slips = slipsBetween(key, other.key);
          if (slips <= Math.min(most, fewest.get(other.item) ?? most))
            fewest.set(other.item, slips);
        }
      }
    }
    return Array.from(fewest, ([item, slips]) => ({ item, slips }));
  }

  /** The names that hold the words, those that start with them first, and then the shortest. */
  complete(words: string[], count: number): Item[] {
    const typed = longKey(words);
    const holding = this.spellings.flatMap((spellings = []) =>
      spellings.filter(({ key }) => key.includes(typed)),
    );
    holding.sort((a, b) => Number(b.key.startsWith(typed)) - Number(a.key.startsWith(typed)));
    return distinct(holding.map(({ item }) => item)).slice(0, count);
  }
}

function letterSet(key: string): number {
  let letters = 0;
  for (let at = 0; at < key.length; at++) letters |= 1 << (key.charCodeAt(at) % 31);
  return letters;
}

function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The edit distance, with a swap of neighbouring letters as one edit. */
export function slipsBetween(one: string, other: string): number {
  let [twoBack, back] = [[0], Array.from({ length: other.length + 1 }, (_, at) => at)];
  for (let a = 0; a < one.length; a++) {
    const row = [a + 1];
    for (let b = 0; b < other.length; b++) {
      const isSwap = a > 0 && b > 0 && one[a] === other[b - 1] && one[a - 1] === other[b];
      row.push(
        Math.min(
          row[b] + 1,
          back[b + 1] + 1,
          back[b] + Number(one[a] !== other[b]),
          isSwap ? twoBack[b - 1] + 1 : Infinity,
        ),
      );
    }
    [twoBack, back] = [back, row];
  }
  return back[other.length];
}
