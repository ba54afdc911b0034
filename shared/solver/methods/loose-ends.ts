import { sumBy } from '../../base/collections';
import { solutionOf } from '../evaluation/snapshot';
import {
  capacityOf,
  demandOf,
  isReversible,
  largestVehicleType,
  oppositeModes,
  tasksOfModes,
} from '../model/features';
import { isBetter } from '../model/problem';
import type { Problem, Solution } from '../model/problem';
import { fitToFleet } from '../moves/fit-to-fleet';
import { ParallelSavings } from '../thesis/heuristics/savings';
import { savingsOfLinks } from '../thesis/heuristics/savings-list';
import { RouteList } from '../thesis/routes/route-list';

/**
 * With more routes than this, savings has already linked their ends, and all pairs would take too
 * long.
 */
const MAX_ROUTES = 200;

/** Savings among near neighbours leaves long routes in pieces. This tries every pair of their ends. */
export function joinLooseEnds(problem: Problem, plan: Solution): Solution {
  if (plan.routes.length > MAX_ROUTES || plan.unserved.length > 0) return plan;
  const taskOf = tasksOfModes(problem);
  const opposite = oppositeModes(problem);
  const reversible = isReversible(problem);
  const capacity = capacityOf(problem.vehicleTypes[largestVehicleType(problem)]);
  const pieces = plan.routes.map(({ modes }) => modes.filter((mode) => mode < taskOf.length));
  const directions = pieces.flatMap((modes) => {
    const load = sumBy(modes, (mode) => demandOf(problem)[taskOf[mode]]);
    const [first, last] = [modes[0], modes[modes.length - 1]];
    const forwards = { modes, load, first, last };
    return reversible
      ? [forwards, { modes, load, first: opposite[last], last: opposite[first] }]
      : [forwards];
  });
  const from: number[] = [];
  const to: number[] = [];
  for (const head of directions) {
    for (const tail of directions) {
      if (head.modes === tail.modes || head.load + tail.load > capacity) continue;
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
