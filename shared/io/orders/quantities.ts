import type { Field } from '../../model/order-schema';
import { FILLERS } from './headings';

/** Kilograms, cubic metres or seconds, in each unit that a heading or a cell may name. */
export const UNIT_SIZES: Partial<Record<Field, Map<string, number>>> = {
  weight: unitSizes({
    'kg kgs kilo kilos kilogram kilograms kilogramm kilogrammes': 1,
    'g gr gram grams gramm grammes gramos grammi': 0.001,
    't tonne tonnes tonnen toneladas tonnellate': 1000,
    'lb lbs pound pounds': 0.45359237,
    'oz ounces': 0.028349523125,
  }),
  volume: unitSizes({
    'm3 cbm': 1,
    'l ltr dm3 litre litres liter liters litros litri': 0.001,
    'ft3 cuft cft': 0.0283168,
    'yd3 cuyd': 0.764555,
  }),
  service: unitSizes({
    'min mins m mn minute minutes minuten minutos minuti minut minuty minuter minutter': 60,
    's sec secs seconds sek sekunden secondes seg segundos secondi seconden': 1,
    'h hr hrs hour hours std stunden heures horas ore uur godz timmar timer': 3600,
  }),
};

/** Letters that Unicode does not split into a plain one and an accent. */
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', ł: 'l', ø: 'o', æ: 'ae', œ: 'oe' };
const BRACKETED = /[([]([^()[\]]*)[)\]]/g;

/** In lower case, without accents. "weightKg" is two words. */
export function plainWords(text: string, keepsBrackets: boolean): string[] {
  const bare = keepsBrackets ? text : text.replace(BRACKETED, ' ').trim() || text;
  const plain = bare
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[ßłøæœ]/g, (letter) => PLAIN_LETTERS[letter]);
  return plain.match(/[a-z\d]+/g) ?? [];
}

/** The unit that a heading names, in lower case. One in brackets counts even if it is not known. */
export function unitOf(heading: string, field: Field): string | null {
  const units = [...(UNIT_SIZES[field]?.keys() ?? [])];
  const words = plainWords(heading.replace(/\bcu\.? /i, 'cu'), true);
  if (isClockUnit(heading)) return null;
  const bracketed = plainWords(heading.match(BRACKETED)?.join(' ') ?? '', true);
  return (
    words.findLast((word) => units.includes(word)) ??
    (bracketed.filter((word) => !FILLERS.has(word)).join(' ') || null) ??
    units.find(
      (unit) =>
        /^(kg|lbs?|m3|ft3|mins?|secs?|seconds|hours|tonnes|grams|litres|liters)$/.test(unit) &&
        words.at(-1)?.endsWith(unit),
    ) ??
    null
  );
}

function isClockUnit(heading: string): boolean {
  return /h:mm|mm:ss/i.test(heading);
}

export function isUnit(text: string): boolean {
  const word = plainWords(text.slice(0, 20), true).join('');
  return Object.values(UNIT_SIZES).some((sizes) => sizes.has(word)) || isClockUnit(text);
}

export function splitUnit(text: string): [digits: string, unit: string] {
  const unit =
    /(?<=[\d\s])(?:(?:d?m|ft|yd)[3³]|cu ?ft|[a-z]{1,11})\.?$/i.exec(text.slice(-14))?.[0] ?? '';
  return [text.slice(0, text.length - unit.length), plainWords(unit, true).join('')];
}

/** Seconds for 00:15:00, 0:15, 1 h 30 or PT15M. NaN where 5:00 could be hours or minutes, and null for anything else. */
export function parseDuration(text: string, heading: string): number | null {
  const spelt: (string | undefined)[] | null =
    /^(?:PT(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?|(\d+) ?h(?:rs?)? ?(\d+) ?(?:m|mins?)?)$/i.exec(text);
  if (spelt) {
    const [hours, minutes, seconds] = [spelt[1] ?? spelt[4], spelt[2] ?? spelt[5], spelt[3]];
    return 3600 * Number(hours ?? 0) + 60 * Number(minutes ?? 0) + Number(seconds ?? 0);
  }
  if (!/^\d\d?(:[0-5]\d){1,2}$/.test(text)) return null;
  const parts = text.split(':').map(Number);
  const total = parts.reduce((sum, part) => 60 * sum + part, 0);
  if (parts.length === 3 || (/mm:ss/i.test(heading) && !/h:mm/i.test(heading))) return total;
  return parts[0] < 2 || /h:mm/i.test(heading) ? 60 * total : NaN;
}

function unitSizes(sizes: Record<string, number>): Map<string, number> {
  return new Map(
    Object.entries(sizes).flatMap(([names, size]) =>
      names.split(' ').map((name) => [name, size] as const),
    ),
  );
}
