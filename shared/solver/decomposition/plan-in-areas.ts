import { sumBy } from '../../base/collections';
import type { Budget } from '../model/budget';
import { spareFleet } from '../model/fleet';
import { selectNearest } from '../model/neighbours';
import type { Problem, Solution, SolvedRoute } from '../model/problem';
import { joined, Subproblem, tasksOfRoutes } from '../model/subproblem';
import { costsFrom, roundTripCosts } from '../model/travel/round-trips';
import type { PlanBuilder } from '../search/search-context';
import { adoptAll } from './adopt';
import { subproblemSize } from './subproblem-size';

/** Once half of the time has gone, areas are this many times smaller, which plans them far faster. */
const LATE_SHRINKAGE = 4;

/**
 * Plans a large problem an area at a time, from the outside in. Only the routes at the centre of an
 * area are kept: those at its edge lack their neighbours, and are planned again with the next.
 */
export function planInAreas(problem: Problem, budget: Budget, build: PlanBuilder): Solution {
  const farthestFirst = roundTripCosts(problem).map((cost) => -cost);
  const isPlanned = new Uint8Array(problem.taskCount);
  const results: Solution[] = [];

  let open = [...isPlanned.keys()].sort((a, b) => farthestFirst[a] - farthestFirst[b]);
  while (open.length > 0) {
    const size = Math.ceil(
      subproblemSize(problem) / (budget.progress() > 0.5 ? LATE_SHRINKAGE : 1),
    );
    const costs = costsFrom(problem, open[0]);
    const nearest = new Int32Array(Math.min(size, open.length));
    selectNearest(
      open.map((task) => costs[task]),
      nearest,
    );
    const fleet = spareFleet(
      problem,
      results.flatMap((result) => result.routes),
    );
    const subproblem = new Subproblem(
      problem,
      Array.from(nearest, (at) => open[at]),
      fleet,
    );
    const whole = subproblem.outward(build(subproblem.problem));
    const isLast = nearest.length === open.length || whole.routes.length < 2;
    const result = isLast ? whole : adoptAll(problem, nearestHalf(problem, whole.routes, costs));
    for (const task of [...tasksOfRoutes(problem, result.routes).flat(), ...result.unserved])
      isPlanned[task] = 1;
    open = open.filter((task) => !isPlanned[task]);
    results.push(result);
  }
  return joined(results);
}

function nearestHalf(problem: Problem, routes: SolvedRoute[], costs: Float64Array): SolvedRoute[] {
  // Dividing by the size twice favours full routes, as well as near ones.
  const remoteness = tasksOfRoutes(problem, routes).map(
    (tasks) => sumBy(tasks, (task) => costs[task]) / tasks.length ** 2,
  );
  const order = [...routes.keys()].sort((a, b) => remoteness[a] - remoteness[b]);
  return order.slice(0, Math.ceil(routes.length / 2)).map((route) => routes[route]);
}
