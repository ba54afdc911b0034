import type { LonLat } from '../geo';
import type { Period } from '../project/work';
import type { RoadPosition } from '../roads/router';
import type { Refusal, Step } from './itinerary';

/** Where a way is joined and left. Of several positions any will do; without a map there are none. */
export interface Ends {
  enter: RoadPosition[];
  leave: RoadPosition[];
  /** Roughly where it is. */
  at: LonLat;
}

export interface Way extends Ends {
  steps: Step[];
  serviceS: number;
}

/** One piece of work as the solver will see it, still in real units. */
export interface Task {
  /** The orders or streets that it stands for. */
  ids: string[];
  ways: Way[];
  loadKg: number;
  serviceCost: number;
  window: Period;
}

export interface Work {
  tasks: Task[];
  refused: Refusal[];
  warnings: string[];
}

export const ANY_TIME: Period = { startS: 0, endS: Infinity };
