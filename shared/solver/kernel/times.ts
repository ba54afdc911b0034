// When each route can be where. Windows are never broken, so two figures for each node say whether
// a task fits after it.
import { next, previous, routeOf } from './routes';
import { countsDuration, maxDuration } from './settings';
import {
  earliest,
  firstDepot,
  INTS,
  latest,
  NO_LIMIT,
  routeCount,
  service,
  stride,
  travel,
  travelInto,
  Ints,
} from './tables';

// By node.
/** The soonest that the vehicle can leave. */
export const leaves = changetype<Ints>(memory.data(INTS, 16));
/** The latest that it may reach the next node, with the rest still on time. Negative if unrouted. */
export const nextDue = changetype<Ints>(memory.data(INTS, 16));
const drive = changetype<Ints>(memory.data(INTS, 16));
// The rest are kept only where a route's duration matters.
/** Driving and service up to leaving, and from reaching the next node to the end. */
const workBefore = changetype<Ints>(memory.data(INTS, 16));
const workAfter = changetype<Ints>(memory.data(INTS, 16));
/** The latest departure that the windows up to here allow, and the soonest end that those after it do. */
const lastDeparture = changetype<Ints>(memory.data(INTS, 16));
const firstEnd = changetype<Ints>(memory.data(INTS, 16));
/** By route. */
export const waiting = changetype<Ints>(memory.data(INTS, 16));
export let totalWaiting: i64 = 0;

export const TOO_LONG = -1;

export function clearTimes(): void {
  for (let node = 0; node < stride; node++) {
    leaves[node] = 0;
    forgetTimes(node);
  }
  for (let route = 0; route < routeCount; route++) {
    const depot = firstDepot + route;
    leaves[depot] = earliest[depot];
    waiting[route] = drive[depot] = 0;
    retime(route);
  }
  totalWaiting = 0;
}

export function forgetTimes(node: i32): void {
  nextDue[node] = -NO_LIMIT;
}

/** Needed when a node has a new next one. */
export function noteDrive(node: i32): void {
  drive[node] = travel[node * stride + next[node]];
}

/** Brings a route up to date, and says whether it keeps its windows and its duration. */
export function retime(route: i32): bool {
  const depot = firstDepot + route;
  let time = i64(leaves[depot]) + drive[depot];
  let due = latest[depot];
  let isLate = 0;
  // Both directions go in one loop, so that neither waits for its own look-ups.
  for (let node = next[depot], back = previous[depot]; node !== depot; node = next[node]) {
    isLate |= i32(time > latest[node]);
    time = max<i64>(time, earliest[node]) + service[node];
    leaves[node] = i32(time);
    time += drive[node];
    nextDue[back] = due;
    due = min(due - drive[back] - service[back], latest[back]);
    back = previous[back];
  }
  nextDue[depot] = due;
  if (isLate !== 0 || time > latest[depot]) return false;
  return !countsDuration || summariseSpans(route);
}

/** As `retime`, after a node has been put where it fits. It stops where the times are as they were. */
export function retimeAround(inserted: i32): void {
  const before = previous[inserted];
  drive[before] = travelInto[inserted * stride + before];
  noteDrive(inserted);
  let due = nextDue[before];
  for (let node = inserted; nextDue[node] !== due; node = previous[node]) {
    nextDue[node] = due;
    if (node >= firstDepot) break;
    due = min(due - drive[node] - service[node], latest[node]);
  }
  let time = leaves[before] + drive[before];
  for (let node = inserted; node < firstDepot; node = next[node]) {
    time = max(time, earliest[node]) + service[node];
    if (time === leaves[node] && node !== inserted) break;
    leaves[node] = time;
    time += drive[node];
  }
  if (countsDuration) summariseSpans(routeOf[inserted]);
}

function summariseSpans(route: i32): bool {
  const depot = firstDepot + route;
  let departure = (lastDeparture[depot] = latest[depot]);
  let work = drive[depot];
  let after = 0;
  let end = 0;
  workBefore[depot] = 0;
  for (let node = next[depot], back = previous[depot]; node !== depot; node = next[node]) {
    lastDeparture[node] = departure = min(departure, latest[node] - work);
    workBefore[node] = work += service[node];
    work += drive[node];
    workAfter[back] = after;
    firstEnd[back] = end;
    after += drive[back] + service[back];
    end = max(end, earliest[back] + after);
    back = previous[back];
  }
  workAfter[depot] = after;
  firstEnd[depot] = end;
  const duration = max(end - min(departure, latest[depot] - work), work);
  totalWaiting += duration - work - waiting[route];
  waiting[route] = duration - work;
  return duration <= maxDuration;
}

/** Whether it would fit if no driving were needed, which is quick to see. */
export function mayFitAfter(before: i32, node: i32): bool {
  return max(leaves[before], earliest[node]) <= min(nextDue[before] - service[node], latest[node]);
}

/** Whether a node can be put in after `before` with every window kept. */
export function fitsAfter(before: i32, node: i32): bool {
  const row = node * stride;
  const start = max<i64>(i64(leaves[before]) + travelInto[row + before], earliest[node]);
  const lastStart = i64(nextDue[before]) - travel[row + next[before]] - service[node];
  return start <= min<i64>(lastStart, latest[node]);
}

export function timeAdded(before: i32, node: i32): i32 {
  const row = node * stride;
  return travelInto[row + before] - drive[before] + service[node] + travel[row + next[before]];
}

/** The route's waiting with a node put in where it fits, or `TOO_LONG`. */
export function waitingWith(before: i32, node: i32): i32 {
  const driveIn = travelInto[node * stride + before];
  const onward = service[node] + travel[node * stride + next[before]];
  const done = workBefore[before] + driveIn;
  const remaining = onward + workAfter[before];
  const lastStart = min(latest[node], nextDue[before] - onward);
  const departure = min(lastDeparture[before], lastStart - done);
  const start = max(leaves[before] + driveIn, earliest[node]);
  const duration = max(max(start + remaining, firstEnd[before]) - departure, done + remaining);
  return duration > maxDuration ? TOO_LONG : duration - done - remaining;
}
