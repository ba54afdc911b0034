import { allTasks, capacityOf, demandOf, tasksPerRoute } from '../model/features';
import { spareFleet } from '../model/fleet';
import { selectNearest } from '../model/neighbours';
import type { Problem, Solution } from '../model/problem';
import { joined, Subproblem } from '../model/subproblem';
import { costsFrom, roundTripCosts } from '../model/travel/round-trips';
import type { PlanBuilder } from '../search/search-context';

/** Travel towards the depot is this share cheaper, since the route has to make it anyway. */
const HOMEWARD_DISCOUNT = 0.9;

/**
 * A first plan of long routes that are limited by their loads. Each takes the farthest task that is
 * left and a strip from there towards the depot. Savings would draw round areas instead, which
 * take the search long to stretch (Daganzo, 1984).
 */
export function planInStrips(problem: Problem, build: PlanBuilder): Solution {
  const fromDepot = roundTripCosts(problem).map((cost) => cost / 2);
  const demand = demandOf(problem);
  const most = Math.ceil(2 * tasksPerRoute(problem));
  const results: Solution[] = [];
  let open = allTasks(problem).sort((a, b) => fromDepot[b] - fromDepot[a]);
  while (open.length > 0) {
    const costs = costsFrom(problem, open[0]);
    const nearest = new Int32Array(Math.min(most, open.length));
    selectNearest(
      open.map((task) => costs[task] + HOMEWARD_DISCOUNT * fromDepot[task]),
      nearest,
    );
    const strip = new Set<number>();
    let room = capacityOf(problem.vehicleTypes[0]);
    for (const task of Array.from(nearest, (at) => open[at])) {
      if ((room -= demand[task]) < 0 && strip.size > 0) break;
      strip.add(task);
    }
    const fleet = spareFleet(
      problem,
      results.flatMap(({ routes }) => routes),
    );
    const subproblem = new Subproblem(problem, [...strip], fleet);
    results.push(subproblem.outward(build(subproblem.problem)));
    open = open.filter((task) => !strip.has(task));
  }
  return joined(results);
}
