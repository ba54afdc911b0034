import type { Span } from '../../roads/routing/router';

/** With no map there are no drives: a vehicle goes from one order straight to the next. */
export type Step =
  | { kind: 'drive'; spans: Span[] }
  | { kind: 'order'; id: string; side: number }
  | {
      kind: 'street';
      id: string;
      edge: number;
    } /** A vehicle that has broken down is reached from one side of its road, which a yard is not. */
  | { kind: 'renewal'; depotId: string; side?: number };

/** The planner's choice of times for a route. */
export interface Timetable {
  /** It sets out no sooner than this, nor before its shift starts and its goods are ready. */
  departS: number;
  /** For each of the vehicle's breaks: the index of the visit that it follows, or null if it is not taken. */
  breaksAfter: (number | null)[];
}

export const AT_ONCE: Timetable = { departS: 0, breaksAfter: [] };

/** What a vehicle is to do and in what order, with no figures. The audit turns it into a route. */
export interface Itinerary extends Timetable {
  vehicleId: string;
  steps: Step[];
}
