import { sumBy } from '../../collections';
import { isReversible, largestVehicleType, oppositeWays, tasksOfWays } from '../features';
import { ParallelSavings } from '../heuristics/savings';
import { savingsOfLinks } from '../heuristics/savings-list';
import { isBetter } from '../problem';
import type { Problem, Solution } from '../problem';
import { RouteList } from '../route-list';
import { fitToFleet } from '../search/fit-to-fleet';
import { solutionOf } from '../search/snapshot';

/** Among more routes than this, ends have near neighbours enough. */
const MAX_ROUTES = 200;

/** Savings among near neighbours leaves long routes in pieces. This tries every pair of their ends. */
export function joinLooseEnds(problem: Problem, plan: Solution): Solution {
  if (plan.routes.length > MAX_ROUTES || plan.unserved.length > 0) return plan;
  const taskOf = tasksOfWays(problem);
  const opposite = oppositeWays(problem);
  const reversible = isReversible(problem);
  const { capacity } = problem.vehicleTypes[largestVehicleType(problem)];
  const pieces = plan.routes.map(({ ways }) => ways.filter((way) => way < taskOf.length));
  const directions = pieces.flatMap((ways) => {
    const load = sumBy(ways, (way) => problem.demand[taskOf[way]]);
    const [first, last] = [ways[0], ways[ways.length - 1]];
    const forwards = { ways, load, first, last };
    return reversible
      ? [forwards, { ways, load, first: opposite[last], last: opposite[first] }]
      : [forwards];
  });
  const from: number[] = [];
  const to: number[] = [];
  for (const head of directions) {
    for (const tail of directions) {
      if (head.ways === tail.ways || head.load + tail.load > capacity) continue;
      from.push(head.last);
      to.push(tail.first);
    }
  }
  const list = savingsOfLinks(problem, from, to, 1);
  const routes = new RouteList(problem.taskCount);
  new ParallelSavings(problem, list).build(list.saving, routes, pieces);
  const rejoined = solutionOf(fitToFleet(problem, routes.toArrays()));
  return isBetter(rejoined, plan) ? rejoined : plan;
}
