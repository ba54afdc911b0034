import type { Refusal } from '../../model/plan';
import type { Span } from '../../roads/routing/router';

/** With no map there are no drives: a vehicle goes from one order straight to the next. */
export type Step =
  | { kind: 'drive'; spans: Span[] }
  | { kind: 'order'; id: string; side: number }
  | { kind: 'street'; id: string; edge: number }
  | { kind: 'renewal'; depotId: string };

export interface ItineraryRoute {
  vehicleId: string;
  steps: Step[];
}

/** What is to be done and in what order, with no figures. The audit turns it into a plan. */
export interface Itinerary {
  routes: ItineraryRoute[];
  unserved: Refusal[];
  warnings: string[];
}
