import { largest, sum, sumBy } from '../../collections';
import { positionsOf } from '../layout';
import type { Problem, Solution } from '../problem';
import { spreadOf } from '../search/rules/compact-rule';
import type { Compactness } from '../search/rules/compact-rule';
import type { Balance } from '../search/rules/even-work-rule';
import { withMatrices } from '../travel/tables';
import { tasksOfRoutes } from './part';
import { workOfRoutes } from './route-figures';
import type { Search } from './search';

/** A route with 10% more than its share of the work is charged this many per cent of its cost. */
const UNEVEN_CHARGE = 20;
/** Routes that are 1% less spread out are worth this many per cent of the cost. */
const COMPACT_WORTH = 1;
const CELLS_ACROSS = 10_000;

/** The costs that make a plan's routes even or compact, with no more vehicles than it has. */
export function shaped(given: Problem, plan: Solution): Pick<Search, 'problem' | 'shaping'> {
  const { aims = [] } = given;
  const [isEven, isCompact] = [aims.includes('even'), aims.includes('compact')];
  if ((!isEven && !isCompact) || plan.routes.length === 0) return { problem: given, shaping: {} };
  const positions = given.positions ?? (isCompact ? positionsOf(withMatrices(given)) : null);
  const problem = { ...given, positions, maxRoutes: plan.routes.length };
  const cost =
    plan.cost - sumBy(plan.routes, (route) => problem.vehicleTypes[route.vehicleType].fixedCost);
  return {
    problem,
    shaping: {
      balance: isEven ? balanceFor(problem, plan, cost) : undefined,
      compactness:
        isCompact && positions ? compactnessFor(problem, positions, plan, cost) : undefined,
    },
  };
}

function balanceFor(problem: Problem, plan: Solution, cost: number): Balance {
  const target = Math.max(sum(workOfRoutes(problem, plan)) / plan.routes.length, 1);
  return { target, weight: (UNEVEN_CHARGE * cost) / plan.routes.length / target ** 2 };
}

function compactnessFor(
  problem: Problem,
  positions: Float64Array,
  plan: Solution,
  cost: number,
): Compactness {
  const offsets = positions.map((value, at) => value - positions[at % 2]);
  const cell = Math.max(largest(offsets.map(Math.abs)), 1) / CELLS_ACROSS;
  const x = (task: number): number => offsets[2 * problem.firstWay[task]];
  const y = (task: number): number => offsets[2 * problem.firstWay[task] + 1];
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
