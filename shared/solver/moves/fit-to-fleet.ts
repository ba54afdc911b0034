import { sum, sumBy } from '../../base/collections';
import { UNROUTED } from '../evaluation/linked-routes';
import type { Shaping } from '../evaluation/rules/rules-for';
import { solutionOf } from '../evaluation/snapshot';
import { WorkingPlan } from '../evaluation/working-plan';
import {
  allTasks,
  capacityOf,
  demandOf,
  largestVehicleType,
  tasksOfModes,
} from '../model/features';
import type { Problem, SolvedRoute, Totals } from '../model/problem';
import { Random } from '../model/random';
import { skipCosts } from '../model/skip-costs';
import { Inserter } from './inserter';

/**
 * Gives a heuristic's routes to real vehicles, the heaviest first. The tasks of routes that no
 * vehicle can take go wherever else they fit, or are left unserved, so every limit is kept.
 */
export function fitToFleet(problem: Problem, routes: number[][]): WorkingPlan {
  const loader = new PlanLoader(new WorkingPlan(problem));
  const loadOf = (modes: number[]): number =>
    sumBy(modes, (mode) => demandOf(problem)[loader.taskOf[mode]]);
  for (const modes of [...routes].sort((a, b) => loadOf(b) - loadOf(a))) {
    const type = loader.cheapestTypeFor(modes);
    // The heuristics know no renewals, so a vehicle that must end empty gets its own from
    // `addWhatFits`.
    const typeEndingEmpty = problem.vehicleTypes.findIndex(
      ({ endsEmpty }, at) => endsEmpty && loader.plan.routes.emptyRouteOf(at) !== UNROUTED,
    );
    const isIn = type !== null && loader.addWhole({ vehicleType: type, modes });
    if (!isIn && typeEndingEmpty >= 0) loader.addWhatFits({ vehicleType: typeEndingEmpty, modes });
  }
  return loader.finish();
}

/**
 * A plan of these routes. One that breaks a rule keeps what it can, in order. `before` has the
 * totals at that point, before the remaining tasks go wherever they fit.
 */
export function planFrom(
  problem: Problem,
  routes: SolvedRoute[],
  shaping?: Shaping,
): { working: WorkingPlan; before: Totals } {
  const loader = new PlanLoader(new WorkingPlan(problem, shaping));
  const broken = routes.filter((route) => !loader.addWhole(route));
  for (const route of broken) loader.addWhatFits(route);
  const { cost, skipCost, lateCost, groupCost, aimCost } = solutionOf(loader.plan);
  return { before: { cost, skipCost, lateCost, groupCost, aimCost }, working: loader.finish() };
}

/**
 * Where far from everything fits, the most is served by taking first the tasks that are worth most
 * for their share of a vehicle's load and of its shift.
 */
export function packSmallestFirst(problem: Problem): WorkingPlan {
  const { loads, timing, firstMode, vehicleTypes } = problem;
  const { capacities, shiftStart, shiftEnd } = vehicleTypes[largestVehicleType(problem)];
  const sizeOf = (task: number): number =>
    sum(loads.map(({ delivered }, measure) => delivered[task] / (capacities[measure] + 1))) +
    (1 + (timing?.service[firstMode[task]] ?? 0)) / (shiftEnd - shiftStart + 1);
  const worth = skipCosts(problem).map((price, task) => price / sizeOf(task));
  return new PlanLoader(new WorkingPlan(problem)).finish((a, b) => worth[b] - worth[a]);
}

/** A plan of these routes, whatever rules they break. */
export function asGiven(problem: Problem, routes: SolvedRoute[]): WorkingPlan {
  const loader = new PlanLoader(new WorkingPlan(problem));
  for (const route of routes) loader.tryWhole(route);
  loader.plan.commit();
  return loader.plan;
}

class PlanLoader {
  readonly taskOf: Int32Array;
  private inserter: Inserter | null = null;

  constructor(readonly plan: WorkingPlan) {
    this.taskOf = tasksOfModes(plan.problem);
    plan.forbidExcess();
  }

  /** Of equally cheap types, the smallest. */
  cheapestTypeFor(modes: number[]): number | null {
    const { vehicleTypes } = this.plan.problem;
    if (vehicleTypes.length === 1) return 0;
    const offers = vehicleTypes.flatMap((vehicle, vehicleType) => {
      const fits = this.tryWhole({ vehicleType, modes });
      const objective = this.plan.objective();
      this.plan.undo();
      return fits ? [{ vehicleType, objective, capacity: capacityOf(vehicle) }] : [];
    });
    offers.sort((a, b) => a.objective - b.objective || a.capacity - b.capacity);
    return offers.at(0)?.vehicleType ?? null;
  }

  addWhole(route: SolvedRoute): boolean {
    const fits = this.tryWhole(route);
    if (fits) this.plan.commit();
    else this.plan.undo();
    return fits;
  }

  addWhatFits({ vehicleType, modes }: SolvedRoute): void {
    const { routes } = this.plan;
    const route = routes.emptyRouteOf(vehicleType);
    if (route === UNROUTED || !routes.mayOpenRoute()) return;
    let last = routes.startOf(route);
    for (const task of modes.map((mode) => this.taskOf.at(mode))) {
      if (task === undefined || routes.routeOf[task] !== UNROUTED) continue;
      if (this.insert((inserter) => inserter.insertAfter(last, task, routes.skipCost[task])))
        last = task;
    }
  }

  /** Puts the other tasks wherever they fit: in this order, or else the dearest to leave out and the heaviest first. */
  finish(order?: (a: number, b: number) => number): WorkingPlan {
    const { routes, problem } = this.plan;
    const demand = demandOf(problem);
    const { skipCost } = routes;
    let waiting = allTasks(problem).filter((task) => routes.routeOf[task] === UNROUTED);
    waiting.sort(order ?? ((a, b) => skipCost[b] - skipCost[a] || demand[b] - demand[a]));
    // A second pass, because a task may fit only once another is in: a collection after a delivery.
    for (let pass = 0; pass < 2; pass++) {
      waiting = waiting.filter(
        (task) => !this.insert((inserter) => inserter.insertAnywhere(task, skipCost[task])),
      );
    }
    return this.plan;
  }

  /** Puts a route in, and says whether every limit is still kept. */
  tryWhole({ vehicleType, modes }: SolvedRoute): boolean {
    const { plan, taskOf } = this;
    const { routes } = plan;
    const route = routes.emptyRouteOf(vehicleType);
    if (route === UNROUTED || !routes.mayOpenRoute()) return false;
    const { renewalModes = [] } = plan.problem.vehicleTypes[vehicleType];
    for (const mode of modes) {
      const last = routes.previous[routes.endOf(route)];
      if (mode >= taskOf.length) {
        if (renewalModes.includes(mode) && last < plan.problem.taskCount)
          plan.renewAfter(last, mode);
      } else if (routes.routeOf[taskOf[mode]] === UNROUTED) {
        plan.insertAfter(last, taskOf[mode], mode);
      }
    }
    plan.refresh();
    return plan.keepsEveryLimit();
  }

  private insert(attempt: (inserter: Inserter) => boolean): boolean {
    this.inserter ??= new Inserter(this.plan, new Random(0), 0);
    const isPlaced = attempt(this.inserter);
    this.plan.commit();
    return isPlaced;
  }
}
