import type { Bounds, LonLat } from '../../../geometry/geo';

/** How a list shows where it is from, and the grids that are used there. */
export interface Country {
  /** Rough boxes around its land. */
  land: Bounds[];
  postcode?: RegExp;
  /** In its addresses and headings. */
  words: RegExp;
  grids: number[];
}

const ENGLISH = /\b(road|street|lane|close|eastings?)\b/i;

export const COUNTRIES: Country[] = [
  {
    land: [
      [-5.8, 49.9, -2.5, 51.3],
      [-2.5, 50.5, 1.8, 53],
      [-5.3, 51.3, 0.4, 53.5],
      [-3.7, 53.5, 0.2, 54.6],
      [-5.8, 54.6, -1.1, 55.8],
      [-7.7, 55.6, -1.7, 58.7],
      [-3.5, 58.7, -0.7, 60.9],
    ],
    postcode: /\b(?!BT)[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}\b/,
    words: ENGLISH,
    grids: [27700],
  },
  {
    land: [
      [-10.7, 51.4, -5.98, 55.4],
      [-6, 54, -5.4, 55.3],
    ],
    postcode: /\bBT\d\d? ?\d[A-Z]{2}\b|\b[AC-Y]\d\d [AC-Y][AC-Y\d]\d[AC-Y\d]\b/,
    words: ENGLISH,
    grids: [2157, 29903],
  },
  { land: [[166, -47.5, 179, -34]], words: ENGLISH, grids: [2193] },
  {
    land: [[3.3, 50.7, 7.3, 53.6]],
    postcode: /\b[1-9]\d{3} ?[A-Z]{2}\b/,
    words: /straat|laan\b|plein\b|gracht\b/i,
    grids: [28992],
  },
  { land: [[2.5, 49.5, 6.4, 51.5]], words: /straat|laan\b|\brue\b/i, grids: [31370, 3812] },
  { land: [[-5, 41.3, 9.6, 51.1]], words: /\b(rue|chemin|impasse)\b/i, grids: [2154, 27572] },
  {
    land: [[5.8, 47.2, 15.1, 55.1]],
    words: /stra(ß|ss)e|str\.|platz\b|rechtswert/i,
    grids: [25832, 25833, 4647, 31466, 31467, 31468, 31469],
  },
  {
    land: [[5.9, 45.8, 10.5, 47.8]],
    words: /strasse|gasse\b|\b(rue|via)\b/i,
    grids: [2056, 21781],
  },
  { land: [[9.5, 46.3, 17.2, 49.1]], words: /straße|gasse\b/i, grids: [31287] },
  {
    land: [[-9.4, 36, 4.4, 43.8]],
    words: /\b(calle|avenida|plaza|paseo|carrer)\b/i,
    grids: [25829, 25830, 25831],
  },
  { land: [[-9.6, 36.9, -6.1, 42.2]], words: /\b(rua|travessa)\b/i, grids: [3763] },
  {
    land: [[6.6, 36.6, 18.6, 47.1]],
    words: /\b(via|viale|piazza|corso)\b/i,
    grids: [3003, 3004, 25832, 25833],
  },
  {
    land: [[14.1, 49, 24.2, 54.9]],
    words: /\bul\.|\bulica\b/i,
    grids: [2180, 2176, 2177, 2178, 2179],
  },
  { land: [[10.9, 55.3, 24.2, 69.1]], words: /gatan\b|vägen\b/i, grids: [3006] },
  { land: [[8, 54.5, 15.2, 57.8]], words: /vej\b|gade\b/i, grids: [25832] },
  { land: [[4.5, 57.9, 31.2, 71.2]], words: /ve[ig]en\b|gata\b/i, grids: [25832, 25833] },
  { land: [[19, 59.7, 31.6, 70.1]], words: /katu\b|\w{4}tie\b/i, grids: [3067] },
];

/** The United States has hundreds of grids, and some have numbers like Britain's. */
const AMERICAN =
  /\b(zip|zip_?code|state|boro|blvd|hwy|[NSEW]\.? \w+ (St|Ave))\b|\b[A-Z]{2} \d{5}\b/i;

/** The countries that a list's text could be from. Postcodes count before words. */
export function countriesIn(text: string): Country[] {
  const byPostcode = COUNTRIES.filter(({ postcode }) => postcode?.test(text));
  if (byPostcode.length > 0) return byPostcode;
  return COUNTRIES.filter(
    ({ words }) => words.test(text) && !(words === ENGLISH && AMERICAN.test(text)),
  );
}

export function isIn({ land }: Country, [lon, lat]: LonLat): boolean {
  return land.some(([west, south, east, north]) => {
    return lon >= west && lon <= east && lat >= south && lat <= north;
  });
}
