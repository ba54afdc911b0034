import { UNROUTED } from '../evaluation/linked-routes';
import type { WorkingPlan } from '../evaluation/working-plan';
import type { Neighbours } from '../model/neighbours';
import type { Problem } from '../model/problem';
import type { Random } from '../model/random';
import type { Move, MoveContext } from './move';
import { StretchMover } from './stretch-mover';

/**
 * Hands a route, or the end of one, to another vehicle. Task by task that would never pay: the
 * first to move bears the new vehicle's whole fixed cost, and its whole drive from the depot.
 */
export class VehicleSwap implements Move {
  readonly isAlwaysRepaired = true;
  private readonly plan: WorkingPlan;
  private readonly neighbours: Neighbours;
  private readonly random: Random;
  private readonly mover: StretchMover;

  constructor({ plan, nearest, random }: MoveContext) {
    this.plan = plan;
    this.neighbours = nearest;
    this.random = random;
    this.mover = new StretchMover(plan);
  }

  static suits({ vehicleTypes }: Problem): boolean {
    return vehicleTypes.length > 1 || vehicleTypes[0].fixedCost > 0;
  }

  tryAt(task: number): boolean {
    const { routes, problem } = this.plan;
    const { items, width } = this.neighbours;
    const { random, mover } = this;
    const route = routes.routeOf[task];
    if (route === UNROUTED || width === 0) return false;
    const start = routes.startOf(route);
    const end = routes.endOf(route);
    const spare = routes.emptyRouteOf(random.below(problem.vehicleTypes.length));
    const near = routes.routeOf[items[task * width + random.below(width)]];
    const choice = random.below(4);
    if (choice === 0)
      return spare !== UNROUTED && routes.mayOpenRoute() && this.swapInto(spare, task, end);
    if (choice === 1) return this.isOtherType(route, spare) && this.swapInto(spare, start, end);
    if (choice === 2) return this.isOtherType(route, near) && this.swapInto(near, start, end);
    if (spare === UNROUTED || near === UNROUTED || near === route) return false;
    // Two routes become one, on a vehicle that is large enough for both.
    if (!this.swapInto(spare, start, end)) return false;
    const endOfSpare = routes.endOf(spare);
    const last = routes.previous[endOfSpare];
    if (mover.swap(last, endOfSpare, routes.startOf(near), routes.endOf(near), false)) return true;
    this.plan.undo();
    return false;
  }

  private isOtherType(route: number, other: number): boolean {
    const { typeOf } = this.plan.routes;
    return other !== UNROUTED && typeOf[other] !== typeOf[route];
  }

  /** Swaps a stretch for the whole of another route. */
  private swapInto(route: number, before: number, after: number): boolean {
    const { routes } = this.plan;
    return this.mover.swap(before, after, routes.startOf(route), routes.endOf(route), false);
  }
}
