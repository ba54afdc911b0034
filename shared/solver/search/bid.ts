import type { Random } from '../random';
import { NO_WAY } from './rules/route-rule';
import { TimeWindowRule } from './rules/time-window-rule';
import type { WorkingPlan } from './working-plan';

const NOWHERE = -1;

/** The best place so far for the task in hand, priced under every rule. */
export class Bid {
  private before = NOWHERE;
  /** The task's way, or if `thenWay` is set, the task's and a renewal's in either order. */
  private way = 0;
  private thenWay = NO_WAY;
  private readonly hasRules: boolean;
  private readonly windows: TimeWindowRule | undefined;
  private offersUntilBlink: number;

  constructor(
    private readonly plan: WorkingPlan,
    private readonly random: Random,
    private readonly blinkRate: number,
  ) {
    this.hasRules = plan.rules.length > 0;
    this.windows = plan.rules.find((rule) => rule instanceof TimeWindowRule);
    this.offersUntilBlink = this.drawBlink();
  }

  /** Prices in full a place whose lower bound is below the best, and returns the new best. */
  offer(before: number, way: number, lowerBound: number, best: number): number {
    if (--this.offersUntilBlink === 0) {
      this.offersUntilBlink = this.drawBlink();
      return best;
    }
    if (this.hasRules) return this.offerUnderRules(before, way, lowerBound, best);
    this.before = before;
    this.way = way;
    return lowerBound;
  }

  /** Puts the task in the best place that was offered, if there was one. */
  settle(task: number): boolean {
    const { plan, before, way, thenWay } = this;
    if (before === NOWHERE) return false;
    this.before = NOWHERE;
    const renewsFirst = way >= plan.problem.firstWay[plan.problem.taskCount];
    plan.insertAfter(before, task, renewsFirst ? thenWay : way);
    if (thenWay !== NO_WAY)
      plan.renewAfter(renewsFirst ? before : task, renewsFirst ? way : thenWay);
    plan.refresh();
    return true;
  }

  private offerUnderRules(
    before: number,
    way: number,
    lowerBound: number,
    ceiling: number,
  ): number {
    const { routes, problem } = this.plan;
    const route = routes.routeOf[before];
    // Most places are at the wrong time of day, which is quick to see.
    if (this.windows && lowerBound + this.windows.leastPrice(route, before, way) >= ceiling)
      return ceiling;
    let best = this.price(before, way, NO_WAY, lowerBound, ceiling);
    const { renewalWays } = problem.vehicleTypes[routes.typeOf[route]];
    if (renewalWays === undefined || best === lowerBound) return best;
    const { cost, wayCount } = problem;
    const layer = routes.layer[route];
    const leg = (from: number, to: number): number => cost[layer + from * wayCount + to];
    const from = routes.way[before];
    const to = routes.nextWay[before];
    for (const site of renewalWays) {
      const renewingAfter = lowerBound + leg(way, site) + leg(site, to) - leg(way, to);
      if (renewingAfter < best) best = this.price(before, way, site, renewingAfter, best);
      // Straight after setting out or renewing, there is nothing to renew.
      if (before >= problem.taskCount) continue;
      const renewingFirst = lowerBound + leg(from, site) + leg(site, way) - leg(from, way);
      if (renewingFirst < best) best = this.price(before, site, way, renewingFirst, best);
    }
    return best;
  }

  private price(
    before: number,
    way: number,
    thenWay: number,
    lowerBound: number,
    best: number,
  ): number {
    const { rules, routes } = this.plan;
    const route = routes.routeOf[before];
    let price = lowerBound;
    for (const rule of rules) {
      price += rule.refundable(route);
      price += rule.priceInsertion(route, before, way, thenWay, best - price);
      if (price >= best) return best;
    }
    this.before = before;
    this.way = way;
    this.thenWay = thenWay;
    return price;
  }

  /** Drawing the wait until the next blink spares a draw for each offer. */
  private drawBlink(): number {
    return this.blinkRate > 0 ? 1 + this.random.below(2 / this.blinkRate) : -1;
  }
}
