/** Stands for "no limit" while leaving room to add two of them in 32 bits. */
export const NO_LIMIT = 1_000_000_000;

/** One matrix of this many ways takes 900 MB, and every solver process holds its own copy. */
export const MAX_WAYS = 15_000;

export interface VehicleType {
  count: number;
  /** The ways by which a route leaves its depot and comes home. */
  startWay: number;
  endWay: number;
  capacity: number;
  shiftStart: number;
  shiftEnd: number;
  /** Driving, service and waiting together. A vehicle may set out late to keep within it. */
  maxDuration: number;
  /** Paid once if the vehicle is used. */
  fixedCost: number;
  /** Paid for each unit of time spent waiting for a window to open. */
  waitingCost: number;
}

export interface Timing {
  /** Laid out like `Problem.cost`. */
  travel: Int32Array;
  /** By way: how long service takes, and when it may start. */
  service: Int32Array;
  earliest: Int32Array;
  latest: Int32Array;
}

/**
 * Customers and streets are both tasks. A task is served in one of its one or two ways: a street
 * in either direction, a customer from either side. The depots' ways follow those of the tasks.
 */
export interface Problem {
  taskCount: number;
  wayCount: number;
  /** Task t owns the ways from `firstWay[t]` up to, but not including, `firstWay[t + 1]`. */
  firstWay: Int32Array;
  demand: Int32Array;
  /** By task: the cost of driving a street while serving it. Zero for a customer. */
  serviceCost: Int32Array;
  /** `cost[from * wayCount + to]` runs from the end of one way to the start of the other. */
  cost: Int32Array;
  /** Whether every route costs the same when driven backwards through the opposite ways. */
  symmetric: boolean;
  /** Travel this cheap is no more than a turn, so the two ways meet at a junction. */
  junctionCost: number;
  /** Null where time limits nothing. */
  timing: Timing | null;
  vehicleTypes: VehicleType[];
  /** x and y by way, on a plane whose unit is roughly one of cost. */
  positions: Float64Array | null;
}

export interface SolvedRoute {
  vehicleType: number;
  ways: number[];
}

/** Keeps every rule; tasks that could not be fitted in are left out and listed. */
export interface Solution {
  cost: number;
  /** The price put on the unserved tasks, which outweighs any saving in `cost`. */
  skipCost: number;
  routes: SolvedRoute[];
  unserved: number[];
}

export function isBetter(candidate: Solution, best: Solution | null): boolean {
  return best === null || candidate.cost + candidate.skipCost < best.cost + best.skipCost;
}

/** The task that owns each of the tasks' ways. */
export function tasksOfWays({ taskCount, firstWay }: Problem): Int32Array {
  const taskOf = new Int32Array(firstWay[taskCount]);
  for (let task = 0; task < taskCount; task++)
    taskOf.fill(task, firstWay[task], firstWay[task + 1]);
  return taskOf;
}

/** For each of the tasks' ways, its task's other way, or itself where there is only one. */
export function oppositeWays(problem: Problem): Int32Array {
  const { firstWay } = problem;
  return tasksOfWays(problem).map((task, way) => firstWay[task] + firstWay[task + 1] - 1 - way);
}

export function hasWindows({ timing }: Problem): boolean {
  if (timing === null) return false;
  return timing.earliest.some((time) => time > 0) || timing.latest.some((time) => time < NO_LIMIT);
}

/** Whether any route may be turned round, with no change in its cost or its timing. */
export function isReversible(problem: Problem): boolean {
  return problem.symmetric && !hasWindows(problem);
}

export function hasStreets(problem: Problem): boolean {
  return problem.serviceCost.some((cost) => cost > 0);
}

export function fleetSize(problem: Problem): number {
  return problem.vehicleTypes.reduce((total, type) => total + type.count, 0);
}

/** The classical heuristics know one kind of vehicle, so they plan for the largest. */
export function largestVehicleType({ vehicleTypes }: Problem): number {
  const capacities = vehicleTypes.map((type) => (type.count > 0 ? type.capacity : -1));
  return capacities.indexOf(Math.max(...capacities));
}

/** The cost of serving each task on a route of its own, its service cost aside. */
export function roundTripCosts(problem: Problem): Float64Array {
  const { cost, wayCount } = problem;
  const { startWay, endWay } = problem.vehicleTypes[largestVehicleType(problem)];
  const trips = new Float64Array(problem.taskCount).fill(Infinity);
  tasksOfWays(problem).forEach((task, way) => {
    const trip = cost[startWay * wayCount + way] + cost[way * wayCount + endWay];
    trips[task] = Math.min(trips[task], trip);
  });
  return trips;
}
