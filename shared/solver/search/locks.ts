import { largest } from '../../base/collections';
import { solutionOf } from '../evaluation/snapshot';
import { allTasks, modesOfTask, tasksOfModes } from '../model/features';
import { fleetOf, spareFleet } from '../model/fleet';
import type { Problem, Solution, SolvedRoute, StartRoute } from '../model/problem';
import { PRIORITY_FACTOR, skipCosts } from '../model/skip-costs';
import { joined, Subproblem, tasksOfRoutes } from '../model/subproblem';
import { asGiven, planFrom } from '../moves/fit-to-fleet';

/**
 * Restates locks as rules that the search already has. A locked route leaves the problem. A route
 * with locked visits gets a vehicle type of its own, every other type is barred from those visits,
 * and its first visits come in stages before any other task.
 */
export class LockedProblem {
  readonly problem: Problem;
  private readonly subproblem: Subproblem;
  private readonly closed: Solution;
  /** By type of the restated problem: the type that it copies. */
  private readonly typeOf: number[];

  static of(whole: Problem): LockedProblem | null {
    const hasLocks = whole.start?.some((route) => route.isLocked || hasLockedVisits(route));
    return whole.start && hasLocks ? new LockedProblem(whole, whole.start) : null;
  }

  private constructor(whole: Problem, start: StartRoute[]) {
    const routes = start.map((route) => closedIfBroken(whole, route));
    const closed = routes.filter((route) => route.isLocked);
    const held = routes.filter((route) => !route.isLocked && hasLockedVisits(route));
    const free = routes.filter((route) => !route.isLocked && !hasLockedVisits(route));
    this.closed = joined(closed.map((route) => costOf(whole, route)));
    this.typeOf = [...whole.vehicleTypes.keys(), ...held.map((route) => route.vehicleType)];

    const taskOf = tasksOfModes(whole);
    const closedTasks = new Set(tasksOfRoutes(whole, closed).flat());
    const lockedMode = new Map(
      held.flatMap((route) => opening(route).modes).map((mode) => [taskOf[mode], mode]),
    );
    const { counts, maxRoutes } = spareFleet(whole, closed);
    for (const { vehicleType } of held) counts[vehicleType] = Math.max(counts[vehicleType] - 1, 0);
    this.subproblem = new Subproblem(
      withOwnTypes(whole, held, this.typeOf),
      allTasks(whole).filter((task) => !closedTasks.has(task)),
      { counts: [...counts, ...held.map(() => 1)], maxRoutes },
      (task) => modesOfTask(whole, task).filter((mode) => mode === (lockedMode.get(task) ?? mode)),
    );
    const ownRoutes = held.map(({ modes }, at) => ({ vehicleType: counts.length + at, modes }));
    this.problem = {
      ...this.subproblem.lean,
      symmetric: whole.symmetric && lockedMode.size === 0,
      start: this.subproblem.inward([...ownRoutes, ...free]),
    };
  }

  restore(solution: Solution): Solution {
    const { routes, ...rest } = this.subproblem.outward(solution);
    const retyped = routes.map((route) => ({
      ...route,
      vehicleType: this.typeOf[route.vehicleType],
    }));
    return {
      ...rest,
      cost: rest.cost + this.closed.cost,
      routes: [...this.closed.routes, ...retyped],
    };
  }
}

function hasLockedVisits({ lockedCount = 0, lockedTasks = [] }: StartRoute): boolean {
  return lockedCount + lockedTasks.length > 0;
}

function opening({ vehicleType, modes, lockedCount = 0 }: StartRoute): SolvedRoute {
  return { vehicleType, modes: modes.slice(0, lockedCount) };
}

function subproblemOf(whole: Problem, route: SolvedRoute): Subproblem {
  return new Subproblem(whole, tasksOfRoutes(whole, [route])[0], fleetOf(whole, [route]));
}

function costOf(whole: Problem, route: SolvedRoute): Solution {
  if (route.modes.length === 0) return joined([]);
  const subproblem = subproblemOf(whole, route);
  return subproblem.outward(solutionOf(asGiven(subproblem.problem, subproblem.inward([route]))));
}

/**
 * Locked first visits that break a rule would make any route with them infeasible, so they become a
 * locked route.
 */
function closedIfBroken(whole: Problem, route: StartRoute): StartRoute {
  if (route.isLocked || !route.lockedCount) return route;
  const subproblem = subproblemOf(whole, opening(route));
  const { before } = planFrom(subproblem.problem, subproblem.inward([opening(route)]));
  return before.skipCost === 0 ? route : { ...opening(route), isLocked: true };
}

function withOwnTypes(whole: Problem, held: StartRoute[], typeOf: number[]): Problem {
  const typeCount = whole.vehicleTypes.length;
  const cellCount = whole.taskCount * typeOf.length;
  const copiedCell = (at: number): number =>
    Math.floor(at / typeOf.length) * typeCount + typeOf[at % typeOf.length];
  const barred = new Uint8Array(cellCount).map((_, at) => whole.barred?.[copiedCell(at)] ?? 0);
  const { surcharge } = whole;
  const stage = whole.stage?.slice() ?? new Int32Array(whole.taskCount);
  const skipCost = skipCosts(whole).slice();
  const aboveAll = PRIORITY_FACTOR * largest(skipCost);
  held.forEach((route, at) => {
    const [first] = tasksOfRoutes(whole, [opening(route)]);
    const stageReached = largest(first.map((task) => stage[task]));
    first.forEach((task, place) => (stage[task] = place - first.length));
    whole.stage?.forEach((own, task) => {
      if (own < stageReached) barred[task * typeOf.length + typeCount + at] = 1;
    });
    const { lockedTasks = [] } = route;
    for (const task of [...first, ...lockedTasks]) {
      barred.fill(1, task * typeOf.length, (task + 1) * typeOf.length);
      barred[task * typeOf.length + typeCount + at] = 0;
      skipCost[task] = aboveAll;
    }
    // First visits may already have happened, so they never make way for the route's other locked tasks.
    for (const task of first) skipCost[task] *= 1 + lockedTasks.length;
  });
  if (held.length === 0) return whole;
  return {
    ...whole,
    barred,
    surcharge: surcharge && new Int32Array(cellCount).map((_, at) => surcharge[copiedCell(at)]),
    stage,
    skipCost,
    vehicleTypes: typeOf.map((type) => whole.vehicleTypes[type]),
  };
}
