import type { Load } from '../../model/loads';
import type { Refusal, Wording } from '../../model/plan';
import type { Period } from '../../model/windows';
import type { Step } from '../network/itinerary';
import type { Ends } from '../network/travel';

/** One direction or side in which a task can be served. */
export interface Mode extends Ends {
  steps: Step[];
  serviceS: number;
}

/** When a task should be over. It is done all the same if it cannot be. */
interface TaskDeadline {
  dueS: number;
  /** The window that suits it best, where times to avoid leave several. It may be out of reach. */
  window: Period;
}

/** One piece of work as the solver will see it, still in real units. */
export interface Task {
  /** The orders or passes that it stands for. */
  ids: string[];
  /** By profile. Where there are none, those vehicles cannot do it. */
  modes: Mode[][];
  load: Load;
  serviceCost: number;
  window: Period;
  deadline?: TaskDeadline;
  /** Whether its load is taken on while others are dropped off. Where all are taken on, none counts as such. */
  isCollection: boolean;
  skills: string[];
  /** When its trip may leave. */
  readyS: number;
  /** From 0, for the lowest. */
  priority: number;
  /** From 0. Set if a route does its tasks in this order, and each stage as soon as it can. */
  stage?: number;
  /** From 0. Set if it shares a route only with tasks of its kind. */
  kind?: number;
  /** In money, if it is optional. */
  worth: number | null;
  /** Set if only one vehicle can do it, as that has its goods. */
  vehicleId?: string;
  /** Driven while doing it, where that counts towards a limit. */
  metres?: number;
  /** Whether it comes after deliveries where those go first, if `isCollection` does not say. */
  hasCollected?: boolean;
  /** For a vehicle's past: how many of its breaks are behind it. */
  breakCount?: number;
}

export interface Work {
  tasks: Task[];
  refused: Refusal[];
  warnings: string[];
  /** Of those messages and warnings that have a distance in them. */
  wordings?: Wording[];
}

/** A task's modes, each by profile. A profile with fewer than another repeats its one, or has none. */
export function modesAcrossProfiles({ modes }: Task): (Mode | undefined)[][] {
  const count = Math.max(...modes.map(({ length }) => length));
  return Array.from({ length: count }, (_, at) => modes.map((own) => own.at(at) ?? own.at(0)));
}

/** A mode as the first profile that has it sees it. */
export function anyProfile(byProfile: (Mode | undefined)[]): Mode {
  return byProfile.filter((mode) => mode !== undefined)[0];
}
