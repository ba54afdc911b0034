import { sumBy } from '../../base/collections';
import { solutionOf } from '../evaluation/snapshot';
import { allTasks } from '../model/features';
import { fleetOf, spareFleet } from '../model/fleet';
import type { Problem, Solution, SolvedRoute } from '../model/problem';
import { joined, Subproblem, tasksOfRoutes } from '../model/subproblem';
import { planFrom } from '../moves/fit-to-fleet';
import { isLarge } from './subproblem-size';

/**
 * An existing plan as a solution: whatever in it keeps the rules stays as it is. Other tasks go
 * where they fit best, or in a large problem are left for the search to place.
 */
export function adopt(problem: Problem, routes: SolvedRoute[]): Solution {
  const spare = spareFleet(problem, []);
  const seen = new Set<number>();
  const tasks = tasksOfRoutes(problem, routes);
  const driven = routes.filter((route, at) => {
    const isRepeat = tasks[at].some((task) => seen.has(task));
    if (isRepeat || tasks[at].length === 0) return false;
    if (spare.counts[route.vehicleType]-- <= 0 || spare.maxRoutes-- <= 0) return false;
    for (const task of tasks[at]) seen.add(task);
    return true;
  });
  const others = allTasks(problem).filter((task) => !seen.has(task));
  if (!isLarge(problem)) {
    const subproblem = new Subproblem(problem, [...seen, ...others]);
    return joined([
      subproblem.outward(
        solutionOf(planFrom(subproblem.problem, subproblem.inward(driven)).working),
      ),
    ]);
  }
  const skipCost = sumBy(others, (task) => problem.skipCost?.[task] ?? 0);
  const results = driven.map((route) => adoptAll(problem, [route]));
  return joined([...results, { cost: 0, skipCost, routes: [], unserved: others }]);
}

/** A solution of these routes alone, in which no other task counts as unserved. */
export function adoptAll(problem: Problem, routes: SolvedRoute[]): Solution {
  const tasks = [...new Set(tasksOfRoutes(problem, routes).flat())];
  const subproblem = new Subproblem(problem, tasks, fleetOf(problem, routes));
  return subproblem.outward(
    solutionOf(planFrom(subproblem.problem, subproblem.inward(routes)).working),
  );
}
