import { tasksOfModes } from './features';
import type { Problem } from './problem';

/** For each item, its `width` nearest others, nearest first, from `items[item * width]` on. */
export interface Neighbours {
  width: number;
  items: Int32Array;
}

/** Writes the indices of the smallest distances into `nearest`, smallest first. */
export function selectNearest(distances: ArrayLike<number>, nearest: Int32Array): void {
  const width = nearest.length;
  if (width === 0) return;
  const ceiling = ceilingOfSmallest(distances, width);
  let kept = 0;
  let farthest = Infinity;
  for (let index = 0; index < distances.length; index++) {
    const distance = distances[index];
    if (distance > ceiling || (kept === width && distance >= farthest)) continue;
    let slot = kept < width ? kept++ : width - 1;
    for (; slot > 0 && distances[nearest[slot - 1]] > distance; slot--) {
      nearest[slot] = nearest[slot - 1];
    }
    nearest[slot] = index;
    farthest = distances[nearest[kept - 1]];
  }
}

/** A value that at least `count` distances do not exceed: the greatest of that many groups' least. */
function ceilingOfSmallest(distances: ArrayLike<number>, count: number): number {
  let ceiling = -Infinity;
  for (let group = 0; group < count; group++) {
    let least = Infinity;
    for (let at = group; at < distances.length; at += count) {
      if (distances[at] < least) least = distances[at];
    }
    if (least > ceiling) ceiling = least;
  }
  return ceiling;
}

/** Two tasks are as near as the cheapest link between any of their modes, in either order. */
export function nearestTasks(problem: Problem, wanted: number): Neighbours {
  const { cost, modeCount, taskCount, firstMode, symmetric } = problem;
  if (symmetric && firstMode[taskCount] === taskCount)
    return nearestIn(taskCount, wanted, (task, distances) =>
      distances.set(cost.subarray(task * modeCount, task * modeCount + taskCount)),
    );
  const taskOf = tasksOfModes(problem);
  return nearestIn(taskCount, wanted, (task, distances) => {
    distances.fill(Infinity);
    for (let mode = firstMode[task]; mode < firstMode[task + 1]; mode++) {
      keepLeast(distances, taskOf, cost, mode * modeCount, 1);
      if (!symmetric) keepLeast(distances, taskOf, cost, mode, modeCount);
    }
  });
}

/** Lowers each task's distance to its modes' cells in one row or column of a matrix. */
function keepLeast(
  distances: Float64Array,
  taskOf: Int32Array,
  matrix: Int32Array,
  firstCell: number,
  stride: number,
): void {
  for (let mode = 0, cell = firstCell; mode < taskOf.length; mode++, cell += stride) {
    if (matrix[cell] < distances[taskOf[mode]]) distances[taskOf[mode]] = matrix[cell];
  }
}

/** How much waiting, and how much lateness, add to the length of a link (Vidal et al., 2013). */
const WAITING_WEIGHT = 0.2;
const LATENESS_WEIGHT = 1;

/** As `nearestTasks`, but tasks whose windows keep them from following one another are far apart. */
export function nearestInTime(problem: Problem, wanted: number, costPerTime: number): Neighbours {
  const { cost, modeCount, timing } = problem;
  if (!timing) return nearestTasks(problem, wanted);
  const { travel, service, earliest, latest } = timing;
  return nearestBy(problem, wanted, (from, to) => {
    const leg = from * modeCount + to;
    const between = service[from] + travel[leg];
    const waiting = Math.max(earliest[to] - between - latest[from], 0);
    const lateness = Math.max(earliest[from] + between - latest[to], 0);
    return cost[leg] + costPerTime * (WAITING_WEIGHT * waiting + LATENESS_WEIGHT * lateness);
  });
}

function nearestBy(
  { taskCount, firstMode }: Problem,
  wanted: number,
  link: (fromMode: number, toMode: number) => number,
): Neighbours {
  return nearestIn(taskCount, wanted, (task, distances) => {
    distances.fill(Infinity);
    for (let mode = firstMode[task]; mode < firstMode[task + 1]; mode++) {
      for (let other = 0, otherMode = 0; other < taskCount; other++) {
        let least = distances[other];
        for (const end = firstMode[other + 1]; otherMode < end; otherMode++) {
          const there = link(mode, otherMode);
          const back = link(otherMode, mode);
          if (there < least) least = there;
          if (back < least) least = back;
        }
        distances[other] = least;
      }
    }
  });
}

function nearestIn(
  taskCount: number,
  wanted: number,
  measureFrom: (task: number, distances: Float64Array) => void,
): Neighbours {
  const width = Math.max(0, Math.min(wanted, taskCount - 1));
  const items = new Int32Array(taskCount * width);
  const distances = new Float64Array(taskCount);
  for (let task = 0; task < taskCount && width > 0; task++) {
    measureFrom(task, distances);
    distances[task] = Infinity;
    selectNearest(distances, items.subarray(task * width, (task + 1) * width));
  }
  return { width, items };
}
