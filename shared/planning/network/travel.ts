import { distanceM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import type { Legs } from '../../roads/routing/leg-table';
import type { Tariff } from '../../roads/routing/prices';
import type { RoadPosition } from '../../roads/routing/router';
import { DETOUR_FACTOR, ESTIMATED_METRES_PER_SECOND } from './assumptions';
import type { Step } from './itinerary';

/** Where a visit is joined and left. Of several positions any will do; without a map there are none. */
export interface Ends {
  enter: RoadPosition[];
  leave: RoadPosition[];
  /** Roughly where it is. */
  at: LonLat;
  /** Where it is joined, if that is far from there. */
  entersAt?: LonLat;
  /** Set for a door that has another nearby. It costs less to come to from there. */
  hasNeighbour?: true;
}

export interface Leg {
  cost: number;
  seconds: number;
  metres: number;
  steps: Step[];
}

/** How the vehicles of one profile get from one piece of work to the next. */
export interface Travel {
  /** Where they stop for a yard or a vehicle that has broken down, facing either way. Null if there is nowhere near. */
  endsAt(place: LonLat): Ends | null;
  /** Yields the index of each of `from` with its legs, in any order. They hold until the next is asked for. */
  rows(from: Ends[], to: Ends[]): Iterable<[row: number, legs: Legs]>;
  /** The same legs, in metres. */
  lengths(from: Ends[], to: Ends[]): Iterable<[row: number, metres: Float64Array]>;
  leg(from: Ends, to: Ends): Leg;
}

export function straightLines({ costPerMetre, costPerSecond }: Tariff): Travel {
  const lengthOf = (from: Ends, to: Ends): number =>
    distanceM(from.at, to.entersAt ?? to.at) * DETOUR_FACTOR;
  const secondsOf = (metres: number): number => metres / ESTIMATED_METRES_PER_SECOND;
  const costOf = (metres: number): number =>
    metres * costPerMetre + secondsOf(metres) * costPerSecond;
  return {
    endsAt: (at) => ({ enter: [], leave: [], at }),
    *lengths(from, to) {
      for (const [row, ends] of from.entries())
        yield [row, Float64Array.from(to, (end) => lengthOf(ends, end))];
    },
    *rows(from, to) {
      for (const [row, metres] of this.lengths(from, to))
        yield [row, { cost: metres.map(costOf), seconds: metres.map(secondsOf) }];
    },
    leg(from, to) {
      const metres = lengthOf(from, to);
      return { cost: costOf(metres), seconds: secondsOf(metres), metres, steps: [] };
    },
  };
}
