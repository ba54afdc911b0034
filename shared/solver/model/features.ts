import { sum, sumBy } from '../../base/collections';
import { NO_LIMIT } from './problem';
import type { Problem, SolvedRoute, VehicleType } from './problem';

/** About the largest share of a shift that can go to service rather than travel. */
const SERVING_SHARE = 0.7;

/** The task that owns each of the tasks' modes. */
export function tasksOfModes({ taskCount, firstMode }: Problem): Int32Array {
  const taskOf = new Int32Array(firstMode[taskCount]);
  for (let task = 0; task < taskCount; task++)
    taskOf.fill(task, firstMode[task], firstMode[task + 1]);
  return taskOf;
}

/** For each of the tasks' modes, its task's other mode, or itself where there is only one. */
export function oppositeModes(problem: Problem): Int32Array {
  const { firstMode } = problem;
  return tasksOfModes(problem).map(
    (task, mode) => firstMode[task] + firstMode[task + 1] - 1 - mode,
  );
}

export function hasWindows({ timing }: Problem): boolean {
  if (timing === null) return false;
  return timing.earliest.some((time) => time > 0) || timing.latest.some((time) => time < NO_LIMIT);
}

/** Whether any route may be turned round, with no change in its cost or its timing. */
export function isReversible(problem: Problem): boolean {
  return problem.symmetric && !hasWindows(problem);
}

export function allTasks({ taskCount }: Problem): number[] {
  return Array.from({ length: taskCount }, (_, task) => task);
}

/**
 * By task: what is delivered in the first measure of load, which is the demand of the classical
 * problems.
 */
export function demandOf({ loads }: Problem): Int32Array {
  return loads[0].delivered;
}

/** The capacity that goes with `demandOf`. */
export function capacityOf({ capacities }: VehicleType): number {
  return capacities[0];
}

export function fleetSize(problem: Problem): number {
  return Math.min(
    sum(problem.vehicleTypes.map((type) => type.count)),
    problem.maxRoutes ?? Infinity,
  );
}

/** The classical heuristics know one kind of vehicle, so they plan for the largest. */
export function largestVehicleType({ vehicleTypes }: Problem): number {
  const capacities = vehicleTypes.map((type) => (type.count > 0 ? capacityOf(type) : -1));
  return capacities.indexOf(Math.max(...capacities));
}

export function hasRenewals({ vehicleTypes }: Problem): boolean {
  return vehicleTypes.some((type) => (type.renewalModes?.length ?? 0) > 0);
}

export function profileCount({ vehicleTypes }: Problem): number {
  return vehicleTypes.reduce((count, { profile = 0 }) => Math.max(count, profile + 1), 1);
}

/** Where the block of the type's profile starts in the matrices. */
export function profileOffsetOf({ modeCount }: Problem, { profile = 0 }: VehicleType): number {
  return profile * modeCount * modeCount;
}

/** Spreads values by task over the modes, with zero for depots and renewals. */
export function byMode(problem: Problem, byTask: ArrayLike<number> | undefined): Int32Array {
  const values = new Int32Array(problem.modeCount);
  if (byTask) tasksOfModes(problem).forEach((task, mode) => (values[mode] = byTask[task]));
  return values;
}

export function modesOfTask({ firstMode }: Problem, task: number): number[] {
  const modes: number[] = [];
  for (let mode = firstMode[task]; mode < firstMode[task + 1]; mode++) modes.push(mode);
  return modes;
}

/** A first guess, from the loads, the time that serving takes, and the fleet. */
export function tasksPerRoute(problem: Problem): number {
  const vehicle = problem.vehicleTypes[largestVehicleType(problem)];
  const { shiftStart, shiftEnd, endsEmpty } = vehicle;
  const loads = endsEmpty
    ? 0
    : Math.ceil(sum(demandOf(problem)) / Math.max(capacityOf(vehicle), 1));
  const service = problem.timing?.service;
  const work = service ? sumBy(allTasks(problem), (task) => service[problem.firstMode[task]]) : 0;
  const shifts = work / (SERVING_SHARE * Math.max(shiftEnd - shiftStart, 1));
  return problem.taskCount / Math.max(Math.min(Math.max(loads, shifts), fleetSize(problem)), 1);
}

/** The sum of a matrix over a route's legs, from the vehicle's start to its end. */
export function sumOfLegs(
  problem: Problem,
  matrix: Int32Array,
  { vehicleType, modes }: SolvedRoute,
): number {
  const vehicle = problem.vehicleTypes[vehicleType];
  const profileOffset = profileOffsetOf(problem, vehicle);
  let total = 0;
  let from = vehicle.startMode;
  for (const mode of modes) {
    total += matrix[profileOffset + from * problem.modeCount + mode];
    from = mode;
  }
  return total + matrix[profileOffset + from * problem.modeCount + vehicle.endMode];
}
