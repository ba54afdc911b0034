import { distinct, sumBy } from '../../base/collections';
import { boundsAround, boundsOf, lineLengthM } from '../../geometry/geo';
import type { Bounds, LonLat } from '../../geometry/geo';
import { MAX_PROPERTIES } from '../../model/street-schema';
import type { Street } from '../../model/street-schema';
import { OWN_STREET_M } from '../../roads/addresses/houses';
import { shortKey, wordsOf } from '../../roads/addresses/words';
import { LineMatcher } from '../../roads/edits/line-matcher';
import { footOf, LineIndex, lineOf, pointAt } from '../../roads/lines';
import { ADDRESS_FIELDS, edgesByJunction, edgesOf, segmentOf } from '../../roads/road-map';
import type { RoadMap } from '../../roads/road-map';

/** How far a house may stand from a road that it does not name. */
const ANY_ROAD_M = 50;
/** Fewer than this says that the street's houses have not all been mapped. */
const LEAST_PER_KM = 25;

/** Gives streets that have no properties the house numbers along them, where the map has enough to be believed. */
export function withCountedProperties(streets: Street[], map: RoadMap): Street[] {
  const matcher = new LineMatcher(map);
  const segmentsOf = streets.map(({ line, name, properties, isUnmatched }) =>
    properties === undefined && !isUnmatched ? matcher.edgesAlong(line, name).map(segmentOf) : [],
  );
  const census = new Census(map, segmentsOf.flat());
  return streets.map((street, at) => {
    const own = distinct(segmentsOf[at]);
    if (own.length === 0 || !own.every((segment) => census.isBelieved(segment))) return street;
    const share = street.isPart
      ? Math.min(lineLengthM(street.line) / sumBy(own, (one) => map.segments.lengthM[one]), 1)
      : 1;
    const count = Math.round(share * sumBy(own, (segment) => census.counts[segment]));
    return { ...street, properties: Math.min(count, MAX_PROPERTIES), isCounted: true };
  });
}

/** The house numbers on each segment, in the part of the map that is wanted. */
class Census {
  readonly counts: Int32Array;
  private readonly leaving: number[][];
  private readonly index: LineIndex;
  private readonly keys = new Map<string, string>();
  /** By segment: all that are joined to it under the same name. Another town's High Street is not. */
  private readonly wholeStreets = new Map<number, number[]>();
  private readonly verdicts = new Map<number[], boolean>();

  constructor(
    private readonly map: RoadMap,
    wanted: number[],
  ) {
    this.counts = new Int32Array(map.segments.road.length);
    this.leaving = edgesByJunction(map.segments);
    this.index = new LineIndex(map.segments);
    for (const segment of wanted) for (const near of this.touching(segment)) this.wholeStreet(near);
    const points = [...this.wholeStreets.keys()].flatMap((own) => lineOf(map.segments, own));
    if (points.length === 0) return;
    const [west, south, east, north] = boundsOf(points);
    const [wideWest, wideSouth] = boundsAround([west, south], OWN_STREET_M);
    const [, , wideEast, wideNorth] = boundsAround([east, north], OWN_STREET_M);
    this.countWithin([wideWest, wideSouth, wideEast, wideNorth]);
  }

  /** A road with no name may well have no houses, so its count is trusted if that of a street that it joins is. */
  isBelieved(segment: number): boolean {
    const witnesses = this.nameOf(segment) === '' ? this.touching(segment) : [segment];
    return witnesses.some((witness) => this.isWellMapped(this.wholeStreet(witness)));
  }

  private isWellMapped(street: number[]): boolean {
    const verdict =
      this.verdicts.get(street) ??
      1000 * sumBy(street, (segment) => this.counts[segment]) >=
        LEAST_PER_KM * sumBy(street, (segment) => this.map.segments.lengthM[segment]);
    this.verdicts.set(street, verdict);
    return verdict;
  }

  private countWithin([west, south, east, north]: Bounds): void {
    const { texts, fields, points } = this.map.addresses;
    const textOf = (address: number, field: (typeof ADDRESS_FIELDS)[number]): string =>
      texts[fields[address * ADDRESS_FIELDS.length + ADDRESS_FIELDS.indexOf(field)]];
    // A shop and the building around it often carry the same address.
    const seen = new Set<string>();
    for (let address = 0; 2 * address < points.length; address++) {
      const [numbers, at] = [textOf(address, 'number'), pointAt(points, address)];
      if (numbers === '' || at[0] < west || at[0] > east || at[1] < south || at[1] > north)
        continue;
      const street = this.keyOf(textOf(address, 'street'));
      const segment = this.segmentFor(at, street);
      if (segment === undefined) continue;
      for (const number of numbers.toLowerCase().match(/[^;,\s][^;,]*/g) ?? []) {
        const key = `${this.wholeStreet(segment)[0]} ${street} ${number}`;
        if (!seen.has(key)) this.counts[segment]++;
        seen.add(key);
      }
    }
  }

  private segmentFor(place: LonLat, street: string): number | undefined {
    const { roads, segments } = this.map;
    const nearest = (reachM: number, fits: (segment: number) => boolean): number | undefined =>
      this.index
        .near(place, reachM)
        .filter(fits)
        .map((segment) => ({ segment, gapM: footOf(place, lineOf(segments, segment)).gapM }))
        .filter(({ gapM }) => gapM <= reachM)
        .sort((a, b) => a.gapM - b.gapM)
        .at(0)?.segment;
    const own =
      street === '' ? undefined : nearest(OWN_STREET_M, (other) => this.nameOf(other) === street);
    return (
      own ?? nearest(ANY_ROAD_M, (other) => roads[segments.road[other]].roadClass !== 'motorway')
    );
  }

  private wholeStreet(segment: number): number[] {
    const known = this.wholeStreets.get(segment);
    if (known) return known;
    const name = this.nameOf(segment);
    const street = [segment];
    this.wholeStreets.set(segment, street);
    for (const reached of name === '' ? [] : street) {
      for (const next of this.touching(reached)) {
        if (this.wholeStreets.has(next) || this.nameOf(next) !== name) continue;
        this.wholeStreets.set(next, street);
        street.push(next);
      }
    }
    return street;
  }

  /** Itself included. */
  private touching(segment: number): number[] {
    const { startJunction } = this.map.segments;
    return edgesOf(segment).flatMap((edge) => this.leaving[startJunction[edge]].map(segmentOf));
  }

  private nameOf(segment: number): string {
    return this.keyOf(this.map.roads[this.map.segments.road[segment]].name);
  }

  private keyOf(name: string): string {
    const key = this.keys.get(name) ?? shortKey(wordsOf(name));
    this.keys.set(name, key);
    return key;
  }
}
