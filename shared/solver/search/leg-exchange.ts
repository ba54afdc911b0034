import type { Neighbours } from '../neighbours';
import { isReversible, oppositeWays } from '../problem';
import type { Random } from '../random';
import { UNROUTED } from './linked-routes';
import { SEARCH } from './parameters';
import type { WorkingPlan } from './working-plan';

/**
 * Cuts two nearby legs and joins their ends the other way, which swaps two routes' tails or turns
 * part of one round. Removing a few tasks at a time can hardly ever make so large a change.
 */
export class LegExchange {
  private readonly canReverse: boolean;
  /** By way, the depots' included. */
  private readonly opposite: Int32Array;
  /** An exchange may overload by this much more, for the ruin that follows to mend. */
  private readonly mendableLoad: number;
  /** Tasks that have been taken out, the first stretch and then the second. */
  private readonly lifted: Int32Array;

  constructor(
    private readonly plan: WorkingPlan,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {
    const { problem } = plan;
    this.canReverse = isReversible(problem);
    this.opposite = new Int32Array(problem.wayCount).map((_, way) => way);
    this.opposite.set(oppositeWays(problem));
    const meanDemand = problem.demand.reduce((total, load) => total + load, 0) / problem.taskCount;
    this.mendableLoad = SEARCH.mendableTasks * meanDemand;
    this.lifted = new Int32Array(problem.taskCount);
  }

  /** Makes one exchange beside the task, if there is one that adds no more travel than `allowance`. */
  tryBeside(task: number, allowance: number): boolean {
    const { routeOf, previous, way, nextWay, legCost } = this.plan.routes;
    const { cost, wayCount } = this.plan.problem;
    const { items, width } = this.neighbours;
    const { opposite, random } = this;
    if (routeOf[task] === UNROUTED) return false;
    // A leg is known by the node that it leaves.
    const one = random.below(2) === 0 ? task : previous[task];
    const row = way[one] * wayCount;
    const turnedRow = opposite[nextWay[one]] * wayCount;
    const count = Math.min(width, SEARCH.exchangeNeighbours);
    for (let tried = 0, first = random.below(count); tried < 2 * count; tried++) {
      const neighbour = items[task * width + ((first + (tried >> 1)) % count)];
      if (routeOf[neighbour] === UNROUTED) continue;
      const other = tried % 2 === 0 ? neighbour : previous[neighbour];
      if (other === one) continue;
      const limit = legCost[one] + legCost[other] + allowance;
      const isOneRoute = routeOf[one] === routeOf[other];
      if (
        !isOneRoute &&
        cost[row + nextWay[other]] + cost[way[other] * wayCount + nextWay[one]] <= limit
      ) {
        if (this.swapTails(one, other)) return true;
      }
      if (
        this.canReverse &&
        cost[row + opposite[way[other]]] + cost[turnedRow + nextWay[other]] <= limit
      ) {
        if (isOneRoute ? this.turnBetween(one, other) : this.joinHeads(one, other)) return true;
      }
    }
    return false;
  }

  private swapTails(one: number, other: number): boolean {
    const { routes } = this.plan;
    const endOfOne = routes.endOf(routes.routeOf[one]);
    const endOfOther = routes.endOf(routes.routeOf[other]);
    return this.swap(one, endOfOne, other, endOfOther, false);
  }

  /** One route's head goes on through the other's, backwards; their tails make the second route. */
  private joinHeads(one: number, other: number): boolean {
    const { routes } = this.plan;
    const endOfOne = routes.endOf(routes.routeOf[one]);
    return this.swap(
      one,
      endOfOne,
      routes.startOf(routes.routeOf[other]),
      routes.next[other],
      true,
    );
  }

  private turnBetween(one: number, other: number): boolean {
    const { next } = this.plan.routes;
    const { taskCount } = this.plan.problem;
    let node = next[one];
    while (node < taskCount && node !== other) node = next[node];
    const before = node === other ? one : other;
    const count = this.lift(before, next[node === other ? other : one], 0);
    this.lay(before, 0, count, true);
    return true;
  }

  /** Swaps the tasks strictly between two nodes of one route for those between two of another. */
  private swap(
    beforeA: number,
    afterA: number,
    beforeB: number,
    afterB: number,
    turns: boolean,
  ): boolean {
    const { room, routeOf } = this.plan.routes;
    const intoA = this.loadBetween(beforeB, afterB) - this.loadBetween(beforeA, afterA);
    if (
      Math.max(intoA - room[routeOf[beforeA]], -intoA - room[routeOf[beforeB]]) > this.mendableLoad
    )
      return false;
    const middle = this.lift(beforeA, afterA, 0);
    const end = this.lift(beforeB, afterB, middle);
    this.lay(beforeA, middle, end, turns);
    this.lay(beforeB, 0, middle, turns);
    return true;
  }

  private loadBetween(before: number, after: number): number {
    const { next } = this.plan.routes;
    const { demand } = this.plan.problem;
    let load = 0;
    for (let node = next[before]; node !== after; node = next[node]) load += demand[node];
    return load;
  }

  /** Moves the tasks between two nodes into `lifted` from `start` on, and returns where they end. */
  private lift(before: number, after: number, start: number): number {
    const { next } = this.plan.routes;
    let end = start;
    while (next[before] !== after) this.plan.remove((this.lifted[end++] = next[before]));
    return end;
  }

  private lay(before: number, start: number, end: number, turns: boolean): void {
    const { way } = this.plan.routes;
    // Each goes straight after `before`, so the one laid first ends up last.
    for (let at = start; at < end; at++) {
      const task = this.lifted[turns ? at : start + end - 1 - at];
      this.plan.insertAfter(before, task, turns ? this.opposite[way[task]] : way[task]);
    }
  }
}
