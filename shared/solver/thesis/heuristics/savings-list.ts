import { isReversible, largestVehicleType } from '../../model/features';
import { nearestTasks } from '../../model/neighbours';
import type { Problem } from '../../model/problem';

/** The links that the savings heuristic may make, and what each saves over going by the depot. */
export interface SavingsList {
  fromMode: Int32Array;
  toMode: Int32Array;
  saving: Float64Array;
  /** Gaskell's and Yellow's λ: the weight of the link itself against the legs that it replaces. */
  routeShape: number;
}

/** Lists the links from each task to its nearest `neighbourCount` others. */
export function listSavings({
  problem,
  neighbourCount,
  routeShape,
}: {
  problem: Problem;
  neighbourCount: number;
  routeShape: number;
}): SavingsList {
  const { firstMode } = problem;
  const reversible = isReversible(problem);
  const from: number[] = [];
  const to: number[] = [];
  laterPartners(problem, neighbourCount).forEach((partners, task) => {
    for (const partner of partners) {
      for (let mode = firstMode[task]; mode < firstMode[task + 1]; mode++) {
        for (let other = firstMode[partner]; other < firstMode[partner + 1]; other++) {
          from.push(mode);
          to.push(other);
          if (reversible) continue;
          from.push(other);
          to.push(mode);
        }
      }
    }
  });
  return savingsOfLinks(problem, from, to, routeShape);
}

export function savingsOfLinks(
  problem: Problem,
  from: number[],
  to: number[],
  routeShape: number,
): SavingsList {
  const { cost, modeCount } = problem;
  const { startMode, endMode, fixedCost } = problem.vehicleTypes[largestVehicleType(problem)];
  const saving = new Float64Array(from.length);
  for (let link = 0; link < saving.length; link++) {
    const row = from[link] * modeCount;
    const byDepot = cost[row + endMode] + cost[startMode * modeCount + to[link]];
    saving[link] = fixedCost + byDepot - routeShape * cost[row + to[link]];
  }
  return { fromMode: new Int32Array(from), toMode: new Int32Array(to), saving, routeShape };
}

/** Each pair of neighbouring tasks once, under the lower of the two, in rising order. */
function laterPartners(problem: Problem, neighbourCount: number): number[][] {
  const { taskCount } = problem;
  const partners = Array.from({ length: taskCount }, (): number[] => []);
  if (neighbourCount >= taskCount - 1) {
    return partners.map((_, task) =>
      Array.from({ length: taskCount - task - 1 }, (_, offset) => task + offset + 1),
    );
  }
  const { width, items } = nearestTasks(problem, neighbourCount);
  items.forEach((other, index) => {
    const task = Math.floor(index / width);
    partners[Math.min(task, other)].push(Math.max(task, other));
  });
  return partners.map((list) => [...new Set(list)].sort((a, b) => a - b));
}
