import { tasksOfWays } from '../problem';
import type { Problem, Solution } from '../problem';
import { Random } from '../random';
import { Inserter } from './inserter';
import { UNROUTED } from './linked-routes';
import { WorkingPlan } from './working-plan';

/**
 * Gives a heuristic's routes to real vehicles, the heaviest first. The tasks of routes that no
 * vehicle can take go wherever else they fit, or are left unserved, so every limit is kept.
 */
export function fitToFleet(problem: Problem, routes: number[][]): WorkingPlan {
  const plan = new WorkingPlan(problem);
  const taskOf = tasksOfWays(problem);
  const loadOf = (ways: number[]): number =>
    ways.reduce((load, way) => load + problem.demand[taskOf[way]], 0);
  const smallestFirst = [...problem.vehicleTypes.keys()].sort(
    (a, b) => problem.vehicleTypes[a].capacity - problem.vehicleTypes[b].capacity,
  );
  for (const ways of [...routes].sort((a, b) => loadOf(b) - loadOf(a))) {
    smallestFirst.some((type) => tryVehicle(plan, type, ways, taskOf));
  }
  if (plan.routes.unroutedCount > 0) insertLeftovers(plan);
  return plan;
}

export function solutionOf(plan: WorkingPlan): Solution {
  return { cost: plan.cost(), ...plan.routes.read(plan.routes.next, plan.routes.way) };
}

function tryVehicle(plan: WorkingPlan, type: number, ways: number[], taskOf: Int32Array): boolean {
  const route = plan.routes.emptyRouteOf(type);
  if (route === UNROUTED) return false;
  const end = plan.routes.endOf(route);
  for (const way of ways) plan.insertAfter(plan.routes.previous[end], taskOf[way], way);
  plan.refresh();
  const fits = plan.keepsEveryLimit();
  if (fits) plan.commit();
  else plan.undo();
  return fits;
}

function insertLeftovers(plan: WorkingPlan): void {
  const { demand } = plan.problem;
  plan.loadPenalty.weight = plan.forbiddingWeight();
  for (const rule of plan.rules) rule.penalty.weight = plan.loadPenalty.weight;
  const inserter = new Inserter(plan, new Random(0), 0);
  const leftovers = [...demand.keys()].filter((task) => plan.routes.routeOf[task] === UNROUTED);
  for (const task of leftovers.sort((a, b) => demand[b] - demand[a])) {
    inserter.insertAnywhere(task, plan.routes.skipCost[task]);
  }
  plan.refresh();
  plan.commit();
}
