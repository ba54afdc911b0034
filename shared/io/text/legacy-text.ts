import { decoderOf, decodeWindows1252 } from './code-pages';

const BYTES_SAMPLED = 200_000;
/** Windows-1252 is by far the commonest, so another page must have this many times fewer oddities. */
const WESTERN_ADVANTAGE = 3;
const WESTERN = 'àáâãäåæçèéêëìíîïñòóôõöøœßùúûüýÿðþ';

/** What else Excel saves a plain CSV in, with the letters that each is used for. */
const PAGES: [page: string, letters: string][] = [
  ['1250', 'ąćęłńóśźż'],
  ['1250', 'áäčďéěíĺľňóôřšťúůýž'],
  ['850', WESTERN],
  ['macintosh', WESTERN],
  ['1251', 'абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ'],
  ['1253', 'αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ'],
];

/** Decodes text that is not Unicode: as Windows-1252, unless that garbles words which another page spells well. */
export function decodeLegacy(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, BYTES_SAMPLED);
  let best = decodeWindows1252;
  let fewest = oddities(best(sample), WESTERN) / WESTERN_ADVANTAGE;
  for (const [page, letters] of fewest > 0 ? PAGES : []) {
    const decode = decoderOf(page);
    const count = decode ? oddities(decode(sample), letters) : Infinity;
    if (decode && count < fewest) [best, fewest] = [decode, count];
  }
  return best(bytes);
}

/** How many characters beyond ASCII stand where no writer of these letters would put them. */
function oddities(text: string, letters: string): number {
  const isWestern = letters === WESTERN;
  const isLatin = isWestern || letters.includes('ó');
  let count = 0;
  for (const { 0: own, index } of text.matchAll(/[^\p{ASCII}]/gu)) {
    const [before, after] = [text.charAt(index - 1), text.charAt(index + 1)];
    if (letters.includes(own.toLowerCase())) {
      const isCapitalInWord = own !== own.toLowerCase() && /\p{Ll}/u.test(before);
      const isOutOfScript = isLatin
        ? /^[À-ž]{4}$/.test(text.slice(index, index + 4))
        : /[a-z]/i.test(before + after);
      if (isCapitalInWord || isOutOfScript) count++;
    } else if (/[’‘´–—\u00a0\u00ad·…°ºª®™]/.test(own)) continue;
    else if (/[\p{L}\p{Cc}]/u.test(own)) count++;
    else if (/\p{L}/u.test(after) && (/\p{L}/u.test(before) || !/[“„«¿¡€•©]/.test(own))) count++;
    // Here m³ is no word, and neither is a quotation's end.
    else if (/\p{L}\p{L}$/u.test(text.slice(Math.max(index - 2, 0), index)) && !/[”“»²]/.test(own))
      count++;
  }
  return count;
}
