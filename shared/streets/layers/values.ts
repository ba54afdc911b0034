import type { Frequency, STREET_PRIORITIES, StreetSides } from '../../model/street-schema';

export type Priority = (typeof STREET_PRIORITIES)[number];
/** Forwards is the order of the feature's line. */
export type TravelDirection = 'both' | 'forward' | 'backward';

/** Without case, accents, spaces or punctuation. */
export function simplified(text: string): string {
  return text
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .normalize('NFD')
    .replace(/[^\p{L}\d]/gu, '');
}

/** Makes a reader that gives the first meaning whose pattern fits, or null. */
function byWords<Meaning>(...meanings: [Meaning, RegExp][]): (text: string) => Meaning | null {
  return (text) => meanings.find(([, pattern]) => pattern.test(simplified(text)))?.[0] ?? null;
}

const YES = /^(y|yes|t|true|1|x|j|ja|oui|si)$/;
const NO = /^(n|no|f|false|0|nein|nee|non|none)$/;

export const yesOrNo = byWords([true, YES], [false, NO], [true, /^narrow/]);

export const priorityOfWord = byWords<Priority>(
  [1, /^(primary|first|high|main|critical|hoch)|^\D*0?1(?!\d)/],
  [2, /^(secondary|second|medium|mittel)|^\D*0?2(?!\d)/],
  [3, /^(tertiary|third|low|niedrig)|^\D*0?3(?!\d)/],
);

export const sidesOfWord = byWords<StreetSides>(
  ['both', /^(b$|both|beid)/],
  ['each', /^(each|separate)/],
  ['left', /^(l$|lhs|left|links|gauche)/],
  ['right', /^(r$|rhs|right|rechts|droit)/],
);

/** "Twice weekly" and "fortnightly" are not understood, as to round them would change the service. */
export const frequencyOfWord = byWords<Frequency>(
  ['daily', /^(d|day|daily|everyday|weekdays|taglich|quotidien(ne)?|dagelijks)$/],
  ['weekly', /^(w|week|weekly|everyweek|onceaweek|wochentlich|hebdomadaire|wekelijks)$/],
  [
    'monthly',
    /^(m|month|monthly|onceamonth|(every)?(4|four)week(s|ly)|monatlich|mensuel(le)?|maandelijks)$/,
  ],
);

/** FT and TF are Esri's from-to and to-from. A lone F or T is read as false or true. */
const flowOfWord = byWords<TravelDirection>(
  ['forward', YES],
  ['both', NO],
  ['forward', /^(ft|forwards?|with|oneway)$/],
  ['backward', /^(tf|backwards?|against|reverse)$/],
  ['both', /^(b|both|twoway)$/],
);

export function flowOf(text: string): TravelDirection | null {
  return text === '-1' ? 'backward' : flowOfWord(text);
}

export const dayOfWord = byWords(
  [1, /^(mo$|mon|lun|maa)/],
  [2, /^(tu$|tue|di$|die|mar|din)/],
  [3, /^(we$|wed|mi$|mit|mer|mie|woe)/],
  [4, /^(th$|thu|do$|don|jeu|jue|gio)/],
  [5, /^(fr$|fri|fre|ven|vie|vri)/],
  [6, /^(sa$|sat|sam|sab|zat)/],
  [7, /^(su$|sun|so$|sonnt|dim|dom|zon)/],
);
