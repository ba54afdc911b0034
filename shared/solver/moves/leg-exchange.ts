import { UNROUTED } from '../evaluation/linked-routes';
import type { WorkingPlan } from '../evaluation/working-plan';
import { hasWindows } from '../model/features';
import type { Neighbours } from '../model/neighbours';
import { SEARCH } from '../model/parameters';
import type { Random } from '../model/random';
import type { Move, MoveContext } from './move';
import { StretchMover } from './stretch-mover';

/**
 * Cuts two nearby legs and joins their ends crosswise, which swaps two routes' tails or reverses
 * part of one. Removing a few tasks at a time can hardly ever make so large a change.
 */
export class LegExchange implements Move {
  readonly isAlwaysRepaired = false;
  private readonly plan: WorkingPlan;
  private readonly neighbours: Neighbours;
  private readonly random: Random;
  private readonly mover: StretchMover;
  private readonly canTurn: boolean;

  constructor({ plan, adjacent, random }: MoveContext) {
    this.plan = plan;
    this.neighbours = adjacent;
    this.random = random;
    this.mover = new StretchMover(plan);
    this.canTurn = !hasWindows(plan.problem) && !plan.problem.deliversFirst;
  }

  static suits(): boolean {
    return true;
  }

  /**
   * Makes one exchange beside the task, if there is one whose new legs add no more than
   * `allowance`.
   */
  tryAt(task: number, allowance: number): boolean {
    const { routeOf, previous, mode, nextMode, legCost, profileOffset } = this.plan.routes;
    const { cost, modeCount } = this.plan.problem;
    const { items, width } = this.neighbours;
    const { opposite } = this.mover;
    if (routeOf[task] === UNROUTED) return false;
    // A leg is known by the node that it leaves.
    const one = this.random.below(2) === 0 ? task : previous[task];
    const row = profileOffset[routeOf[task]] + mode[one] * modeCount;
    const turnedRow = profileOffset[routeOf[task]] + opposite[nextMode[one]] * modeCount;
    const count = Math.min(width, SEARCH.exchangeNeighbours);
    for (let tried = 0, rank = this.random.below(count); tried < 2 * count; tried++) {
      if (tried % 2 === 0 && ++rank >= count) rank = 0;
      const neighbour = items[task * width + rank];
      const route = routeOf[neighbour];
      const other = tried % 2 === 0 ? neighbour : previous[neighbour];
      if (route === UNROUTED || other === one) continue;
      const limit = legCost[one] + legCost[other] + allowance;
      const isOneRoute = routeOf[one] === route;
      if (!isOneRoute) {
        const otherRow = profileOffset[route] + mode[other] * modeCount;
        const crossed = cost[row + nextMode[other]] + cost[otherRow + nextMode[one]];
        if (crossed <= limit && this.mover.swapTails(one, other)) return true;
      }
      if (this.canTurn) {
        const turned = cost[row + opposite[mode[other]]] + cost[turnedRow + nextMode[other]];
        if (turned > limit) continue;
        if (isOneRoute ? this.turnBetween(one, other) : this.joinHeads(one, other)) return true;
      }
    }
    return false;
  }

  /** One route's head goes on through the other's, backwards; their tails make the second route. */
  private joinHeads(one: number, other: number): boolean {
    const { routes } = this.plan;
    const endOfOne = routes.endOf(routes.routeOf[one]);
    const startOfOther = routes.startOf(routes.routeOf[other]);
    return this.mover.swap(one, endOfOne, startOfOther, routes.next[other], true);
  }

  private turnBetween(one: number, other: number): boolean {
    const { next, visitCount } = this.plan.routes;
    let node = next[one];
    while (node < visitCount && node !== other) node = next[node];
    if (node === other) this.mover.turn(one, next[other]);
    else this.mover.turn(other, next[one]);
    return true;
  }
}
