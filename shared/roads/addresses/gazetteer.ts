import { groupBy, leastBy, sumBy } from '../../base/collections';
import { boundsOf, distanceM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { cutLine, lineOf, pointAt } from '../lines';
import { ADDRESS_FIELDS } from '../road-map';
import type { RoadMap } from '../road-map';
import { parseNumbers } from './house-numbers';
import type { HouseNumber } from './house-numbers';
import { NameIndex } from './name-index';
import { shortKey, wordsOf } from './words';

/** Places of one name that are further apart than this, with nothing between, are different streets. */
const STREET_GAP_M = 400;
const POINT_SPACING_M = 100;

export interface House extends Record<(typeof ADDRESS_FIELDS)[number], string> {
  at: LonLat;
  numbers: HouseNumber[];
}

/** A street, a postcode or a district: where its middle is, and how far it reaches from there. */
export interface Spread {
  name: string;
  at: LonLat;
  radiusM: number;
}

export interface NamedStreet {
  name: string;
  houses: House[];
  /** Along its whole length. */
  points: LonLat[];
}

/** A map's streets, premises, postcodes and districts, by name. */
export class Gazetteer {
  readonly streets = new NameIndex<NamedStreet>();
  readonly premises = new NameIndex<House[]>();
  readonly districts = new NameIndex<Spread>();
  /** By `postcodeKey`. */
  readonly postcodes = new Map<string, Spread>();
  /** The `shortKey` of every town and district that the map names. */
  readonly localities = new Set<string>();

  constructor({ addresses: { texts, fields, points }, roads, segments, scenery }: RoadMap) {
    const keyOf = memoised((name) => shortKey(wordsOf(name)));
    const numbersOf = memoised(parseNumbers);
    const houses = Array.from({ length: points.length / 2 }, (_, house): House => {
      const [number, street, postcode, town, name] = ADDRESS_FIELDS.map(
        (_field, at) => texts[fields[house * ADDRESS_FIELDS.length + at]],
      );
      return {
        number,
        street,
        postcode,
        town,
        name,
        at: pointAt(points, house),
        numbers: numbersOf(number),
      };
    });

    const streets = new Map<string, NamedStreet>();
    const streetCalled = (name: string): NamedStreet => {
      const street = streets.get(keyOf(name)) ?? { name, houses: [], points: [] };
      streets.set(keyOf(name), street);
      return street;
    };
    segments.road.forEach((road, segment) => {
      const { name } = roads[road];
      if (!name) return;
      const [line, lengthM] = [lineOf(segments, segment), segments.lengthM[segment]];
      const steps = Math.max(Math.ceil(lengthM / POINT_SPACING_M), 2);
      for (let step = 0; step <= steps; step++)
        streetCalled(name).points.push(cutLine(line, (step * lengthM) / steps, Infinity)[0]);
    });
    for (const house of houses) if (house.street) streetCalled(house.street).houses.push(house);
    for (const street of streets.values()) this.streets.add(street.name, street);

    for (const [key, alike] of groupBy(houses, ({ name }) => keyOf(name)))
      if (key) this.premises.add(alike[0].name, alike);
    for (const [key, alike] of groupBy(houses, ({ postcode }) => postcodeKey(postcode)))
      if (key)
        this.postcodes.set(
          key,
          spreadOf(
            alike[0].postcode,
            alike.map(({ at }) => at),
          ),
        );
    for (const { name, at } of scenery.places)
      this.districts.add(name, { name, at, radiusM: Infinity });
    for (const name of [
      ...houses.map(({ town }) => town),
      ...scenery.places.map((place) => place.name),
    ])
      if (name) this.localities.add(keyOf(name));
  }
}

export function postcodeKey(postcode: string): string {
  return postcode.toLowerCase().replace(/[^a-z\d]/g, '');
}

/** One spread for each separate street of the name. */
export function spreadsOf({ name, houses, points }: NamedStreet): Spread[] {
  const loose = [...points, ...houses.map(({ at }) => at)];
  const spreads: Spread[] = [];
  while (loose.length > 0) {
    const group = loose.splice(0, 1);
    for (const member of group) {
      for (let at = loose.length - 1; at >= 0; at--)
        if (distanceM(member, loose[at]) < STREET_GAP_M) group.push(...loose.splice(at, 1));
    }
    const onRoad = group.filter((point) => points.includes(point));
    spreads.push({
      ...spreadOf(name, group),
      at: spreadOf(name, onRoad.length > 0 ? onRoad : group).at,
    });
  }
  return spreads;
}

/** Its middle is one of the points, so that it lies on a street that bends. */
export function spreadOf(name: string, points: LonLat[]): Spread {
  const mean: LonLat = [
    sumBy(points, ([lon]) => lon) / points.length,
    sumBy(points, ([, lat]) => lat) / points.length,
  ];
  const at = leastBy(points, (point) => distanceM(point, mean));
  const [west, south, east, north] = boundsOf(points);
  return { name, at, radiusM: distanceM([west, south], [east, north]) / 2 };
}

function memoised<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const result = results.get(text) ?? compute(text);
    results.set(text, result);
    return result;
  };
}
