import { decimalMarkOf, parseNumber } from '../../base/numbers';
import { counted } from '../../base/units';
import { quoted } from '../../base/user-error';
import type { LonLat } from '../../geometry/geo';
import { MAX_COLLECTION_DAYS, MAX_PASSES, MAX_PROPERTIES } from '../../model/street-schema';
import type { Street, StreetDetails } from '../../model/street-schema';
import { parseClosedWindows } from '../../model/windows';
import { MAX_LANES } from '../../roads/tags/lanes';
import { LAYER_FIELDS } from './columns';
import type { ColumnChoices, LayerField } from './columns';
import type { Layer } from './layer';
import { dayOfWord, flowOf, frequencyOfWord, sidesOfWord, yesOrNo } from './values';
import type { TravelDirection } from './values';

/** A feature with its columns understood. */
export interface LayerLine {
  parts: LonLat[][];
  name: string;
  flow: TravelDirection;
  details: StreetDetails & Pick<Street, 'extra'>;
}

type Reading = StreetDetails & { name?: string; flow?: TravelDirection };

const METRES_PER_FOOT = 0.3048;
const MAX_WIDTH_M = 100;
const WIDTH_UNIT = /(m|ft|feet)$/i;

/** A value that cannot be understood is kept as text with the other columns, and reported. */
export function layerLines(
  layer: Layer,
  choices: ColumnChoices,
): { lines: LayerLine[]; warnings: string[] } {
  const fields = LAYER_FIELDS.flatMap((field) => {
    const column = choices.columns[field];
    if (column === undefined) return [];
    const texts = layer.features.map(({ values }) => values.get(column) ?? '');
    return [{ column, read: readerOf(field, choices, texts), unread: [] as string[] }];
  });
  const lines = layer.features
    .filter((feature) => feature.lines.length > 0)
    .map(({ lines: parts, values }): LayerLine => {
      const reading: Reading = {};
      const others = new Map([...values].filter(([, text]) => text !== ''));
      for (const { column, read, unread } of fields) {
        const text = values.get(column);
        if (!text) continue;
        const own = read(text);
        if (own) others.delete(column);
        else unread.push(text);
        Object.assign(reading, own);
      }
      const { name = '', flow = 'both', ...details } = reading;
      return {
        parts,
        name,
        flow,
        details: others.size > 0 ? { ...details, extra: [...others] } : details,
      };
    });
  const warnings = fields
    .filter(({ unread }) => unread.length > 0)
    .map(
      ({ column, unread }) =>
        `In the column ${quoted(column)}, ${counted(unread.length, 'value')} such as ${quoted(unread[0])} could not be understood.`,
    );
  if (choices.isWidthInFeet && choices.columns.widthM !== undefined)
    warnings.push(`The column ${quoted(choices.columns.widthM)} was read as feet.`);
  return { lines, warnings };
}

function readerOf(
  field: LayerField,
  { priorities, isWidthInFeet }: ColumnChoices,
  texts: string[],
): (text: string) => Reading | null {
  const mark = decimalMarkOf(texts.map((text) => text.replace(WIDTH_UNIT, ''))) ?? '.';
  const numberIn = (text: string, most: number): number | null => {
    const value = parseNumber(text, mark);
    return value !== null && value >= 0 && value <= most ? value : null;
  };
  const wholeIn = (text: string, most: number): number | null =>
    Number.isInteger(numberIn(text, most)) ? numberIn(text, most) : null;
  const as = <Key extends keyof Reading>(key: Key, value: Reading[Key] | null): Reading | null =>
    value === null ? null : { [key]: value };
  // A GIS writes a number that was never filled in as nought.
  const unlessNought = (
    key: 'widthM' | 'passes' | 'lanes' | 'presentDay',
    value: number | null,
  ): Reading | null => (value === 0 ? {} : as(key, value));

  return (text) => {
    switch (field) {
      case 'priority':
        return as(field, priorities.get(text) ?? null);
      case 'widthM': {
        const unit = WIDTH_UNIT.exec(text)?.[0] ?? '';
        const scale = (unit ? /^f/i.test(unit) : isWidthInFeet) ? METRES_PER_FOOT : 1;
        const width = numberIn(text.slice(0, text.length - unit.length), MAX_WIDTH_M / scale);
        return unlessNought(field, width && Math.round(100 * width * scale) / 100);
      }
      case 'properties':
        return as(field, numberIn(text, MAX_PROPERTIES));
      case 'sides':
        return as(field, sidesOfWord(text));
      case 'passes':
        return unlessNought(field, wholeIn(text, MAX_PASSES));
      case 'lanes':
        return unlessNought(field, wholeIn(text, MAX_LANES));
      case 'frequency':
        return as(field, frequencyOfWord(text));
      case 'avoid':
      case 'only':
        return as(field, parseClosedWindows(text));
      case 'isNarrow':
        return as(field, yesOrNo(text));
      case 'presentDay':
        return unlessNought(field, wholeIn(text, MAX_COLLECTION_DAYS) ?? dayOfWord(text));
      case 'oneWay':
        return as('flow', flowOf(text));
      default:
        return as(field, text);
    }
  };
}
