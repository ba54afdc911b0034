import { distinct } from '../../base/collections';
import type { Job } from '../../model/job';
import type { Layer } from './layer';
import { priorityOfWord, simplified } from './values';
import type { Priority } from './values';

/** What a column can hold, with the headings that say so, the surest first. A shapefile cuts them to ten letters. */
const HEADINGS = {
  name: [
    /^(street|road|rd|st|str|full)nam?e?$|^(street|road|strasse|strassenname|straatnaam|rue|calle)$/,
    /^(name|name1|nom|naam|nombre|nome|descriptor)$/,
  ],
  priority: [/priorit|^prio$|^pri$/, /^(plow|plough|tier|dringlichkeit)$/],
  widthM: [
    /^(road|rd|cway|spread|avg?)?(width|breite|largeur|breedte|ancho)(m|metres|meters|ft|feet)?$/,
  ],
  properties: [
    /^(no|num|noof|total)?(properties|propertie|props?|households?|dwellings|homes|houses|premises|addresses|haushalte|bins)(count|cnt)?$/,
  ],
  sides: [/^(street|road)?(sides?|seite)$/],
  passes: [/^(no|num|noof)?passes$/],
  lanes: [
    /^(no|nb|num|noof|total|travel|thru)?(lanes|fahrstreifen|voies)(count|cnt)?$|^lanecount$/,
  ],
  frequency: [/freq|^(howoften|turnus|rhythmus)$/],
  avoid: [/avoid|^no(sweep|work|collect|entry)/, /^parking(hours|hrs|times?)$/],
  only: [/^only|(sweep|work)(ing)?(hours|hrs|hour|times?)$|^noparking|^parkingban/],
  isNarrow: [/narrow/],
  notes: [/^(notes?|comments?|remarks?|instructions?|bemerkung(en)?)$/, /^desc(ription|riptio)?$/],
  hazards: [/hazard|^risks?$/],
  presentRoute: [
    /^(route|round|rte|tour)(id|no|nr|num|number|numbe|name|ref|code)?$/,
    /(route|round)(id|no)?$/,
  ],
  presentDay: [
    /^(pickup|collection|collect|coll?|service|refuse|trash|week)?day$|^(wochen)?tag$|^jour$/,
  ],
  oneWay: [/^(is)?oneway|^einbahn/],
} satisfies Record<string, RegExp[]>;

export type LayerField = keyof typeof HEADINGS;
export const LAYER_FIELDS = Object.keys(HEADINGS) as LayerField[];

/** For other jobs, such a column stays with the rest of the layer's. */
const FOR_SOME_JOBS = ['lanes', 'frequency', 'only'] as const;

export function layerFieldsOf(job?: Job): LayerField[] {
  const unused = FOR_SOME_JOBS.filter((field) => !job?.streets?.details.includes(field));
  return LAYER_FIELDS.filter((field) => !unused.some((own) => own === field));
}

export const FIELD_LABELS: Record<LayerField, string> = {
  name: 'Street name',
  priority: 'Priority',
  widthM: 'Width',
  properties: 'Properties',
  sides: 'Sides',
  passes: 'Passes',
  lanes: 'Lanes',
  frequency: 'Frequency',
  avoid: 'Times to avoid',
  only: 'Only between',
  isNarrow: 'Narrow access',
  oneWay: 'One-way',
  notes: 'Notes',
  hazards: 'Hazards',
  presentRoute: 'Present route',
  presentDay: 'Present day',
};

export interface ColumnChoices {
  columns: Partial<Record<LayerField, string>>;
  /** By the text in the priority column. */
  priorities: Map<string, Priority>;
  isWidthInFeet: boolean;
}

/** Few roads are this wide in metres, and few are narrower in feet. */
const USUAL_WIDTH_IN_FEET = 15;
const MAX_NAMESAKES = 20;

export function guessColumns(layer: Layer, fields = layerFieldsOf()): ColumnChoices {
  const filled = layer.columns.filter((column) => valuesOf(layer, column).length > 0);
  let choices: ColumnChoices = { columns: {}, priorities: new Map(), isWidthInFeet: false };
  for (const field of fields) {
    const free = filled.filter((column) => !Object.values(choices.columns).includes(column));
    const headed = HEADINGS[field].flatMap((pattern) =>
      free.filter((column) => pattern.test(simplified(column))),
    );
    const ranked = field === 'priority' ? free.filter((own) => holdsRanks(layer, own)) : [];
    const column = [...headed, ...ranked].find(
      (own) => field !== 'name' || !isOneLabel(layer, own),
    );
    if (column !== undefined) choices = withColumn(layer, choices, field, column);
  }
  return choices;
}

/** Null leaves the field unread. */
export function withColumn(
  layer: Layer,
  choices: ColumnChoices,
  field: LayerField,
  column: string | null,
): ColumnChoices {
  const values = column === null ? [] : valuesOf(layer, column);
  return {
    ...choices,
    columns: { ...choices.columns, [field]: column ?? undefined },
    ...(field === 'priority' && { priorities: guessPriorities(distinct(values)) }),
    ...(field === 'widthM' && { isWidthInFeet: seemsInFeet(layer, column ?? '', values) }),
  };
}

function valuesOf({ features }: Layer, column: string): string[] {
  return features.map(({ values }) => values.get(column) ?? '').filter((text) => text !== '');
}

/** Some programs give every feature the same name, such as "MapInfo Saved Objects". */
function isOneLabel(layer: Layer, column: string): boolean {
  const values = valuesOf(layer, column);
  return values.length > MAX_NAMESAKES && values.every((text) => text === values[0]);
}

function holdsRanks(layer: Layer, column: string): boolean {
  const values = distinct(valuesOf(layer, column));
  return values.length > 1 && values.every((text) => /^(prim|second|terti)ary\b/i.test(text));
}

/** Words and the numbers 1 to 3 are taken as they stand. Other codes go by their order, and other words come last. */
function guessPriorities(values: string[]): Map<string, Priority> {
  const sorted = values.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const codes = sorted.filter((text) => /^(\d*[1-9]\d*|[a-z])$/i.test(text));
  const isAnyKnown = sorted.some((text) => priorityOfWord(text) !== null);
  const byOrder = (text: string): Priority => {
    if (isAnyKnown) return 3;
    if (codes.length === 0 || text === codes[0]) return 1;
    return text === codes[1] ? 2 : 3;
  };
  return new Map(
    sorted
      .map((text): [string, Priority] => [text, priorityOfWord(text) ?? byOrder(text)])
      .sort((a, b) => a[1] - b[1]),
  );
}

function seemsInFeet(layer: Layer, column: string, values: string[]): boolean {
  if (/(m|metres|meters)$/.test(simplified(column))) return false;
  const widths = values
    .map(Number)
    .filter((width) => width > 0)
    .sort((a, b) => a - b);
  return (
    layer.isInFeet ||
    /(ft|feet)$/.test(simplified(column)) ||
    widths[widths.length >> 1] > USUAL_WIDTH_IN_FEET
  );
}
