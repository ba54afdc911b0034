import type { WorkingPlan } from '../evaluation/working-plan';
import { hasWindows } from '../model/features';
import { SEARCH } from '../model/parameters';
import type { Random } from '../model/random';
import { Inserter } from './inserter';
import type { InsertionScope } from './inserter';
import { InsertionOrder } from './insertion-order';
import type { MoveContext } from './move';
import { StringRemoval } from './string-removal';

/** Removes strings of tasks around one, and puts each back where it is cheapest. */
export class RuinAndRecreate {
  private readonly plan: WorkingPlan;
  private readonly random: Random;
  private readonly scope: InsertionScope;
  private readonly removal: StringRemoval;
  private readonly order: InsertionOrder;
  private readonly inserter: Inserter;

  constructor({ plan, random, nearest, adjacent }: MoveContext) {
    this.plan = plan;
    this.random = random;
    const [neighbourCount, routeCount] = hasWindows(plan.problem)
      ? [adjacent.width, SEARCH.routeEndsWithWindows]
      : [Math.min(adjacent.width, SEARCH.insertionNeighbours), SEARCH.routeEnds];
    this.scope = { neighbours: adjacent, neighbourCount, routeCount };
    this.removal = new StringRemoval(plan, nearest, random);
    this.order = new InsertionOrder(plan.problem, random);
    this.inserter = new Inserter(plan, random, SEARCH.blinkRate);
  }

  /**
   * Whether the objective is then within the threshold. It gives up, for the caller to undo, as
   * soon as it cannot be.
   */
  tryAround(seed: number, threshold: number): boolean {
    const { plan, inserter, scope, removal } = this;
    removal.ruin(seed);
    const { tasks, count, routes, routeCount } = removal;
    const { skipCost } = plan.routes;
    this.order.arrange(tasks, count);
    // Optional tasks may pay only as a group, so the first few are sometimes put in at a loss.
    const forcedCount = plan.hasOptionalTasks ? this.random.below(2 * count) - count : 0;
    // The most that serving the remaining tasks could take off the objective.
    let gain = 0;
    for (let at = 0; at < count; at++) gain += skipCost[tasks[at]];
    for (let at = 0; at < count; at++) {
      const task = tasks[at];
      const worth = at < forcedCount ? Infinity : skipCost[task];
      const allowance = threshold - (plan.objective() - gain - plan.totalRefundable());
      const ceiling = allowance < worth ? allowance : worth;
      const isPlaced = inserter.insertNearby(task, scope, routes, routeCount, ceiling);
      if (!isPlaced && allowance <= skipCost[task]) return false;
      gain -= skipCost[task];
    }
    return plan.objective() <= threshold;
  }
}
