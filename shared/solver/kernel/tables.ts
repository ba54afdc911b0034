// The problem, as `Kernel` writes it. A node is a mode of a task or, after those, the depot of a
// route. Tables have fixed addresses, which spares the hot loops a load for every look-up.

export type Ints = StaticArray<i32>;
export type Longs = StaticArray<i64>;
export type Floats = StaticArray<f64>;

/** A little above `Kernel`'s limit. It is no multiple of 1,024, so that the tables do not share their cache sets. */
export const MOST_NODES = 4016;
export const INTS = MOST_NODES * 4;
export const LONGS = MOST_NODES * 8;
/** How many nodes a scan takes at once. Rows of the matrices are padded to a multiple of it. */
export const BLOCK = 16;
export const NO_LIMIT = 1_000_000_000;

// By task.
export const firstMode = changetype<Ints>(memory.data(INTS, 16));
export const skipCost = changetype<Floats>(memory.data(LONGS, 16));
// By node. A depot's window is the shift.
export const taskOf = changetype<Ints>(memory.data(INTS, 16));
/** The same task served the other way round. */
export const opposite = changetype<Ints>(memory.data(INTS, 16));
export const demand = changetype<Ints>(memory.data(INTS, 16));
export const serviceCost = changetype<Ints>(memory.data(INTS, 16));
export const service = changetype<Ints>(memory.data(INTS, 16));
export const earliest = changetype<Ints>(memory.data(INTS, 16));
export const latest = changetype<Ints>(memory.data(INTS, 16));

export let taskCount = 0;
export let firstDepot = 0;
export let routeCount = 0;
export let stride = 0;
/** `cost[from * stride + to]`. From a depot to itself it is minus the fixed cost, which an empty route saves. */
export let cost = changetype<Ints>(0);
export let travel = changetype<Ints>(0);
/** The same by destination, so that both legs of an insertion read along a row. */
export let costInto = changetype<Ints>(0);
export let travelInto = changetype<Ints>(0);
/** Each task's `width` nearest others, nearest first, and the least cost between the two. */
export let neighbours = changetype<Ints>(0);
export let neighbourCost = changetype<Ints>(0);
export let width = 0;
/** `orderCount` rows of a rank for each task. Removed tasks go back in the order of one row. */
export let ranks = changetype<Ints>(0);
export let orderCount = 0;

function allocate(length: i32): Ints {
  return changetype<Ints>(heap.alloc(usize(length) * 4));
}

export function resize(tasks: i32, modes: i32, routes: i32, nearest: i32, orders: i32): void {
  taskCount = tasks;
  firstDepot = modes;
  routeCount = routes;
  stride = (modes + routes + BLOCK - 1) & -BLOCK;
  width = nearest;
  orderCount = orders;
  heap.reset();
  neighbours = allocate(tasks * width);
  neighbourCost = allocate(tasks * width);
  ranks = allocate(tasks * orders);
  cost = costInto = travel = travelInto = allocate(stride * stride);
}

/** Until this is called, `travel` is `cost`. Sharing halves what must stay in the cache. */
export function separateTravel(): void {
  travel = travelInto = allocate(stride * stride);
}

/** Derives the other tables from the matrices and the neighbours. */
export function complete(): void {
  costInto = transposed(cost);
  travelInto = travel === cost ? costInto : transposed(travel);
  for (let task = 0; task < taskCount; task++)
    for (let at = task * width; at < (task + 1) * width; at++)
      neighbourCost[at] = leastCost(task, neighbours[at]);
}

/** The matrix itself, if it is symmetric. */
function transposed(matrix: Ints): Ints {
  const result = allocate(stride * stride);
  for (let first = 0; first < stride; first += BLOCK)
    for (let row = 0; row < stride; row++)
      for (let column = first; column < first + BLOCK; column++)
        result[column * stride + row] = matrix[row * stride + column];
  const bytes = usize(stride * stride) * 4;
  return memory.compare(changetype<usize>(result), changetype<usize>(matrix), bytes) === 0
    ? matrix
    : result;
}

function leastCost(task: i32, other: i32): i32 {
  let least = NO_LIMIT;
  for (let mode = firstMode[task]; mode < firstMode[task + 1]; mode++)
    for (let to = firstMode[other]; to < firstMode[other + 1]; to++)
      least = min(least, min(cost[mode * stride + to], costInto[mode * stride + to]));
  return least;
}

export function addressOf(table: Ints, at: i32): usize {
  return changetype<usize>(table) + usize(at) * 4;
}
