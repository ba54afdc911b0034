import type { Span } from '../../roads/routing/router';

/** With no map there are no drives: a vehicle goes from one order straight to the next. */
export type Step =
  /** With `runsOn`, the work of the street before goes on all the way. */
  | { kind: 'drive'; spans: Span[]; runsOn?: true }
  | { kind: 'order'; id: string; side: number }
  /** `side` tells the places apart where a vehicle may stand for a close that it does not enter. */
  | { kind: 'street'; id: string; edge: number; side?: number }
  /** A vehicle that has broken down is reached from one side of its road, which a yard is not. */
  | { kind: 'renewal'; depotId: string; side?: number };

/** Where a break is taken: straight after the visit with this index, or on arrival at it. */
export interface BreakSpot {
  visit: number;
  isOnArrival: boolean;
}

/** The planner's choice of times for a route. */
export interface Timetable {
  /** It sets out no sooner than this, nor before its shift starts and its goods are ready. */
  departS: number;
  /** For each of the vehicle's breaks: where it is taken, or null if it is not. */
  breaks: (BreakSpot | null)[];
}

export const AT_ONCE: Timetable = { departS: 0, breaks: [] };

/** The indexes of the breaks that are taken at a spot. */
export function breaksAt({ breaks }: Timetable, visit: number, isOnArrival: boolean): number[] {
  return [...breaks.keys()].filter(
    (at) => breaks[at]?.visit === visit && breaks[at].isOnArrival === isOnArrival,
  );
}

/** What a vehicle is to do and in what order, with no figures. The audit turns it into a route. */
export interface Itinerary extends Timetable {
  vehicleId: string;
  steps: Step[];
}

/** Each but the last ends with its renewal. */
export function tripsIn(steps: Step[]): Step[][] {
  const trips: Step[][] = [[]];
  for (const step of steps) {
    trips[trips.length - 1].push(step);
    if (step.kind === 'renewal') trips.push([]);
  }
  return trips;
}
