// The ruin step of Christiaens and Vanden Berghe (2020): adjacent strings from several routes.
import { remove } from './plan';
import { below, fraction } from './random';
import { next, nodeOf, previous, routedCount, routeOf, size, UNROUTED } from './routes';
import {
  maxStringLength,
  maxUnservedRetried,
  meanRemoved,
  splitEndRate,
  splitRate,
  wholeRouteRate,
} from './settings';
import {
  firstDepot,
  addressOf,
  INTS,
  neighbours,
  orderCount,
  ranks,
  taskCount,
  taskOf,
  width,
  Ints,
} from './tables';

/** The tasks that now need a place, and the routes that they came from. */
export const removed = changetype<Ints>(memory.data(INTS, 16));
export let removedCount = 0;
export const ruined = changetype<Ints>(memory.data(INTS, 16));
export let ruinedCount = 0;
/** By task: whether it was unserved before this ruin. Set only for those in `removed`. */
export const wasUnserved = changetype<Ints>(memory.data(INTS, 16));
const isRuined = changetype<Ints>(memory.data(INTS, 16));

export function ruin(seed: i32): void {
  const stringCount = 1 + i32(fraction() * max((4 * meanRemoved) / (1 + maxStringLength) - 1, 0));
  removedCount = ruinedCount = 0;
  if (routedCount < taskCount) listUnserved(seed);
  for (let rank = -1; rank < width && ruinedCount < stringCount; rank++) {
    const node = nodeOf[rank < 0 ? seed : neighbours[seed * width + rank]];
    const route = routeOf[node];
    if (route === UNROUTED || isRuined[route] !== 0) continue;
    isRuined[route] = 1;
    ruined[ruinedCount++] = route;
    // Only by removing a whole route can the search see that it is not needed.
    const isWhole = rank < 0 && fraction() * size[route] < wholeRouteRate;
    removeString(
      node,
      isWhole ? size[route] : 1 + i32(fraction() * min(f64(size[route]), maxStringLength)),
    );
  }
  for (let at = 0; at < ruinedCount; at++) isRuined[ruined[at]] = 0;
  arrange();
}

function listUnserved(seed: i32): void {
  for (let rank = -1; rank < width && removedCount < maxUnservedRetried; rank++) {
    const task = rank < 0 ? seed : neighbours[seed * width + rank];
    if (routeOf[nodeOf[task]] === UNROUTED) list(task, true);
  }
}

function list(task: i32, isUnserved: bool): void {
  removed[removedCount++] = task;
  wasUnserved[task] = i32(isUnserved);
}

/** Some strings keep a block in their middle. */
function removeString(around: i32, length: i32): void {
  const routeSize = size[routeOf[around]];
  let kept = 0;
  if (length > 1 && length < routeSize && fraction() < splitRate) {
    kept = 1;
    while (length + kept < routeSize && fraction() > splitEndRate) kept++;
  }
  const keptFrom = kept > 0 ? 1 + below(length - 1) : length;
  let node = startOfStretch(around, length + kept);
  for (let at = 0; at < length; at++) {
    if (at === keptFrom) for (let left = kept; left > 0; left--) node = next[node];
    const following = next[node];
    list(taskOf[node], false);
    remove(node);
    node = following;
  }
}

/** The first node of a random stretch of route that has this length and includes `around`. */
function startOfStretch(around: i32, length: i32): i32 {
  // The stretch grows back by a random amount and then forwards, and back again if the route ends.
  let first = around;
  let grown = 1;
  for (let back = below(length); back > 0 && previous[first] < firstDepot; back--) {
    first = previous[first];
    grown++;
  }
  for (let node = next[around]; grown < length && node < firstDepot; node = next[node]) grown++;
  for (; grown < length; grown++) first = previous[first];
  return first;
}

const sortKeys = changetype<Ints>(memory.data(INTS + 16, 16));
const TASK_BITS = 12;
const TIE_BITS = 7;

/** Sorts the tasks by one of the orders, with ties broken at random. */
function arrange(): void {
  const row = below(orderCount) * taskCount;
  for (let at = 0; at < removedCount; at++) {
    const task = removed[at];
    sortKeys[at] = (((ranks[row + task] << TIE_BITS) | below(1 << TIE_BITS)) << TASK_BITS) | task;
  }
  // Counting the smaller keys makes more comparisons than a sort, but has no branch to mispredict.
  v128.store(addressOf(sortKeys, removedCount), i32x4.splat(i32.MAX_VALUE));
  for (let at = 0; at < removedCount; at++) {
    const key = i32x4.splat(sortKeys[at]);
    let place = 0;
    for (let other = 0; other < removedCount; other += 4)
      place += popcnt(i32x4.bitmask(i32x4.lt_s(v128.load(addressOf(sortKeys, other)), key)));
    removed[place] = sortKeys[at] & ((1 << TASK_BITS) - 1);
  }
}
