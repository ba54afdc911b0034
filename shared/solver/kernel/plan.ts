// The one plan that the search changes in place: routes, their times, and an undo log.
import { clearRoutes, routesCost, link, overload, previous, routeOf, unlink } from './routes';
import { hasWindows, waitingCost } from './settings';
import { INTS, LONGS, Ints } from './tables';
import { clearTimes, forgetTimes, noteDrive, retime, retimeAround, totalWaiting } from './times';

const INSERTED = -1;
/** For each change: the node, and the one before it if it was removed. A task has at most four between commits. */
const log = changetype<Ints>(memory.data(4 * LONGS, 16));
let logLength = 0;
/** The routes whose times are out of date. */
const stale = changetype<Ints>(memory.data(INTS, 16));
const isStale = changetype<Ints>(memory.data(INTS, 16));
let staleCount = 0;
/** The price of one unit of overload. */
export let loadPenalty: f64 = 0;

export function setLoadPenalty(weight: f64): void {
  loadPenalty = weight;
}

export function clearPlan(): void {
  clearRoutes();
  if (hasWindows) clearTimes();
  logLength = 0;
}

export function planCost(): f64 {
  return f64(routesCost) + f64(totalWaiting) * waitingCost;
}

/** What the search minimises, apart from the price of unserved tasks. */
export function objective(): f64 {
  return planCost() + f64(overload) * loadPenalty;
}

/** `refresh` must follow. */
export function remove(node: i32): void {
  note(node, previous[node]);
  takeOut(node);
}

/** `refresh` must follow. */
export function insertAfter(before: i32, node: i32): void {
  note(node, INSERTED);
  putIn(before, node);
}

/** For a place that is known to be on time. */
export function insertFitting(before: i32, node: i32): void {
  note(node, INSERTED);
  link(before, node);
  if (hasWindows) retimeAround(node);
}

/** Brings the times up to date, and says whether the changed routes keep them. */
export function refresh(): bool {
  let isOnTime = true;
  while (staleCount > 0) {
    const route = stale[--staleCount];
    isStale[route] = 0;
    if (!retime(route)) isOnTime = false;
  }
  return isOnTime;
}

export function commit(): void {
  logLength = 0;
}

/** Takes back every change since the last commit. */
export function undo(): void {
  for (let at = logLength - 2; at >= 0; at -= 2) {
    if (log[at + 1] === INSERTED) takeOut(log[at]);
    else putIn(log[at + 1], log[at]);
  }
  logLength = 0;
  refresh();
}

function note(node: i32, before: i32): void {
  log[logLength] = node;
  log[logLength + 1] = before;
  logLength += 2;
}

function takeOut(node: i32): void {
  const before = previous[node];
  unlink(node);
  if (!hasWindows) return;
  forgetTimes(node);
  markChanged(before);
}

function putIn(before: i32, node: i32): void {
  link(before, node);
  if (!hasWindows) return;
  noteDrive(node);
  markChanged(before);
}

function markChanged(before: i32): void {
  const route = routeOf[before];
  noteDrive(before);
  stale[staleCount] = route;
  staleCount += 1 - isStale[route];
  isStale[route] = 1;
}
