import { sumBy } from '../../collections';
import type { Budget } from '../budget';
import { selectNearest } from '../neighbours';
import type { Problem, Solution, SolvedRoute } from '../problem';
import { planFrom } from '../search/fit-to-fleet';
import { solutionOf } from '../search/snapshot';
import { costsFrom, roundTripCosts } from '../travel/round-trips';
import { fleetOf, joined, Part, spareFleet, tasksOfRoutes } from './part';
import { isLarge, partSize } from './part-size';

/** Once half of the time has gone, areas shrink by this much, and so take far less of it. */
const HURRY = 4;

/**
 * Plans a large problem an area at a time, from the outside in. Only the routes at the heart of an
 * area are kept: those at its edge were cut short by it, and are planned again with the next.
 */
export function planInAreas(
  problem: Problem,
  budget: Budget,
  build: (part: Problem) => Solution,
): Solution {
  const farthestFirst = roundTripCosts(problem).map((cost) => -cost);
  const isPlanned = new Uint8Array(problem.taskCount);
  const results: Solution[] = [];

  let open = [...isPlanned.keys()].sort((a, b) => farthestFirst[a] - farthestFirst[b]);
  while (open.length > 0) {
    const size = Math.ceil(partSize(problem) / (budget.progress() > 0.5 ? HURRY : 1));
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
    const part = new Part(
      problem,
      Array.from(nearest, (at) => open[at]),
      fleet,
    );
    const whole = part.outward(build(part.problem));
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
  const others = [...problem.demand.keys()].filter((task) => !seen.has(task));
  if (!isLarge(problem)) {
    const part = new Part(problem, [...seen, ...others]);
    return joined([part.outward(solutionOf(planFrom(part.problem, part.inward(driven)).working))]);
  }
  const skipCost = sumBy(others, (task) => problem.skipCost?.[task] ?? 0);
  const results = driven.map((route) => adoptAll(problem, [route]));
  return joined([...results, { cost: 0, skipCost, routes: [], unserved: others }]);
}

function adoptAll(problem: Problem, routes: SolvedRoute[]): Solution {
  const tasks = [...new Set(tasksOfRoutes(problem, routes).flat())];
  const part = new Part(problem, tasks, fleetOf(problem, routes));
  return part.outward(solutionOf(planFrom(part.problem, part.inward(routes)).working));
}
