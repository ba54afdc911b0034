// Puts a task where it is cheapest. Most of the search's time is spent here.
import { insertFitting, loadPenalty } from './plan';
import { fraction } from './random';
import {
  addedOverload,
  legIn,
  legOut,
  next,
  nodeOf,
  previous,
  routeOf,
  routesEnd,
  size,
  UNROUTED,
} from './routes';
import { ruined, ruinedCount } from './ruin';
import {
  blinkRate,
  countsDuration,
  hasWindows,
  insertionNeighbours,
  leastNeighbours,
  routeEnds,
  waitingCost,
  fullScanRate,
} from './settings';
import {
  cost,
  costInto,
  demand,
  firstDepot,
  firstMode,
  neighbourCost,
  neighbours,
  NO_LIMIT,
  routeCount,
  service,
  serviceCost,
  stride,
  width,
} from './tables';
import { placesFor } from './sieve';
import {
  fitsAfter,
  timeAdded,
  mayFitAfter,
  totalWaiting,
  TOO_LONG,
  waiting,
  waitingWith,
} from './times';

const NOWHERE = -1;
/** How many places have their bits in one word. */
const STRIPE = 64;
// The best place so far for the task in hand. Each scan takes its price, and returns the best after it.
let bestBefore = NOWHERE;
let bestNode = 0;
let offersUntilBlink = 1;
let turn = 0;

export function restartInsertion(): void {
  offersUntilBlink = drawBlink();
  turn = 0;
}

/** Returns false, and leaves the task out, if no place is cheaper than `ceiling`. */
export function insert(task: i32, ceiling: f64): bool {
  const scansAll = fraction() < fullScanRate;
  let best = ceiling;
  bestBefore = NOWHERE;
  for (let node = firstMode[task]; node < firstMode[task + 1]; node++) {
    if (!hasWindows) best = scanNeighbours(task, node, best);
    else if (fullScanRate < 1) best = scanTimedNeighbours(task, node, best);
    best = scansAll ? scanAll(node, best) : scanEnds(node, best);
    best = tryEmptyRoute(node, best);
  }
  if (bestBefore === NOWHERE) return false;
  insertFitting(bestBefore, bestNode);
  return true;
}

function scanNeighbours(task: i32, node: i32, ceiling: f64): f64 {
  const row = node * stride;
  const own = serviceCost[node];
  const first = task * width;
  let best = ceiling;
  for (let at = first, end = first + min(insertionNeighbours, width); at < end; at++) {
    // A detour to a neighbour is seldom less than the way there.
    if (at >= first + leastNeighbours && neighbourCost[at] + own / 2 > best) break;
    const beside = nodeOf[neighbours[at]];
    const least = overloadPrice(routeOf[beside], node);
    if (least >= best) continue;
    const after = i64(costInto[row + beside]) + cost[row + next[beside]] - legOut[beside];
    const ahead = i64(costInto[row + previous[beside]]) + cost[row + beside] - legIn[beside];
    const price = least + f64(min(after, ahead) + own);
    if (price < best && routeOf[beside] !== UNROUTED)
      best = offer(select(beside, previous[beside], after <= ahead), node, price, best);
  }
  return best;
}

function scanTimedNeighbours(task: i32, node: i32, ceiling: f64): f64 {
  const first = task * width;
  let best = ceiling;
  for (let at = first, end = first + min(insertionNeighbours, width); at < end; at++) {
    if (at >= first + leastNeighbours && neighbourCost[at] > best) break;
    const beside = nodeOf[neighbours[at]];
    if (mayFitAfter(beside, node)) best = tryPlace(beside, node, best);
    if (routeOf[beside] !== UNROUTED && mayFitAfter(previous[beside], node))
      best = tryPlace(previous[beside], node, best);
  }
  return best;
}

/** Any route passes the depot, however far away its tasks are. So the ruined routes and a few others are tried there. */
function scanEnds(node: i32, ceiling: f64): f64 {
  let best = ceiling;
  for (let at = -min(routeEnds, routesEnd); at < ruinedCount; at++) {
    if (at < 0 && ++turn >= routesEnd) turn = 0;
    const route = at < 0 ? turn : ruined[at];
    if (!countsDuration && overloadPrice(route, node) >= best) continue;
    const depot = firstDepot + route;
    best = tryPlace(previous[depot], node, tryPlace(depot, node, best));
  }
  return best;
}

/** Tries every place that passes the sieve. Only this finds the long legs that go by a task. */
function scanAll(node: i32, ceiling: f64): f64 {
  const end = firstDepot + routesEnd;
  const refundable = totalWaiting > 0 ? service[node] * waitingCost : 0;
  let best = ceiling;
  // Nodes are numbered along routes, so starting near this one soon finds a price to beat.
  for (let left = end, first = node & -STRIPE; left > 0; left -= STRIPE) {
    // A detour is at least the way there and back, less twice the leg that it replaces.
    const reach = (best + refundable) / 2;
    let places = placesFor(
      node,
      first,
      min(end - first, STRIPE),
      reach < NO_LIMIT ? i32(reach) + 1 : NO_LIMIT,
    );
    for (; places !== 0; places &= places - 1)
      best = tryPlace(first + i32(ctz(places)), node, best);
    first = select(first + STRIPE, 0, first + STRIPE < end);
  }
  return best;
}

function tryPlace(before: i32, node: i32, best: f64): f64 {
  if (countsDuration) return tryWaiting(before, node, priceAfter(before, node), best);
  if (overloadPrice(routeOf[before], node) >= best) return best;
  const price = priceAfter(before, node);
  const isBetter = price < best && (!hasWindows || fitsAfter(before, node));
  return isBetter ? offer(before, node, price, best) : best;
}

function tryWaiting(before: i32, node: i32, price: f64, best: f64): f64 {
  const waited = waiting[routeOf[before]];
  const least = price - waited * waitingCost;
  // It can fill no more waiting than the time that it adds.
  const filled = min(waited, timeAdded(before, node));
  if (price - filled * waitingCost >= best || !fitsAfter(before, node)) return best;
  const waits = waitingWith(before, node);
  const whole = least + waits * waitingCost;
  return waits !== TOO_LONG && whole < best ? offer(before, node, whole, best) : best;
}

function tryEmptyRoute(node: i32, best: f64): f64 {
  const row = node * stride + firstDepot;
  if (f64(i64(costInto[row]) + cost[row] - cost[firstDepot * stride + firstDepot]) >= best)
    return best;
  let route = 0;
  while (route < routeCount && size[route] > 0) route++;
  if (route === routeCount) return best;
  return tryPlace(firstDepot + route, node, best);
}

function priceAfter(before: i32, node: i32): f64 {
  const row = node * stride;
  const detour = i64(costInto[row + before]) + cost[row + next[before]] - legOut[before];
  return f64(detour + serviceCost[node]) + overloadPrice(routeOf[before], node);
}

/** A detour is seldom negative, so this alone often rules a route out. */
function overloadPrice(route: i32, node: i32): f64 {
  return f64(addedOverload(route, demand[node])) * loadPenalty;
}

/** A blink overlooks one offer, which varies the results. */
function offer(before: i32, node: i32, price: f64, best: f64): f64 {
  if (--offersUntilBlink === 0) {
    offersUntilBlink = drawBlink();
    return best;
  }
  bestBefore = before;
  bestNode = node;
  return price;
}

function drawBlink(): i32 {
  return 1 + i32((fraction() * 2) / blinkRate);
}
