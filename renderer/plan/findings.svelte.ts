import type { FleetChange } from '../../shared/model/day-schema';
import type { Plan } from '../../shared/model/plan';
import type { DayChange } from '../../shared/planning/days/day-changes';

export interface CurvePoint {
  size: number;
  fleet: FleetChange;
  plan: Plan;
}

/** What jobs have found out besides a plan. It outlives the Plan step's being shut, and is not stored. */
class Findings {
  /** The changes of day that one plan brought. */
  moved = $state.raw<{ planId: string; changes: DayChange[] } | null>(null);
  curve = $state.raw<{ projectId: string; points: CurvePoint[] } | null>(null);
}

export const findings = new Findings();
