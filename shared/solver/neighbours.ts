import type { Problem } from './problem';

/** For each item, its `width` nearest others, nearest first, from `items[item * width]` on. */
export interface Neighbours {
  width: number;
  items: Int32Array;
}

/** Writes the indices of the smallest distances into `nearest`, smallest first. */
export function selectNearest(distances: ArrayLike<number>, nearest: Int32Array): void {
  const width = nearest.length;
  let kept = 0;
  for (let index = 0; index < distances.length && width > 0; index++) {
    const distance = distances[index];
    if (kept === width && distance >= distances[nearest[width - 1]]) continue;
    let slot = kept < width ? kept++ : width - 1;
    for (; slot > 0 && distances[nearest[slot - 1]] > distance; slot--) {
      nearest[slot] = nearest[slot - 1];
    }
    nearest[slot] = index;
  }
}

/** Two tasks are as near as the cheapest link between any of their ways, in either order. */
export function nearestTasks(problem: Problem, wanted: number): Neighbours {
  const { taskCount, wayCount, firstWay, cost, symmetric } = problem;
  const width = Math.max(0, Math.min(wanted, taskCount - 1));
  const items = new Int32Array(taskCount * width);
  const distances = new Float64Array(taskCount);
  for (let task = 0; task < taskCount; task++) {
    distances.fill(Infinity);
    for (let way = firstWay[task]; way < firstWay[task + 1]; way++) {
      for (let other = 0; other < taskCount; other++) {
        for (let otherWay = firstWay[other]; otherWay < firstWay[other + 1]; otherWay++) {
          const there = cost[way * wayCount + otherWay];
          const back = symmetric ? there : cost[otherWay * wayCount + way];
          distances[other] = Math.min(distances[other], there, back);
        }
      }
    }
    distances[task] = Infinity;
    selectNearest(distances, items.subarray(task * width, (task + 1) * width));
  }
  return { width, items };
}
