// Each route is a ring of nodes through its depot. It may be overloaded.
import { capacity } from './settings';
import {
  cost,
  costInto,
  demand,
  firstDepot,
  firstMode,
  INTS,
  LONGS,
  MOST_NODES,
  NO_LIMIT,
  routeCount,
  serviceCost,
  stride,
  taskCount,
  taskOf,
  Ints,
  Longs,
} from './tables';

/** The route of a node that is in none. It has a place in the tables, so scans need not test for it. */
export const UNROUTED = MOST_NODES - 1;

// By node.
export const next = changetype<Ints>(memory.data(INTS, 16));
export const previous = changetype<Ints>(memory.data(INTS, 16));
export const routeOf = changetype<Ints>(memory.data(INTS, 16));
/** The cost of the leg to the next node. Unrouted, it is so low that no place beside the node is cheap. */
export const legOut = changetype<Ints>(memory.data(INTS, 16));
export const legIn = changetype<Ints>(memory.data(INTS, 16));
/** By task: the mode in which it is served, or last was. */
export const nodeOf = changetype<Ints>(memory.data(INTS, 16));
// By route.
export const size = changetype<Ints>(memory.data(INTS, 16));
/** Capacity less load: negative when overloaded. */
export const room = changetype<Longs>(memory.data(LONGS, 16));

/** Travel, service and fixed costs. */
export let routesCost: i64 = 0;
export let overload: i64 = 0;
export let routedCount = 0;
export let usedCount = 0;
/** No route from this one on has been used. */
export let routesEnd = 0;

export function clearRoutes(): void {
  for (let node = 0; node < stride; node++) {
    next[node] = previous[node] = node;
    routeOf[node] = UNROUTED;
    legOut[node] = legIn[node] = -NO_LIMIT;
  }
  for (let task = 0; task < taskCount; task++) nodeOf[task] = firstMode[task];
  for (let route = 0; route < routeCount; route++) {
    const depot = firstDepot + route;
    routeOf[depot] = route;
    legOut[depot] = legIn[depot] = cost[depot * stride + depot];
    size[route] = 0;
    room[route] = i64(capacity);
  }
  routesCost = overload = routedCount = usedCount = routesEnd = 0;
}

export function link(before: i32, node: i32): void {
  const after = next[before];
  const route = routeOf[before];
  const into = costInto[node * stride + before];
  const onward = cost[node * stride + after];
  routesCost += i64(into) + serviceCost[node] + onward - legOut[before];
  legOut[before] = legIn[node] = into;
  legOut[node] = legIn[after] = onward;
  next[before] = previous[after] = node;
  previous[node] = before;
  next[node] = after;
  routeOf[node] = route;
  nodeOf[taskOf[node]] = node;
  addLoad(route, demand[node]);
  routedCount++;
  if (size[route]++ > 0) return;
  usedCount++;
  routesEnd = max(routesEnd, route + 1);
}

export function unlink(node: i32): void {
  const before = previous[node];
  const after = next[node];
  const route = routeOf[node];
  const shortCut = cost[before * stride + after];
  routesCost += i64(shortCut) - legIn[node] - serviceCost[node] - legOut[node];
  legOut[before] = legIn[after] = shortCut;
  next[before] = after;
  previous[after] = before;
  routeOf[node] = UNROUTED;
  legOut[node] = legIn[node] = -NO_LIMIT;
  addLoad(route, -demand[node]);
  routedCount--;
  usedCount -= i32(--size[route] === 0);
}

function addLoad(route: i32, load: i64): void {
  const before = room[route];
  room[route] = before - load;
  overload += positivePart(load - before) - positivePart(-before);
}

export function addedOverload(route: i32, load: i64): i64 {
  return positivePart(load - positivePart(room[route]));
}

/** Without a branch, which would be mispredicted half of the time. */
function positivePart(value: i64): i64 {
  return value & ~(value >> 63);
}

/** The load of a route up to and including a node. */
export function loadUpTo(last: i32): i64 {
  let load: i64 = 0;
  for (let node = last; node < firstDepot; node = previous[node]) load += demand[node];
  return load;
}
