import { largest, sum, sumBy } from '../../base/collections';
import { workOfRoutes } from '../evaluation/route-figures';
import { spreadOf } from '../evaluation/rules/compact-rule';
import type { Compactness } from '../evaluation/rules/compact-rule';
import type { Balance } from '../evaluation/rules/even-work-rule';
import { fleetSize } from '../model/features';
import { positionsOf } from '../model/layout';
import type { Problem, Solution } from '../model/problem';
import { tasksOfRoutes } from '../model/subproblem';
import { withMatrices } from '../model/travel/tables';
import type { SearchContext } from './search-context';

/**
 * The target is `share` of the mean work, and a route with 10% more is charged `charge` per cent of
 * its cost.
 */
const USUAL_BALANCE = { share: 1, charge: 20 };
/** Its target is lower because the search goes on to shorten every route, which lowers the mean. */
const TIGHT_BALANCE = { share: 0.96, charge: 40 };
/** Routes that are 1% less spread out are worth this many per cent of the cost. */
const COMPACT_WORTH = 1;
const CELLS_ACROSS = 10_000;

/**
 * The costs that make a plan's routes even or compact. The plan may take `extraRoutes` more
 * vehicles, or all of them under `sharesAmongAll`.
 */
export function shaped(
  given: Problem,
  plan: Solution,
  extraRoutes = routesForUnserved(given, plan),
): Pick<SearchContext, 'problem' | 'shaping'> {
  const { aims = [] } = given;
  const [isEven, isCompact] = [aims.includes('even'), aims.includes('compact')];
  if ((!isEven && !isCompact) || plan.routes.length === 0) return { problem: given, shaping: {} };
  const positions = given.positions ?? (isCompact ? positionsOf(withMatrices(given)) : null);
  const maxRoutes =
    isEven && given.sharesAmongAll
      ? Math.min(fleetSize(given), given.taskCount)
      : Math.min(plan.routes.length + extraRoutes, Math.max(fleetSize(given), plan.routes.length));
  const problem = { ...given, positions, maxRoutes };
  return {
    problem,
    shaping: {
      balance: isEven ? balanceFor(problem, plan, maxRoutes) : undefined,
      compactness:
        isCompact && positions
          ? compactnessFor(problem, positions, plan, runningCost(problem, plan))
          : undefined,
    },
  };
}

function routesForUnserved(problem: Problem, { routes, unserved }: Solution): number {
  const servedCount = Math.max(problem.taskCount - unserved.length, 1);
  return problem.isArcRouting ? Math.ceil((unserved.length * routes.length) / servedCount) : 0;
}

function balanceFor(problem: Problem, plan: Solution, routeCount: number): Balance {
  const { share, charge } = problem.balancesTightly ? TIGHT_BALANCE : USUAL_BALANCE;
  const target = Math.max((share * sum(workOfRoutes(problem, plan))) / routeCount, 1);
  // Fixed costs count only where they would keep a vehicle from taking its share.
  const cost = routeCount > plan.routes.length ? plan.cost : runningCost(problem, plan);
  return { target, weight: (charge * cost) / routeCount / target ** 2 };
}

function runningCost({ vehicleTypes }: Problem, { cost, routes }: Solution): number {
  return cost - sumBy(routes, (route) => vehicleTypes[route.vehicleType].fixedCost);
}

function compactnessFor(
  problem: Problem,
  positions: Float64Array,
  plan: Solution,
  cost: number,
): Compactness {
  const offsets = positions.map((value, at) => value - positions[at % 2]);
  const cell = Math.max(largest(offsets.map(Math.abs)), 1) / CELLS_ACROSS;
  const x = (task: number): number => offsets[2 * problem.firstMode[task]];
  const y = (task: number): number => offsets[2 * problem.firstMode[task] + 1];
  const spread = sumBy(tasksOfRoutes(problem, plan.routes), (tasks) =>
    spreadOf(
      tasks.length,
      sumBy(tasks, x),
      sumBy(tasks, y),
      sumBy(tasks, (task) => x(task) ** 2 + y(task) ** 2),
    ),
  );
  return { cell, weight: (COMPACT_WORTH * cost) / Math.max(spread, cell) };
}
