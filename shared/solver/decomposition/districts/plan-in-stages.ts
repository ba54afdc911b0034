import { leastBy } from '../../../base/collections';
import type { Budget } from '../../model/budget';
import { spareFleet } from '../../model/fleet';
import type { Problem, Solution, SolvedRoute } from '../../model/problem';
import { Subproblem } from '../../model/subproblem';
import { costTable } from '../../model/travel/tables';
import type { PlanBuilder } from '../../search/search-context';
import { adopt } from '../adopt';
import { tasksBy } from '../kind-by-kind';
import { planInDistricts } from './plan-in-districts';

/**
 * The search is slow to reorder whole routes or to bring in idle vehicles. So each stage is shared
 * among all the vehicles, and each goes on to the district of the next stage that starts nearest.
 */
export function planInStages(
  problem: Problem,
  stage: Int32Array,
  budget: Budget,
  build: PlanBuilder,
): Solution {
  const { counts, maxRoutes } = spareFleet(problem, []);
  const routes: SolvedRoute[] = [];
  for (const tasks of tasksBy(problem, stage)) {
    const fleet = { counts, maxRoutes: Math.min(maxRoutes, tasks.length) };
    const subproblem = new Subproblem(problem, tasks, fleet);
    const alone: Problem = {
      ...subproblem.lean,
      ...{ stage: undefined, deadline: undefined, deadlines: undefined, aims: ['finish'] },
    };
    const districts = subproblem.outward(planInDistricts(alone, budget, build)).routes;
    for (const route of routes) {
      const own = districts.filter(({ vehicleType }) => vehicleType === route.vehicleType);
      if (own.length === 0) continue;
      const starts = Int32Array.from(own, ({ modes }) => modes[0]);
      const costs = costTable(problem, Int32Array.from(route.modes.slice(-1)), starts);
      const nearest = own[leastBy([...own.keys()], (at) => costs[at])];
      route.modes = [...route.modes, ...nearest.modes];
      districts.splice(districts.indexOf(nearest), 1);
    }
    routes.push(...districts.map(({ vehicleType, modes }) => ({ vehicleType, modes })));
  }
  return adopt(problem, routes);
}
