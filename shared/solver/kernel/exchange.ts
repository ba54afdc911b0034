// Cuts two nearby legs and joins their ends crosswise, which swaps two routes' tails or reverses
// part of one. Removing a few tasks at a time can hardly ever make so large a change.
import { insertAfter, remove } from './plan';
import { below } from './random';
import { legOut, loadUpTo, next, nodeOf, previous, room, routeOf, UNROUTED } from './routes';
import { capacity, exchangeNeighbours, hasWindows, repairableLoad } from './settings';
import {
  cost,
  firstDepot,
  INTS,
  neighbours,
  opposite,
  stride,
  travel,
  width,
  Ints,
} from './tables';
import { leaves, nextDue } from './times';

const given = changetype<Ints>(memory.data(INTS, 16));
const taken = changetype<Ints>(memory.data(INTS, 16));

/** Makes one exchange beside the task, if there is one whose new legs add no more than `allowance`. */
export function exchangeLegs(task: i32, allowance: f64): bool {
  const own = nodeOf[task];
  if (routeOf[own] === UNROUTED) return false;
  // A leg is known by the node that it leaves.
  const one = below(2) === 0 ? own : previous[own];
  const count = min(width, exchangeNeighbours);
  for (let tried = 0, rank = below(count); tried < 2 * count; tried++) {
    if (tried % 2 === 0 && ++rank >= count) rank = 0;
    const beside = nodeOf[neighbours[task * width + rank]];
    const other = tried % 2 === 0 ? beside : previous[beside];
    if (routeOf[beside] === UNROUTED || other === one) continue;
    const limit = allowance + legOut[one] + legOut[other];
    if (tryTails(one, other, limit) || (!hasWindows && tryTurning(one, other, limit))) return true;
  }
  return false;
}

function tryTails(one: i32, other: i32, limit: f64): bool {
  const over = one * stride + next[other];
  const back = other * stride + next[one];
  if (f64(cost[over] + cost[back]) > limit || routeOf[one] === routeOf[other]) return false;
  const isLate =
    hasWindows &&
    (leaves[one] + travel[over] > nextDue[other] || leaves[other] + travel[back] > nextDue[one]);
  if (isLate || !loadsAllow(one, other, loadUpTo(one) + loadAfter(other))) return false;
  const givenCount = cutTail(one, given);
  appendAll(one, taken, cutTail(other, taken));
  appendAll(other, given, givenCount);
  return true;
}

function tryTurning(one: i32, other: i32, limit: f64): bool {
  const turned =
    cost[one * stride + opposite[other]] + cost[opposite[next[one]] * stride + next[other]];
  if (f64(turned) > limit) return false;
  if (routeOf[one] === routeOf[other]) {
    if (next[one] === other || next[other] === one) return false;
    let node = next[one];
    while (node < firstDepot && node !== other) node = next[node];
    if (node === other && other < firstDepot) turnAfter(one, other);
    else turnAfter(other, one);
    return true;
  }
  if (!loadsAllow(one, other, loadUpTo(one) + loadUpTo(other))) return false;
  // One route's head goes on through the other's, backwards. Their tails make the second route.
  const depot = firstDepot + routeOf[other];
  const givenCount = cutTail(one, given);
  appendAll(one, taken, cutTurned(depot, other));
  for (let at = 0; at < givenCount; at++) insertAfter(depot, opposite[given[at]]);
  return true;
}

function turnAfter(before: i32, last: i32): void {
  appendAll(before, taken, cutTurned(before, last));
}

/** Whether ruin and recreate could repair the two routes, if the first were left with this load. */
function loadsAllow(one: i32, other: i32, load: i64): bool {
  const spare = i64(capacity) - load;
  const otherSpare = room[routeOf[one]] + room[routeOf[other]] - spare;
  return f64(min(spare, otherSpare)) >= -repairableLoad;
}

function loadAfter(before: i32): i64 {
  return i64(capacity) - room[routeOf[before]] - loadUpTo(before);
}

/** Moves the nodes after `before` into a list, and returns their count. */
function cutTail(before: i32, into: Ints): i32 {
  let count = 0;
  while (next[before] < firstDepot) remove((into[count++] = next[before]));
  return count;
}

/** Moves the nodes after `before`, up to `last`, into `taken` backwards. */
function cutTurned(before: i32, last: i32): i32 {
  let count = 0;
  for (let node = last; node !== before;) {
    const earlier = previous[node];
    taken[count++] = opposite[node];
    remove(node);
    node = earlier;
  }
  return count;
}

function appendAll(before: i32, nodes: Ints, count: i32): void {
  for (let at = 0; at < count; at++) insertAfter(at === 0 ? before : nodes[at - 1], nodes[at]);
}
