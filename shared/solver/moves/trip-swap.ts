import { UNROUTED } from '../evaluation/linked-routes';
import type { WorkingPlan } from '../evaluation/working-plan';
import { hasRenewals } from '../model/features';
import type { Problem } from '../model/problem';
import type { Random } from '../model/random';
import type { Move, MoveContext } from './move';
import { StretchMover } from './stretch-mover';

/** Swaps what two vehicles do after a renewal or their start, which moves whole trips between them. */
export class TripSwap implements Move {
  readonly isAlwaysRepaired = false;
  private readonly plan: WorkingPlan;
  private readonly random: Random;
  private readonly mover: StretchMover;

  constructor({ plan, random }: MoveContext) {
    this.plan = plan;
    this.random = random;
    this.mover = new StretchMover(plan);
  }

  static suits(problem: Problem): boolean {
    return hasRenewals(problem);
  }

  tryAt(task: number): boolean {
    const { routes, problem } = this.plan;
    const route = routes.routeOf[task];
    if (route === UNROUTED) return false;
    const one = this.startOfTrip(task);
    // A vehicle with fewer trips has more time for each, so an idle one is tried first.
    const idle = routes.emptyRouteOf(routes.typeOf[route]);
    if (routes.isRenewal(one) && idle !== UNROUTED && routes.mayOpenRoute())
      return this.mover.swapTails(one, routes.startOf(idle));
    const other = this.random.below(problem.taskCount);
    if (routes.routeOf[other] === UNROUTED || routes.routeOf[other] === route) return false;
    return this.mover.swapTails(one, this.startOfTrip(other));
  }

  private startOfTrip(task: number): number {
    let node = task;
    while (node < this.plan.problem.taskCount) node = this.plan.routes.previous[node];
    return node;
  }
}
