import { postcodeKey } from './gazetteer';
import type { Gazetteer, Spread } from './gazetteer';
import { numbersIn, withLettersJoined } from './house-numbers';
import type { HouseNumber } from './house-numbers';
import { shortKey, wordsOf } from './words';

/** Longer text is no address, and would take long to search. */
const MAX_WORDS = 24;
const MAX_NAME_WORDS = 7;
/** "Flat 2", "Apt. 3b", "Whg 4", "2nd floor" and "3. OG" say where in a building, not which. */
const INSIDE =
  /\b(flat|apartment|apt|appt|room|suite|whg|wohnung)\b\.?\s*(no\.?\s*)?(\d+[a-z]?|[a-z])\b|\b(\d+(st|nd|rd|th|\.)?|ground|first|second|third|top)\s*(floor|flr|og|etage|stock)\b( flat\b)?/gi;
const FILLERS = ['no', 'nr', 'number', 'unit', 'units', 'the', 'uk', 'germany', 'deutschland'];
const POSTCODE = /\b([a-z]{1,2}\d[a-z\d]?\s*\d[a-z]{2}|\d{5})\b/i;

export interface AddressText {
  address: string;
  postcode: string;
  /** The customer's, which helps where the map names the premises. */
  name: string;
}

/** Some neighbouring words of an address, taken as a name, and what the rest then says. */
export interface AddressReading {
  words: string[];
  numbers: HouseNumber[];
  /** Whether the words beside it could be more of the same name, as Upper is in Upper Dock Street. */
  isPartOfName: boolean;
}

/** An address, taken apart. */
export class Query {
  readonly postcode: string;
  /** Where the map has the postcode, if it does. */
  readonly postcodeArea: Spread | undefined;
  readonly localities = new Set<string>();
  /** The words between each pair of commas. */
  readonly parts: string[][];

  constructor({ address, postcode }: AddressText, gazetteer: Gazetteer) {
    const written = postcode ? undefined : POSTCODE.exec(address)?.[0];
    // A five-figure number with no other beside it is a house number, unless the map knows better.
    const isPostcode =
      written &&
      (gazetteer.postcodes.has(postcodeKey(written)) ||
        /[a-z]/i.test(written) ||
        /\d/.test(address.replace(written, '')));
    this.postcode = postcodeKey(isPostcode ? written : postcode);
    this.postcodeArea = gazetteer.postcodes.get(this.postcode);
    const rest = address
      .replace(POSTCODE, (found) => (postcodeKey(found) === this.postcode ? ',' : found))
      .replace(INSIDE, ',');
    let room = MAX_WORDS;
    this.parts = rest
      .split(/[,\n]/)
      .map((part) => withLettersJoined(wordsOf(part)).slice(0, Math.max(room, 0)))
      .filter((words) => words.length > 0 && (room -= words.length) > -MAX_WORDS);
    for (const words of this.parts) {
      const start = words.findIndex((_, at) => gazetteer.localities.has(shortKey(words.slice(at))));
      if (start >= 0) this.localities.add(shortKey(words.slice(start)));
    }
  }

  *readings(): Generator<AddressReading> {
    for (const [part, words] of this.parts.entries()) {
      for (let start = 0; start < words.length; start++) {
        for (let end = start + 1; end <= Math.min(words.length, start + MAX_NAME_WORDS); end++) {
          const own = words.slice(start, end);
          if (own.every(isNumber)) continue;
          const [before, after] = [words.slice(0, start), words.slice(end)];
          const isExplained = (word: string | undefined): boolean =>
            word === undefined || isNumber(word) || FILLERS.includes(word);
          const isPartOfName =
            !isExplained(before.at(-1)) ||
            !(isExplained(after.at(0)) || this.localities.has(shortKey(after)));
          yield { words: own, numbers: this.numbersBeside(part, before, after), isPartOfName };
        }
      }
    }
  }

  /** Straight before the name, or else straight after it, or else alone between the next commas. */
  private numbersBeside(part: number, before: string[], after: string[]): HouseNumber[] {
    const leading = (words: string[]): string[] => {
      const kept = words.filter((word) => !FILLERS.includes(word));
      const end = kept.findIndex((word) => !isNumber(word));
      return end < 0 ? kept : kept.slice(0, end);
    };
    const alone = (words: string[] = []): string[] =>
      words.every((word) => isNumber(word) || FILLERS.includes(word)) ? words : [];
    const choices = [
      leading(before.toReversed()),
      leading(after),
      alone(this.parts[part - 1]),
      alone(this.parts[part + 1]),
    ];
    return (
      choices.map((words) => words.flatMap(numbersIn)).find((numbers) => numbers.length > 0) ?? []
    );
  }
}

function isNumber(word: string): boolean {
  return numbersIn(word).length > 0;
}
