import { largest } from '../../base/collections';
import { distanceM, interpolate } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { spreadsOf } from './gazetteer';
import type { House, NamedStreet, Spread } from './gazetteer';
import { likeness } from './house-numbers';
import type { HouseNumber } from './house-numbers';

/** Within this of the door, a driver can see it. */
export const CLOSE_ENOUGH_M = 75;
/** Mapped neighbours further apart than this say little about the houses between them. */
const WIDEST_GAP_M = 400;

/** A place that an address may mean. */
export interface Spot {
  at: LonLat;
  label: string;
  /** From 0 to 1: how well it fits, before the rest of the address is weighed. */
  fit: number;
  /** The house, or its nearest mapped neighbour. */
  house?: House;
}

export function spotOfHouse(house: House, fit: number): Spot {
  const { name, number, street, postcode, at } = house;
  const label = [name, `${number} ${street}`.trim(), postcode].filter(Boolean).join(', ');
  return { at, label, fit, house };
}

/** The middle of something is good enough only if all of it is close by. */
export function spotOfSpread({ name, at, radiusM }: Spread, note: string): Spot {
  return { at, label: `${name}${note}`, fit: radiusM <= CLOSE_ENOUGH_M ? 0.85 : 0.5 };
}

/** The houses with the number, or failing that a place between their neighbours, or the street itself. */
export function spotsOnStreet(street: NamedStreet, numbers: HouseNumber[]): Spot[] {
  const houses = street.houses.flatMap((house) => {
    const fit = largest(
      numbers.flatMap((typed) => house.numbers.map((mapped) => likeness(typed, mapped))),
    );
    // "Unit 6" and "Flat 6" are numbered within their building, and may not be number 6.
    return fit > 0 ? [spotOfHouse(house, /^\d/.test(house.number) ? fit : 0.85 * fit)] : [];
  });
  if (houses.length > 0) return houses;
  const note = numbers.length > 0 ? ' (the map lacks the number)' : '';
  const guess = numbers.length > 0 ? betweenNeighbours(street, numbers[0].from) : null;
  const wholes = spreadsOf(street).map((spread) => spotOfSpread(spread, note));
  // Of several streets with one name, mapped neighbours tell which is meant.
  return guess
    ? [guess, ...wholes.map((whole) => ({ ...whole, fit: Math.min(whole.fit, 0.5) }))]
    : wholes;
}

function betweenNeighbours({ name, houses }: NamedStreet, number: number): Spot | null {
  const sameSide = houses
    .flatMap((house) => house.numbers.map(({ from }) => ({ house, ahead: from - number })))
    .filter(({ ahead }) => ahead % 2 === 0)
    .sort((a, b) => Math.abs(a.ahead) - Math.abs(b.ahead));
  const [nearest, below, above] = [
    sameSide.at(0),
    sameSide.find(({ ahead }) => ahead < 0),
    sameSide.find(({ ahead }) => ahead > 0),
  ];
  if (!nearest) return null;
  const { house } = nearest;
  const gapM = below && above ? distanceM(below.house.at, above.house.at) : Infinity;
  if (!below || !above || gapM > WIDEST_GAP_M)
    return { at: house.at, label: `Near ${house.number} ${name}`, fit: 0.55, house };
  return {
    at: interpolate(below.house.at, above.house.at, below.ahead / (below.ahead - above.ahead)),
    label: `Between ${below.house.number} and ${above.house.number} ${name}`,
    fit: gapM <= CLOSE_ENOUGH_M ? 0.86 : 0.65,
    house,
  };
}
