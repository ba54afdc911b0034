// Ruin and recreate under simulated annealing.
import { exchangeLegs } from './exchange';
import { insert, restartInsertion } from './insertion';
import { clearPlan, commit, insertAfter, objective, planCost, refresh, undo } from './plan';
import { fraction } from './random';
import { next, nodeOf, overload, routeOf, UNROUTED, usedCount } from './routes';
import { removed, removedCount, ruin, wasUnserved } from './ruin';
import { exchangeRate, hasWindows, repairableCost, waitingCost } from './settings';
import { firstDepot, INTS, LONGS, skipCost, stride, taskCount, Floats, Ints } from './tables';
import { totalWaiting } from './times';

/** Lets in a plan that costs exactly the threshold. */
const TIE = 0.001;

/** The tasks that ruins start from, in turn. */
export const seeds = changetype<Ints>(memory.data(INTS, 16));
/** By task: the factor on the temperature around it. */
export const heat = changetype<Floats>(memory.data(LONGS, 16));
let turn = 0;
/** Where `Kernel` writes a route for `addRoute`. */
export const incoming = changetype<Ints>(memory.data(INTS, 16));

// Of the plans that keep every limit: the best and the latest, as copies of `next`.
export const bestNext = changetype<Ints>(memory.data(INTS, 16));
export const latestNext = changetype<Ints>(memory.data(INTS, 16));
export let bestCost: f64 = Infinity;
export let latestCost: f64 = Infinity;
export let bestSkipCost: f64 = 0;
let totalSkipCost: f64 = 0;

export function clear(): void {
  clearPlan();
  restartInsertion();
  turn = 0;
  bestCost = latestCost = bestSkipCost = Infinity;
}

/** A route that is late is left out. */
export function addRoute(length: i32): void {
  let before = firstDepot + usedCount;
  for (let at = 0; at < length; before = incoming[at++]) insertAfter(before, incoming[at]);
  if (refresh()) commit();
  else undo();
}

/** Puts in the first `count` of the incoming tasks, where they fit. Needed after the routes are added. */
export function addTasks(count: i32): void {
  for (let at = 0; at < count; at++) {
    insert(incoming[at], skipCost[incoming[at]]);
    commit();
  }
  totalSkipCost = 0;
  for (let task = 0; task < taskCount; task++)
    if (routeOf[nodeOf[task]] === UNROUTED) totalSkipCost += skipCost[task];
  keepIfBest();
  keepLatest();
}

/** Returns how many of the iterations ended with no overload. */
export function anneal(iterations: i32, temperature: f64, seedCount: i32): i32 {
  let keptCount = 0;
  for (let left = iterations; left > 0; left--) {
    if (++turn >= seedCount) turn = 0;
    const seed = seeds[turn];
    if (change(seed, -temperature * heat[seed] * Mathf.log(f32(1 - fraction())))) {
      commit();
      keepIfBest();
    } else undo();
    keptCount += i32(overload === 0);
  }
  keepLatest();
  return keptCount;
}

/** Says whether it has left the plan no more than `allowance` dearer. */
function change(seed: i32, allowance: f64): bool {
  const threshold = objective() + allowance;
  const waitedBefore = totalWaiting;
  if (fraction() < exchangeRate && exchangeLegs(seed, hasWindows ? repairableCost : allowance)) {
    if (!refresh()) return false;
    // An exchange that is not good enough by itself may become so once its surroundings are rebuilt.
    if (!hasWindows && objective() <= threshold) return true;
  }
  ruin(seed);
  return refresh() && recreate(threshold, waitedBefore);
}

/** Gives up as soon as the objective cannot stay within the threshold. */
function recreate(threshold: f64, waitedBefore: i64): bool {
  // What the skip costs fall by, if every task that is still to come is served.
  let gain: f64 = 0;
  for (let at = 0; at < removedCount; at++)
    gain += wasUnserved[removed[at]] * skipCost[removed[at]];
  for (let at = 0; at < removedCount; at++) {
    const task = removed[at];
    // Later tasks may fill the waiting that the ruin has left.
    const refundable =
      at + 1 < removedCount ? f64(max(totalWaiting - waitedBefore, 0)) * waitingCost : 0;
    const allowance = threshold - objective() + refundable + gain + TIE;
    if (insert(task, min(allowance, skipCost[task]))) continue;
    if (allowance <= skipCost[task]) return false;
    gain -= skipCost[task];
  }
  if (objective() - threshold > gain) return false;
  totalSkipCost -= gain;
  return true;
}

function keepIfBest(): void {
  if (overload > 0 || planCost() - bestCost >= bestSkipCost - totalSkipCost) return;
  bestCost = planCost();
  bestSkipCost = totalSkipCost;
  copyNext(bestNext);
}

function keepLatest(): void {
  if (overload > 0) return;
  latestCost = planCost();
  copyNext(latestNext);
}

function copyNext(to: Ints): void {
  memory.copy(changetype<usize>(to), changetype<usize>(next), usize(stride) * 4);
}
