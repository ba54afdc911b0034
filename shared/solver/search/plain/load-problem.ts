import { sum, sumBy } from '../../../base/collections';
import { oncePerRecord } from '../../../base/memo';
import {
  allTasks,
  byMode,
  capacityOf,
  demandOf,
  oppositeModes,
  tasksOfModes,
} from '../../model/features';
import { nearestTasks } from '../../model/neighbours';
import type { Neighbours } from '../../model/neighbours';
import { SEARCH } from '../../model/parameters';
import type { PlainSettings } from '../../model/plain-parameters';
import type { Problem, Solution } from '../../model/problem';
import { skipCosts } from '../../model/skip-costs';
import { insertionKeys } from '../../moves/insertion-order';
import { longestString } from '../../moves/string-removal';
import type { Kernel } from './kernel';

/** The heat at a task follows the cost to this many of its neighbours. */
const HEAT_NEIGHBOURS = 8;

/** Writes a plain problem into the kernel's tables, with a depot for each of `routeCount` routes. Returns the neighbours. */
export function loadProblem(
  kernel: Kernel,
  problem: Problem,
  settings: PlainSettings,
  routeCount: number,
): Neighbours {
  const { taskCount, firstMode, timing, vehicleTypes } = problem;
  const [vehicle] = vehicleTypes;
  const modeCount = firstMode[taskCount];
  const nearest = nearestTasks(problem, settings.ruinNeighbours);
  const keys = insertionKeys(problem, timing);
  kernel.exports.resize(taskCount, modeCount, routeCount, nearest.width, keys.length);
  kernel.ints('neighbours', nearest.items.length).set(nearest.items);
  const ranksOnce = oncePerRecord(ranksOf);
  const ranks = kernel.ints('ranks', keys.length * taskCount).fill(0);
  keys.forEach((key, row) => key && ranks.set(ranksOnce(key), row * taskCount));
  kernel.ints('firstMode', taskCount + 1).set(firstMode);
  kernel.floats('skipCost', taskCount).set(skipCosts(problem));

  const nodeCount = modeCount + routeCount;
  const write = (table: Parameters<Kernel['ints']>[0], values: Int32Array, atDepots = 0): void =>
    kernel.ints(table, nodeCount).fill(atDepots).set(values.subarray(0, modeCount));
  write('taskOf', tasksOfModes(problem));
  write('demand', byMode(problem, demandOf(problem)));
  write('serviceCost', byMode(problem, problem.serviceCost));
  const opposite = kernel.ints('opposite', nodeCount);
  opposite.set(opposite.map((_, node) => node));
  opposite.set(oppositeModes(problem));
  writeMatrix(kernel, 'cost', problem, problem.cost, -vehicle.fixedCost);
  if (timing) {
    write('service', timing.service);
    write('earliest', timing.earliest, vehicle.shiftStart);
    write('latest', timing.latest, vehicle.shiftEnd);
    if (vehicle.fixedCost > 0 || !isSame(timing.travel, problem.cost)) {
      kernel.exports.separateTravel();
      writeMatrix(kernel, 'travel', problem, timing.travel, 0);
    }
  }
  kernel.exports.complete();
  return nearest;
}

/** Follows `loadProblem`. */
export function loadSettings(
  kernel: Kernel,
  problem: Problem,
  settings: PlainSettings,
  start: Solution,
  {
    meanLegCost,
    meanDemand,
    exchanges,
  }: { meanLegCost: number; meanDemand: number; exchanges: boolean },
): void {
  const { taskCount, timing } = problem;
  const [vehicle] = problem.vehicleTypes;
  const { waitingCost, maxDuration, shiftStart, shiftEnd } = vehicle;
  const hasWindows = timing !== null;
  kernel.configure({
    capacity: capacityOf(vehicle),
    waitingCost: hasWindows ? waitingCost : 0,
    maxDuration,
    hasWindows,
    countsDuration: hasWindows && (waitingCost > 0 || maxDuration < shiftEnd - shiftStart),
    meanRemoved: settings.meanRemoved,
    maxStringLength: longestString(
      settings.maxStringLength,
      taskCount - start.unserved.length,
      start.routes.length,
    ),
    splitRate: SEARCH.splitRate,
    splitEndRate: SEARCH.splitEndRate,
    wholeRouteRate: settings.wholeRouteRate,
    maxUnservedRetried: SEARCH.maxUnservedRetried,
    leastNeighbours: settings.leastNeighbours,
    insertionNeighbours: settings.insertionNeighbours,
    routeEnds: SEARCH.routeEnds,
    fullScanRate: settings.fullScanRate,
    blinkRate: SEARCH.blinkRate,
    exchangeRate: exchanges ? settings.exchangeRate : 0,
    exchangeNeighbours: settings.exchangeNeighbours,
    repairableCost: settings.repairableLegs * meanLegCost,
    repairableLoad: settings.repairableTasks * meanDemand,
  });

  // Where tasks are far apart, every change costs more, so the same temperature would freeze them early.
  const width = Math.min(settings.ruinNeighbours, taskCount - 1);
  const costs = kernel.ints('neighbourCost', taskCount * width);
  const spacings = allTasks(problem).map((task) => {
    const nearest = costs.subarray(task * width, task * width + Math.min(width, HEAT_NEIGHBOURS));
    return Math.max(sum(nearest), 0) + meanLegCost;
  });
  const usual = Math.exp(sumBy(spacings, Math.log) / taskCount);
  kernel.floats('heat', taskCount).set(spacings.map((own) => (own / usual) ** settings.localHeat));
}

function isSame(one: Int32Array, other: Int32Array): boolean {
  return one === other || one.every((value, at) => value === other[at]);
}

/** A depot's row is that of the vehicle's start, and its column that of its end. */
function writeMatrix(
  kernel: Kernel,
  name: 'cost' | 'travel',
  { modeCount: size, firstMode, taskCount, vehicleTypes: [{ startMode, endMode }] }: Problem,
  matrix: Int32Array,
  betweenDepots: number,
): void {
  const stride = kernel.exports.stride.value;
  const table = kernel.ints(name, stride * stride);
  const firstDepot = firstMode[taskCount];
  for (let node = 0; node < stride; node++) {
    const row = (node < firstDepot ? node : startMode) * size;
    table.set(matrix.subarray(row, row + firstDepot), node * stride);
    const home = node < firstDepot ? matrix[row + endMode] : betweenDepots;
    table.fill(home, node * stride + firstDepot, (node + 1) * stride);
  }
}

/** From 0 for the greatest key. Equal keys have one rank. */
function ranksOf(keys: Float64Array): Int32Array {
  const rankOf = new Map<number, number>();
  keys.toSorted().forEach((key, at) => rankOf.set(key, keys.length - 1 - at));
  return Int32Array.from(keys, (key) => rankOf.get(key) ?? 0);
}
