import type { TravelSource } from './travel/source';

/** Stands for "no limit" while leaving room to add two of them in 32 bits. */
export const NO_LIMIT = 1_000_000_000;

/** One matrix of this many modes takes 900 MB, and every solver process holds its own copy. */
export const MAX_MODES = 15_000;
export const MAX_MODES_WITHOUT_MATRICES = 200_000;

export interface VehicleType {
  count: number;
  /** The modes by which a route leaves its depot and comes home. */
  startMode: number;
  endMode: number;
  /** One for each of the problem's `loads`. */
  capacities: number[];
  shiftStart: number;
  shiftEnd: number;
  /** Driving, service and waiting together. A vehicle may set out late to keep within it. */
  maxDuration: number;
  /** Paid once if the vehicle is used. */
  fixedCost: number;
  /** Paid for each unit of time spent waiting for a window to open. */
  waitingCost: number;
  /** Its profile: the block of the matrices that it travels by, for its own costs and road limits. */
  profile?: number;
  maxDistance?: number;
  break?: Break;
  /** Where it may renew: take on a fresh load, or empty what it has collected. */
  renewalModes?: number[];
  /** Whether it must renew after its last task, and so come home empty. */
  endsEmpty?: boolean;
}

/**
 * Taken on arrival at a visit or straight after one, starting between these times. A route needs
 * none if it could have been taken before setting out, or can still be taken after coming home.
 */
export interface Break {
  earliest: number;
  latest: number;
  duration: number;
}

/** A time by which some tasks should be over. Missing it is a cost, so it never keeps a task out. */
export interface Deadline {
  time: number;
  /** A route whose last such task is late pays `price * (1 + lateness / scale) ** 2`. */
  price: number;
  scale: number;
  /** Set if it is not meant to be met, and only makes the tasks worth finishing soon. */
  isUrgency?: boolean;
}

export interface Timing {
  /** Laid out like `Problem.cost`. */
  travel: Int32Array;
  /** By mode: how long service takes, and when it may start. */
  service: Int32Array;
  earliest: Int32Array;
  latest: Int32Array;
}

/** One measure of load, such as weight, volume or pallets, by task. */
export interface LoadMeasure {
  /** Brought to the task from the depot or the last renewal. */
  delivered: Int32Array;
  /** Taken on at the task, and carried to the next renewal or home. */
  collected?: Int32Array;
}

/** What only some problems say of each task. */
export interface TaskDetails {
  /** Its trip may not leave the depot, or a renewal, before this time. */
  release?: Int32Array;
  /** What is lost by leaving it out. Infinity for a task that is not optional. */
  prize?: Float64Array;
  /** From 0. When not everything fits, tasks of a higher priority are served first. */
  priority?: Int32Array;
  /** The price of leaving it out, as `solve` works it out from `prize` and `priority`. */
  skipCost?: Float64Array;
  /** From 0. A route serves its tasks in order of stage. */
  stage?: Int32Array;
  /** From 0. A route's tasks are all of one kind. */
  kind?: Int32Array;
  /** 1 if it must be served before any renewal, as its load is on board from the start. */
  firstTrip?: Int32Array;
  /** Which of the problem's `deadlines` it has, from 1, or 0 for none. */
  deadline?: Int32Array;
}

/** Tasks that belong together, such as a street's. A task may be in several groups, or in none. */
export interface TaskGroups {
  /** Task t is in the groups `members[first[t]]` up to, but not including, `members[first[t + 1]]`. */
  first: Int32Array;
  members: Int32Array;
  // By group.
  /** Paid by each route that has any of it. */
  routePrice: Int32Array;
  /** Paid for each `ABSENCE_UNIT` of other service between a route's first and last tasks of it. */
  absencePrice: Int32Array;
  /** How long an absence a renewal counts as, besides its own service. */
  renewalTime: number;
}

/** A power of two, so that the cost of absences adds up exactly. */
export const ABSENCE_UNIT = 2 ** 15;

/** What a leg costs for breaking off work: its share of `price` rises with its own cost, up to `fullCost`. */
export interface Interruption {
  price: number;
  fullCost: number;
}

export const AIMS = ['vehicles', 'finish', 'even', 'compact'] as const;
/** Fewest vehicles, earliest finish, even work and compact areas. Cost always counts as well. */
export type Aim = (typeof AIMS)[number];

/** A route of an existing plan. */
export interface StartRoute extends SolvedRoute {
  /** A locked route is returned as it is, even if it breaks a rule. */
  isLocked?: boolean;
  /** This many of its first visits stay first, and in order. */
  lockedCount?: number;
  /** Tasks that stay on this vehicle, anywhere in its route. */
  lockedTasks?: number[];
}

/**
 * A task is a point or a link, and is served in one of its modes: a link in either direction, a
 * point from either side. The modes of depots and renewals follow the tasks'.
 */
export interface Problem extends TaskDetails {
  taskCount: number;
  modeCount: number;
  /** Task t owns the modes from `firstMode[t]` up to, but not including, `firstMode[t + 1]`. */
  firstMode: Int32Array;
  /** At least one. The first should be the one that binds: the classical heuristics know no other. */
  loads: LoadMeasure[];
  /** By task: the cost of driving along a link while serving it. Zero for a point. */
  serviceCost: Int32Array;
  /**
   * `cost[from * modeCount + to]` runs from the end of one mode to the start of the other. The
   * matrix has a block of that size for each profile.
   */
  cost: Int32Array;
  /** Stands in for the matrices, which are then empty, so that a large problem needs none. */
  source?: TravelSource;
  /**
   * Whether the tasks are links that adjoin, rather than scattered points. It chooses the thesis's
   * settings for arc routing, and lets a first plan be drawn in districts.
   */
  isArcRouting?: boolean;
  /** Whether every route costs the same when driven backwards through the opposite modes. */
  symmetric: boolean;
  /** Travel this cheap is no more than a turn, so the two modes meet at a junction. */
  junctionCost: number;
  /** Null where time limits nothing. */
  timing: Timing | null;
  deadlines?: Deadline[];
  vehicleTypes: VehicleType[];
  /** x and y by mode, on a plane whose unit is roughly one of cost. */
  positions: Float64Array | null;
  /** Needed only for `maxDistance`: a matrix like `cost`, and the length of each mode. */
  distance?: { travel: Int32Array; service: Int32Array };
  /** 1 at `task * vehicleTypes.length + type` if that type lacks the skill or access for it. */
  barred?: Uint8Array;
  /**
   * Laid out like `barred`: a charge that steers a task towards some types, such as the one that
   * serves it now.
   */
  surcharge?: Int32Array;
  /** Whether the `finish` aim is about the last task, rather than the return to the depot. */
  finishesAtLastTask?: boolean;
  /**
   * Whether a route must start with a delivery, and make them all before it collects any of the
   * first measure.
   */
  deliversFirst?: boolean;
  /** A limit on all the types together. */
  maxRoutes?: number;
  groups?: TaskGroups;
  interruption?: Interruption;
  start?: StartRoute[];
  aims?: Aim[];
  /** Whether a search without the aims, the groups and `interruption` follows, to show what they cost. */
  findsCheapest?: boolean;
  /**
   * Whether even work is shared among all the vehicles, rather than those that the cheapest plan
   * needs.
   */
  sharesAmongAll?: boolean;
  /** Whether even work is worth twice its usual price, as it is for routes that are kept for years. */
  balancesTightly?: boolean;
}

export interface SolvedRoute {
  vehicleType: number;
  /** Tasks and renewals. */
  modes: number[];
  /** If the break is straight after a visit: how many visits come before it. */
  breakAfter?: number;
  /** If it is on arrival at a visit: that visit's place in the route, from 1. */
  breakBefore?: number;
}

export interface Totals {
  cost: number;
  /** The price put on the unserved tasks. Unless they are optional, it outweighs any saving. */
  skipCost: number;
  /** The price put on missing deadlines. */
  lateCost?: number;
  /** The price put on the routes that serve each group, and on their absences from it. */
  groupCost?: number;
  /** The price put on falling short of the problem's aims. */
  aimCost?: number;
}

/** Keeps every rule; tasks that could not be fitted in are left out and listed. */
export interface Solution extends Totals {
  routes: SolvedRoute[];
  unserved: number[];
  /** Under `findsCheapest`, once that search is nearly over: its best. */
  cheapest?: Solution;
}

export function isBetter(candidate: Solution, best: Solution | null): boolean {
  return best === null || scoreOf(candidate) < scoreOf(best);
}

/** As `isBetter`, with no regard for the aims or the groups. */
export function isCheaper(candidate: Solution, best: Solution | null): boolean {
  return best === null || scoreWithoutAims(candidate) < scoreWithoutAims(best);
}

function scoreOf(solution: Solution): number {
  return scoreWithoutAims(solution) + (solution.groupCost ?? 0) + (solution.aimCost ?? 0);
}

function scoreWithoutAims({ cost, skipCost, lateCost = 0 }: Solution): number {
  return cost + skipCost + lateCost;
}
