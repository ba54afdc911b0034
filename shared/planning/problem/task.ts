import type { LonLat } from '../../geometry/geo';
import type { Refusal } from '../../model/plan';
import type { Period } from '../../model/work';
import type { RoadPosition } from '../../roads/routing/router';
import type { Step } from '../audit/itinerary';

/** Where a way is joined and left. Of several positions any will do; without a map there are none. */
export interface Ends {
  enter: RoadPosition[];
  leave: RoadPosition[];
  /** Roughly where it is. */
  at: LonLat;
}

export interface Mode extends Ends {
  steps: Step[];
  serviceS: number;
}

/** One piece of work as the solver will see it, still in real units. */
export interface Task {
  /** The orders or streets that it stands for. */
  ids: string[];
  /** By layer of the fleet's roads. Where there are none, those vehicles cannot do it. */
  modes: Mode[][];
  loadKg: number;
  serviceCost: number;
  window: Period;
  volumeM3: number;
  isCollection: boolean;
  skills: string[];
  /** When its trip may leave. */
  readyS: number;
  /** From 0, for the lowest. */
  priority: number;
  /** In money, if it is optional. */
  worth: number | null;
}

export interface Work {
  tasks: Task[];
  refused: Refusal[];
  warnings: string[];
}

export const ANY_TIME: Period = { startS: 0, endS: Infinity };

export const PLAIN_TASK = {
  volumeM3: 0,
  isCollection: false,
  skills: [],
  readyS: 0,
  priority: 0,
  worth: null,
};

/** A task's ways, each by layer. A layer with fewer than another repeats its one, or has none. */
export function modesAcrossProfiles({ modes }: Task): (Mode | undefined)[][] {
  const count = Math.max(...modes.map(({ length }) => length));
  return Array.from({ length: count }, (_, at) => modes.map((own) => own.at(at) ?? own.at(0)));
}

/** A way as the first layer that has it sees it. */
export function anyProfile(byProfile: (Mode | undefined)[]): Mode {
  return byProfile.filter((mode) => mode !== undefined)[0];
}
