import type { RuleTags } from '../road-map';
import type { Vehicle } from '../vehicle';
import { parseKg, parseMetres } from './quantities';
import { readRule } from './reading';
import type { Direction, TagReading } from './reading';

// From the least use to the most, so that the strictest of several rules is their minimum.
export const CLOSED = 0;
/** Only to reach work on it. */
export const LOCAL = 1;
export const OPEN = 2;

const OPEN_VALUES = ['yes', 'permissive', 'designated', 'official', 'public', 'unknown'];
const LOCAL_VALUES = ['destination', 'delivery', 'customers', 'discouraged', 'unsuitable'];
const PRIVATE_VALUE = /\b(private|residents)\b/g;
const WITH_THE_WAY = ['yes', 'true', '1'];
const AGAINST_THE_WAY = ['-1', 'reverse'];
/** A loaded vehicle's heaviest axle, as a share of its weight and at most. */
const AXLE_SHARE = 0.6;
const HEAVIEST_AXLE_KG = 11_500;
/** What `maxheight=below_default` is taken to mean. */
const LOW_HEADROOM_M = 3;
/** Feet and inches do not come to round metres. */
const SLIVER = 1e-6;

interface Limit {
  keys: string[];
  parse: (text: string) => number | null;
  sizeOf: (vehicle: Vehicle) => number;
}

export const SIZE_LIMITS = {
  weightKg: {
    keys: ['maxweight', 'maxweightrating', 'maxgcweight'],
    parse: parseKg,
    sizeOf: ({ weightKg }) => weightKg,
  },
  axleKg: {
    keys: ['maxaxleload'],
    parse: parseKg,
    sizeOf: ({ weightKg }) => Math.min(AXLE_SHARE * weightKg, HEAVIEST_AXLE_KG),
  },
  heightM: {
    keys: ['maxheight', 'maxheight:physical'],
    parse: (text) => (text === 'below_default' ? LOW_HEADROOM_M : parseMetres(text)),
    sizeOf: ({ heightM }) => heightM,
  },
  widthM: {
    keys: ['maxwidth', 'maxwidth:physical'],
    parse: parseMetres,
    sizeOf: ({ widthM }) => widthM,
  },
  lengthM: { keys: ['maxlength'], parse: parseMetres, sizeOf: ({ lengthM }) => lengthM },
} satisfies Record<string, Limit>;

/** How freely a vehicle may pass: along a road in a direction, or with none through a barrier. */
export function accessFor(tags: RuleTags, vehicle: Vehicle, direction: Direction | null): number {
  if (direction && isAgainstOneWay(tags, vehicle, direction)) return CLOSED;
  let access = strictest(readRule(tags, 'access', vehicle, direction), accessOfValue);
  // Where nothing names lorries, what keeps out vans and cars keeps them out too.
  if (vehicle.kind === 'lorry' && tags.hgv === undefined) {
    const borrowed = readRule(tags, 'access', vehicle, direction, ['goods', 'motorcar']);
    access = Math.min(access, strictest(borrowed, accessOfValue));
  }
  for (const { keys, parse, sizeOf } of Object.values<Limit>(SIZE_LIMITS)) {
    const judge = (value: string): number =>
      sizeOf(vehicle) > (parse(value) ?? Infinity) + SLIVER ? CLOSED : OPEN;
    for (const key of keys)
      access = Math.min(access, strictest(readRule(tags, key, vehicle, direction), judge));
  }
  return access;
}

/** The tags as they bear on someone whom the owner has asked in: what is private is then for access only. */
export function withPermission(tags: RuleTags): RuleTags {
  return withPrivateAs('destination', tags);
}

export function withPrivateAs(value: string, tags: RuleTags): RuleTags {
  return Object.fromEntries(
    Object.entries(tags).map(([key, own]) => [key, own?.replace(PRIVATE_VALUE, value)]),
  );
}

export function isAgainstOneWay(tags: RuleTags, vehicle: Vehicle, direction: Direction): boolean {
  const against = direction === 'forward' ? AGAINST_THE_WAY : WITH_THE_WAY;
  // A reversible road's direction depends on the hour, so neither can be relied on.
  return readRule(tags, 'oneway', vehicle).possible.some(
    (value) => against.includes(value) || value === 'reversible',
  );
}

/** By the plain tag, for no vehicle in particular: 1 if traffic only goes with the way, -1 if only against it, and otherwise 0. */
export function oneWayOf({ oneway = '' }: RuleTags): number {
  if (WITH_THE_WAY.includes(oneway)) return 1;
  return AGAINST_THE_WAY.includes(oneway) ? -1 : 0;
}

export function accessOfValue(text: string): number {
  const values = text.split(/\s*;\s*/);
  if (values.some((value) => OPEN_VALUES.includes(value))) return OPEN;
  return values.some((value) => LOCAL_VALUES.includes(value)) ? LOCAL : CLOSED;
}

function strictest({ possible, forAccess }: TagReading, judge: (value: string) => number): number {
  const access = Math.min(OPEN, ...possible.map(judge));
  return access === CLOSED && forAccess.some((value) => judge(value) > CLOSED) ? LOCAL : access;
}
