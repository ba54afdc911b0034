import { groupBy, sumBy } from '../../base/collections';
import { allTasks } from '../model/features';
import { spareFleet } from '../model/fleet';
import type { Problem, Solution } from '../model/problem';
import { joined, Subproblem } from '../model/subproblem';
import type { PlanBuilder } from '../search/search-context';

/** The tasks that have each value of a column, the lowest first. */
export function tasksBy(problem: Problem, column: Int32Array): number[][] {
  return [...groupBy(allTasks(problem), (task) => column[task])]
    .sort(([a], [b]) => a - b)
    .map(([, tasks]) => tasks);
}

/** Builders know no kinds, so each is planned alone, with the vehicles that those before it leave. */
export function kindByKind(problem: Problem, build: PlanBuilder): Solution {
  if (!problem.kind) return build(problem);
  let plan = joined([]);
  for (const tasks of tasksBy(problem, problem.kind)) {
    const fleet = spareFleet(problem, plan.routes);
    const subproblem = new Subproblem(problem, tasks, fleet);
    const skipCost = sumBy(tasks, (task) => problem.skipCost?.[task] ?? 0);
    const own =
      fleet.maxRoutes > 0
        ? subproblem.outward(build({ ...subproblem.lean, kind: undefined }))
        : { cost: 0, skipCost, routes: [], unserved: tasks };
    plan = joined([plan, own]);
  }
  return plan;
}
