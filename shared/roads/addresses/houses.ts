import { groupBy, leastBy } from '../../base/collections';
import { oncePerRecord } from '../../base/memo';
import { distanceM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { footOf, LineIndex, lineOf, pointAt } from '../lines';
import { ADDRESS_FIELDS } from '../road-map';
import type { RoadMap } from '../road-map';
import { parkingOn } from '../routing/parking';
import { parseNumbers } from './house-numbers';
import { shortKey, wordsOf } from './words';

/** How far a house may stand from the street that it names. */
export const OWN_STREET_M = 150;

/** A house, as it is passed along its segment's line. */
export interface Frontage {
  numbers: number[];
  alongM: number;
  isOnLeft: boolean;
}

/** The map's addresses, as they are seen from the road. Each street's are placed when first wanted. */
class Houses {
  private readonly keys = new Map<string, string>();
  private readonly waiting: Map<string, number[]>;
  private readonly frontages = new Map<number, Frontage[]>();
  private index: LineIndex | null = null;

  constructor(private readonly map: RoadMap) {
    const all = new Array<number>(map.addresses.points.length / 2).keys();
    this.waiting = groupBy(all, (address) => this.keyOf(this.textOf(address, 'street')));
    this.waiting.delete('');
  }

  /** Only those that name the segment's street, as another street's numbers would mislead. */
  along(segment: number): Frontage[] {
    const street = this.streetOf(segment);
    for (const address of this.waiting.get(street) ?? []) this.place(address, street);
    this.waiting.delete(street);
    return this.frontages.get(segment) ?? [];
  }

  /** The nearest building's name, or else its number. */
  nearest(place: LonLat, reachM: number): string | undefined {
    const { points } = this.map.addresses;
    this.index ??= new LineIndex({
      firstPoint: Int32Array.from({ length: points.length / 2 + 1 }, (_, at) => at),
      points,
    });
    const gapOf = (address: number): number => distanceM(place, pointAt(points, address));
    const labelOf = (address: number): string => {
      const [number] = this.textOf(address, 'number').split(/[;,]/);
      const street = this.textOf(address, 'street');
      return this.textOf(address, 'name') || (number && street && `${number} ${street}`);
    };
    const near = this.index
      .near(place, reachM)
      .filter((address) => gapOf(address) <= reachM && labelOf(address) !== '');
    return near.length > 0 ? labelOf(leastBy(near, gapOf)) : undefined;
  }

  private place(address: number, street: string): void {
    const { addresses, segments } = this.map;
    const at = pointAt(addresses.points, address);
    const feet = parkingOn(this.map)
      .index.near(at, OWN_STREET_M)
      .filter((segment) => this.streetOf(segment) === street)
      .map((segment) => ({ segment, ...footOf(at, lineOf(segments, segment)) }))
      .filter(({ gapM }) => gapM <= OWN_STREET_M);
    if (feet.length === 0) return;
    const { segment, alongM, isOnLeft } = leastBy(feet, ({ gapM }) => gapM);
    const numbers = parseNumbers(this.textOf(address, 'number')).flatMap(({ from, to }) => [
      from,
      to,
    ]);
    const others = this.frontages.get(segment) ?? [];
    this.frontages.set(segment, [...others, { numbers, alongM, isOnLeft }]);
  }

  private textOf(address: number, field: (typeof ADDRESS_FIELDS)[number]): string {
    const { texts, fields } = this.map.addresses;
    return texts[fields[address * ADDRESS_FIELDS.length + ADDRESS_FIELDS.indexOf(field)]];
  }

  private streetOf(segment: number): string {
    return this.keyOf(this.map.roads[this.map.segments.road[segment]].name);
  }

  private keyOf(name: string): string {
    const key = this.keys.get(name) ?? shortKey(wordsOf(name));
    this.keys.set(name, key);
    return key;
  }
}

export const housesOn = oncePerRecord((map: RoadMap) => new Houses(map));
