import type { FleetChange } from '../../../shared/model/day-schema';
import type { Plan } from '../../../shared/model/plan';
import type { DayChange } from '../../../shared/planning/days/day-changes';

export interface CurvePoint {
  size: number;
  fleet: FleetChange;
  plan: Plan;
}

/** What searches produce besides a plan. It is not stored, but outlives the Plan step's component. */
class SearchResults {
  /** The changes of day that one plan brought. */
  moved = $state.raw<{ planId: string; changes: DayChange[] } | null>(null);
  curve = $state.raw<{ projectId: string; points: CurvePoint[] } | null>(null);
}

export const searchResults = new SearchResults();
