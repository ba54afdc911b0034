import { checkCount, LIMITS } from '../../base/limits';
import { quoted, UserError } from '../../base/user-error';
import type { Position } from '../../geometry/projection';
import { emptyFeature } from '../../streets/layers/layer';
import type { Feature, LayerReader } from '../../streets/layers/layer';
import { decodeText, lineAt } from '../text/text';

type Json = Partial<Record<string, unknown>>;

/** What a feature is allowed besides its positions. */
const PER_FEATURE = { lists: 3, objects: 5 };

export const readGeoJson: LayerReader = (bytes) => {
  const root = parse(decodeText(bytes));
  const { type, features, crs } = objectOf(root);
  const items = Array.isArray(root) ? root : (features ?? (type === undefined ? null : [root]));
  if (type === 'Topology') throw new UserError('this is TopoJSON. Save it as GeoJSON.');
  if (!Array.isArray(items)) throw new UserError('this is JSON, but not GeoJSON.');
  checkCount('features', items.length);
  // Before RFC 7946, a file could name its coordinate system. Many still do.
  const { name, code } = objectOf(objectOf(crs).properties);
  return { features: items.map(readFeature), system: textOf(name ?? code) || null, warnings: [] };
};

/** Counts brackets before parsing, which takes many times the memory. */
function refuseOversized(text: string): void {
  let [depth, lists, objects, isText] = [0, 0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isText = !isText;
    else if (isText) at += Number(character === '\\');
    else if (character === ']' || character === '}') depth--;
    else if (character === '[' || character === '{') {
      if (++depth > LIMITS.nesting)
        throw new UserError(`line ${lineAt(text, at)}: the JSON is nested too deeply.`);
      if (character === '[') checkCount('positions', ++lists - PER_FEATURE.lists * LIMITS.features);
      else checkCount('features', ++objects / PER_FEATURE.objects);
    }
  }
}

function parse(text: string): unknown {
  refuseOversized(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      const strict = withoutLiberties(text);
      if (strict !== text) return JSON.parse(strict);
      // A sequence has one feature on each line.
      const lines = text
        .replaceAll('\x1e', '')
        .trim()
        .split(/[\r\n]+/, LIMITS.features + 1);
      return lines.map((line): unknown => JSON.parse(line));
    } catch {
      const at = /position (\d+)/.exec(String(error))?.[1];
      const line = at === undefined ? '' : `line ${lineAt(text, Number(at))}: `;
      throw new UserError(`${line}the JSON is broken or cut short.`);
    }
  }
}

/** Python writes NaN for an empty value, and people leave comments and last commas. */
function withoutLiberties(text: string): string {
  return text.replace(
    /"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity|\/\/.*|```.*|,(?=\s*[\]}])/g,
    (found) => {
      // Strings are matched whole, so that nothing inside one is changed.
      if (found.startsWith('"')) return found;
      return /^(NaN|-?Infinity)$/.test(found) ? 'null' : '';
    },
  );
}

function objectOf(value: unknown): Json {
  return typeof value === 'object' && value !== null ? value : {};
}

function isPlain(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.filter(isPlain).join(', ');
  return isPlain(value) ? String(value).trim() : '';
}

function readFeature(item: unknown, index: number): Feature {
  const fail = (cause: string): never => {
    throw new UserError(`feature ${index + 1}: ${cause}.`);
  };
  const listOf = (value: unknown): unknown[] =>
    Array.isArray(value) ? value : fail('its coordinates are not a list');
  const positionOf = (value: unknown): Position => {
    const [x, y] = [0, 1]
      .map((at) => listOf(value)[at])
      .map((own) => (typeof own === 'number' ? own : Number(textOf(own) || NaN)));
    return Number.isFinite(x + y) ? [x, y] : fail(`${quoted(textOf(value))} is not a position`);
  };
  const lineOf = (value: unknown): Position[] => listOf(value).map(positionOf);

  const feature = emptyFeature();
  const add = (geometry: unknown): void => {
    if (geometry === null || geometry === undefined) return;
    const { type, coordinates, geometries } = objectOf(geometry);
    const kind = textOf(type).toLowerCase();
    const parts = listOf(coordinates ?? geometries ?? []);
    if (kind === 'geometrycollection') for (const part of parts) add(part);
    else if (kind === 'linestring') feature.lines.push(lineOf(parts));
    else if (kind === 'multilinestring') for (const part of parts) feature.lines.push(lineOf(part));
    else if (kind === 'multipoint') for (const part of parts) feature.points.push(positionOf(part));
    else if (kind.endsWith('polygon')) feature.isArea = true;
    else if (kind !== 'point') fail(`${quoted(textOf(type))} is not a kind of GeoJSON geometry`);
    else if (parts.length > 0) feature.points.push(positionOf(parts));
  };
  const own = objectOf(item);
  add('geometry' in own || own.type === 'Feature' ? own.geometry : item);
  for (const [column, value] of Object.entries(objectOf(own.properties)))
    feature.values.set(column, textOf(value));
  return feature;
}
