import { boundsOf, lineLengthM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { cutLine, pointAt } from '../lines';
import { ABSENT } from '../osm/extract';
import type { Extract, OsmWay } from '../osm/extract';
import { NO_TAGS, UNITS_PER_DEGREE } from '../osm/handler';
import type { Tags } from '../osm/handler';
import { ADDRESS_FIELDS } from '../road-map';
import type { Addresses } from '../road-map';

type Fields = Record<(typeof ADDRESS_FIELDS)[number], string>;

/** A name is a place to deliver to if one of these keys goes with it. */
const PREMISES =
  'amenity shop office craft tourism leisure healthcare building industrial landuse'.split(' ');
const MAX_INTERPOLATED = 500;

/** House numbers on nodes, buildings and interpolation lines, and named premises. */
export function buildAddresses(extract: Extract): Addresses {
  const texts = new Map([['', 0]]);
  const [fields, points]: number[][] = [[], []];
  const add = (address: Fields, place: LonLat): void => {
    for (const field of ADDRESS_FIELDS) {
      if (!texts.has(address[field])) texts.set(address[field], texts.size);
      fields.push(texts.get(address[field]) ?? 0);
    }
    points.push(Math.round(place[0] * UNITS_PER_DEGREE), Math.round(place[1] * UNITS_PER_DEGREE));
  };
  const addOutline = (address: Fields | null, nodeIds: number[]): void => {
    const line = address ? lineOfIds(extract, nodeIds) : [];
    if (!address || line.length === 0) return;
    const [west, south, east, north] = boundsOf(line);
    add(address, [(west + east) / 2, (south + north) / 2]);
  };

  const streets = associatedStreets(extract);
  for (const [node, tags] of extract.nodeTags) {
    const address = fieldsOf(tags, streets.node.get(node));
    if (address) add(address, pointAt(extract.points, node));
  }
  for (const way of extract.ways.values()) {
    if (way.tags.has('addr:interpolation'))
      for (const house of interpolated(extract, way)) add(...house);
    if (!way.tags.has('highway'))
      addOutline(fieldsOf(way.tags, streets.way.get(way.id)), way.nodeIds);
  }
  for (const { tags, members } of extract.relations) {
    if (tags.get('type') !== 'multipolygon') continue;
    const nodeIds = members.flatMap(({ type, id }) =>
      type === 'way' ? (extract.ways.get(id)?.nodeIds ?? []) : [],
    );
    addOutline(fieldsOf(tags), nodeIds);
  }
  return {
    texts: [...texts.keys()],
    fields: Int32Array.from(fields),
    points: Int32Array.from(points),
  };
}

function fieldsOf(tags: Tags, associatedStreet = ''): Fields | null {
  const number = tags.get('addr:housenumber') ?? tags.get('addr:unit') ?? '';
  const postcode = tags.get('addr:postcode') ?? '';
  const ownName = tags.get('name');
  const isPremises = ownName !== undefined && PREMISES.some((key) => tags.has(key));
  const name = (isPremises ? ownName : undefined) ?? tags.get('addr:housename') ?? '';
  if (!number && !name && !postcode) return null;
  const street = tags.get('addr:street') ?? tags.get('addr:place') ?? associatedStreet;
  return { number, street, postcode, town: tags.get('addr:city') ?? '', name };
}

function lineOfIds(extract: Extract, nodeIds: number[]): LonLat[] {
  const nodes = nodeIds.map((id) => extract.indexOf(id)).filter((node) => node !== ABSENT);
  return nodes.map((node) => pointAt(extract.points, node));
}

/** Street names that a relation gives: by the index of a node, and by the id of a way. */
function associatedStreets(extract: Extract): Record<'node' | 'way', Map<number, string>> {
  const streets = { node: new Map<number, string>(), way: new Map<number, string>() };
  for (const { tags, members } of extract.relations) {
    const name = tags.get('type') === 'associatedStreet' ? tags.get('name') : undefined;
    if (name === undefined) continue;
    for (const { type, id } of members)
      if (type !== 'relation') streets[type].set(type === 'node' ? extract.indexOf(id) : id, name);
  }
  return streets;
}

/** The houses between the numbered nodes of a line, evenly spaced. */
function* interpolated(extract: Extract, { nodeIds, tags }: OsmWay): Generator<[Fields, LonLat]> {
  const scheme = tags.get('addr:interpolation') ?? '';
  const known = nodeIds.flatMap((id, at) => {
    const own = extract.nodeTags.get(extract.indexOf(id)) ?? NO_TAGS;
    const fields = own.has('addr:housenumber') ? fieldsOf(new Map([...tags, ...own])) : null;
    return fields ? [{ fields, at }] : [];
  });
  for (let next = 1; next < known.length; next++) {
    const [from, to] = [known[next - 1], known[next]];
    const line = lineOfIds(extract, nodeIds.slice(from.at, to.at + 1));
    const numbers = numbersBetween(from.fields.number, to.fields.number, scheme);
    const stepM = lineLengthM(line) / (numbers.length + 1);
    for (const [at, number] of numbers.entries())
      yield [{ ...from.fields, number, name: '' }, cutLine(line, (at + 1) * stepM, Infinity)[0]];
  }
}

function numbersBetween(from: string, to: string, scheme: string): string[] {
  const isLettered = scheme === 'alphabetic';
  // 12 comes before 12a.
  const valueOf = (number: string): number =>
    isLettered ? (/[a-z]$/i.test(number) ? parseInt(number.slice(-1), 36) : 9) : parseInt(number);
  const size = scheme === 'odd' || scheme === 'even' ? 2 : parseInt(scheme) || 1;
  const [first, last] = [valueOf(from), valueOf(to)];
  const count = Math.ceil(Math.abs(last - first) / size) - 1;
  if (!(count > 0 && count <= MAX_INTERPOLATED)) return [];
  return Array.from({ length: count }, (_, at) => {
    const value = first + (at + 1) * size * Math.sign(last - first);
    return isLettered ? `${parseInt(from)}${value.toString(36)}` : String(value);
  });
}
