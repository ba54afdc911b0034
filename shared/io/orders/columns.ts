import { ORDER_FIELDS } from '../../model/order-schema';
import type { Field } from '../../model/order-schema';
import { fittingShare } from './contents';
import { FILLERS, POSSIBLE_HEADINGS, SURE_HEADINGS, TELLING_WORDS } from './headings';
import { plainWords, UNIT_SIZES } from './quantities';

const MAX_HEADING_LENGTH = 80;
/** So many cells of the wrong kind, with hardly one that fits, overrule a heading. */
const CELLS_THAT_OVERRULE = 3;
/** Shares of a column's cells. */
const FITTING = { most: 0.5, hardlyAny: 0.1 };
/** Worse matches come after all the better ones. */
const RANKS = { exact: 0, withoutFillers: 1000, possible: 2000, byWord: 4500, byContent: 5000 };

const ranksOf = (headings: string | undefined): Map<string, number> =>
  new Map(headings?.split(/\s+/).map((name, at) => [name, at]));
const NAMES = ORDER_FIELDS.map((field) => ({
  field,
  sure: ranksOf(SURE_HEADINGS[field]),
  possible: ranksOf(POSSIBLE_HEADINGS[field]),
}));

interface Match {
  column: number;
  field: Field;
  rank: number;
}

/** By column: the field that it holds, if no other holds it better. `samples` are some of each column's filled cells. */
export function recogniseFields(headings: string[], samples: string[][] = []): (Field | null)[] {
  const fields = headings.map((): Field | null => null);
  const named = namedOnce(headings);
  const matches = headings
    .flatMap((heading, column) => matchesOf(heading, column, samples.at(column) ?? [], named))
    .sort((a, b) => a.rank - b.rank);
  for (const { column, field } of matches) if (!fields.includes(field)) fields[column] ??= field;

  const drop = (...dropped: Field[]): void => {
    for (const [at, field] of fields.entries())
      if (field && dropped.includes(field)) fields[at] = null;
  };
  const [lat, lon, position] = (['lat', 'lon', 'position'] as const).map((field) =>
    matches.find((match) => match.field === field && fields[match.column] === field),
  );
  // A lone "Length" or "N" is something else.
  const lone = lat && lon ? undefined : (lat ?? lon);
  if (lone && (position || lone.rank >= RANKS.possible)) drop(lone.field);
  if (lat && lon && position) {
    // Of the two, degrees in columns of their own are the surer. Large numbers would need a grid.
    const cells = samples.at(lat.column) ?? [];
    if (cells.length > 0 && !cells.some(isLarge)) drop('position');
    else drop('lat', 'lon');
  }
  // In Dutch, "Van" means "From", so it may head a time rather than a vehicle.
  const van = headings.findIndex((own, at) => /^van$/i.test(own) && fields[at + 1] === 'to');
  if (van >= 0 && !fields.includes('from')) fields[van] = 'from';
  return withHouseNumber(fields, headings);
}

/** By field: the only column that has its word among others, as in "school_lat". */
function namedOnce(headings: string[]): Map<Field, number> {
  const spaced = headings.map((own) =>
    plainWords(own.slice(0, MAX_HEADING_LENGTH), true).join(' '),
  );
  return new Map(
    TELLING_WORDS.flatMap(([field, pattern]) => {
      const columns = [...spaced.keys()].filter((at) => pattern.test(spaced[at]));
      return columns.length === 1 ? [[field, columns[0]] as const] : [];
    }),
  );
}

function isLarge(cell: string): boolean {
  return /^-?\d{4}/.test(cell);
}

function matchesOf(
  heading: string,
  column: number,
  cells: string[],
  lone: Map<Field, number>,
): Match[] {
  if (heading === '' || heading.length > MAX_HEADING_LENGTH) return [];
  const words = plainWords(heading, false);
  const withBrackets = plainWords(heading, true).join('');
  const usual = spellingsOf(words, undefined);
  return NAMES.flatMap(({ field, sure, possible }): Match[] => {
    const [whole, ...others] = field in UNIT_SIZES ? spellingsOf(words, UNIT_SIZES[field]) : usual;
    // "Order total" and "Customer ID" are not the order's reference.
    const shorter = field === 'ref' ? [] : [...others, withBrackets];
    const rankIn = (names: Map<string, number>): number =>
      names.get(whole) ??
      RANKS.withoutFillers + Math.min(...shorter.map((own) => names.get(own) ?? Infinity));
    const anyHeading = field === 'position' ? RANKS.byContent : Infinity;
    const byWord = lone.get(field) === column ? RANKS.byWord : Infinity;
    const rank = Math.min(rankIn(sure), RANKS.possible + rankIn(possible), byWord, anyHeading);
    if (rank === Infinity || isRefuted(field, rank, cells)) return [];
    // Further along the row, "No." is seldom the row's own number.
    if (field === 'ref' && rank >= RANKS.possible && column > 0 && !/id$|uprn/.test(whole))
      return [];
    // "Location" is a position before it is a name, and empty coordinates give way to filled ones.
    if (field === 'position') return [{ column, field, rank: rank - RANKS.possible }];
    const isEmptyPlace = (field === 'lat' || field === 'lon') && cells.length === 0;
    return [{ column, field, rank: rank + (isEmptyPlace ? RANKS.byContent : 0) }];
  });
}

function isRefuted(field: Field, rank: number, cells: string[]): boolean {
  if (rank >= RANKS.possible) {
    const support = rank >= RANKS.byContent ? 'none' : 'weak';
    return cells.length === 0 || fittingShare(field, cells, support) <= FITTING.most;
  }
  if (field === 'lat' || field === 'lon') return false;
  const enough = rank >= RANKS.withoutFillers ? 1 : CELLS_THAT_OVERRULE;
  return cells.length >= enough && fittingShare(field, cells, 'strong') < FITTING.hardlyAny;
}

/** A heading as it stands, and then without its unit and its fillers. */
function spellingsOf(words: string[], units: Map<string, number> | undefined): string[] {
  const whole = words.join('');
  const kept = words.filter((word) => !units?.has(word));
  const stems = [...(units?.keys() ?? [])]
    .filter((unit) => unit.length > 1 && whole.endsWith(unit))
    .map((unit) => whole.slice(0, -unit.length));
  const isCode = (word: string): boolean => /^(epsg)?(\d{4,5})?$/.test(word);
  return [
    whole,
    kept.join(''),
    ...(FILLERS.has(kept[0]) ? [kept.slice(1).join('')] : []),
    ...(FILLERS.has(kept[kept.length - 1]) ? [kept.slice(0, -1).join('')] : []),
    kept.filter((word) => !FILLERS.has(word) && !isCode(word)).join(''),
    ...stems,
    whole.replace(/ae/g, 'a').replace(/oe/g, 'o').replace(/ue/g, 'u'),
    whole.replace(/^([xy])([ck]oord|etrs|utm|wgs|pos)\w*$/, '$1'),
    whole.replace(
      /^(geo|gps|utm|point|pos|wgs(84)?|bng|os(gb)?|rd|[ck]oord|site)(?=[xy]$|l[aon]|east|north)/,
      '',
    ),
  ];
}

/** "No." is the house's number where it stands beside the street, and is not the first column. */
function withHouseNumber(fields: (Field | null)[], headings: string[]): (Field | null)[] {
  const street = fields.indexOf('address');
  if (street < 0 || fields.includes('houseNumber')) return fields;
  const beside = [street + 1, street - 1].find(
    (at) =>
      at > 0 &&
      /^(n[or]?|num(ber|mer|ero?)?)$/.test(plainWords(headings.at(at) ?? '', false).join('')),
  );
  return beside === undefined ? fields : fields.with(beside, 'houseNumber');
}
