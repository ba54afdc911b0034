// Rules out most places for a task with vectors, sixteen at a time.
import { legOut } from './routes';
import { hasWindows } from './settings';
import {
  addressOf,
  BLOCK,
  costInto,
  earliest,
  latest,
  service,
  stride,
  travelInto,
} from './tables';
import { leaves, nextDue } from './times';

const VECTOR_BYTES = 16;

/**
 * A bit for each of `count` nodes: whether the way from it to `node` is within `reach` of its own
 * leg, and it is left at the right time of day.
 */
export function placesFor(node: i32, first: i32, count: i32, reach: i32): u64 {
  const within = i32x4.splat(reach);
  const opens = i32x4.splat(earliest[node]);
  const closes = i32x4.splat(latest[node]);
  const takes = i32x4.splat(service[node]);
  const costs = addressOf(costInto, node * stride);
  const drives = addressOf(travelInto, node * stride);
  let places: u64 = 0;
  for (let block = (count - 1) & -BLOCK; block >= 0; block -= BLOCK) {
    const at = usize(first + block) * 4;
    let passed = packed(
      isNear(at, costs, within),
      isNear(at + VECTOR_BYTES, costs, within),
      isNear(at + 2 * VECTOR_BYTES, costs, within),
      isNear(at + 3 * VECTOR_BYTES, costs, within),
    );
    if (hasWindows)
      passed &= ~packed(
        isLate(at, drives, opens, closes, takes),
        isLate(at + VECTOR_BYTES, drives, opens, closes, takes),
        isLate(at + 2 * VECTOR_BYTES, drives, opens, closes, takes),
        isLate(at + 3 * VECTOR_BYTES, drives, opens, closes, takes),
      );
    places = (places << BLOCK) | passed;
  }
  return places;
}

/** A bit for each lane of four comparisons. */
function packed(a: v128, b: v128, c: v128, d: v128): i32 {
  return i8x16.bitmask(
    i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d)),
  );
}

function isNear(at: usize, costs: usize, within: v128): v128 {
  return i32x4.gt_s(within, i32x4.sub(v128.load(costs + at), v128.load(addressOf(legOut, 0) + at)));
}

function isLate(at: usize, drives: usize, opens: v128, closes: v128, takes: v128): v128 {
  const arrival = i32x4.add(v128.load(addressOf(leaves, 0) + at), v128.load(drives + at));
  const lastStart = i32x4.sub(v128.load(addressOf(nextDue, 0) + at), takes);
  return i32x4.gt_s(i32x4.max_s(arrival, opens), i32x4.min_s(lastStart, closes));
}
