import { MembershipRule } from '../evaluation/rules/membership-rule';
import { NO_MODE } from '../evaluation/rules/route-rule';
import type { RouteRule } from '../evaluation/rules/route-rule';
import { TimeWindowRule } from '../evaluation/rules/time-window-rule';
import type { WorkingPlan } from '../evaluation/working-plan';
import type { Random } from '../model/random';

const NOWHERE = -1;

/** The best place so far for the task in hand, priced under every rule. */
export class BestInsertion {
  private before = NOWHERE;
  /** The task's mode, or if `thenMode` is set, the task's and a renewal's in either order. */
  private mode = 0;
  private thenMode = NO_MODE;
  private readonly hasRules: boolean;
  /** Those that are not already in the scans' bounds. */
  private readonly rules: RouteRule[];
  private readonly windows: TimeWindowRule | undefined;
  /** The rules for aims and deadlines, whose charges a renewal can only add to. */
  private readonly charging: RouteRule[];
  private offersUntilBlink: number;

  constructor(
    private readonly plan: WorkingPlan,
    private readonly random: Random,
    private readonly blinkRate: number,
  ) {
    this.hasRules = plan.rules.length > 0;
    this.rules = plan.rules.filter((rule) => !(rule instanceof MembershipRule));
    this.windows = plan.rules.find((rule) => rule instanceof TimeWindowRule);
    this.charging = this.rules.filter((rule) => rule.countsAs !== 'cost');
    this.offersUntilBlink = this.drawBlink();
  }

  /** Prices in full a place whose lower bound is below the best, and returns the new best. */
  offer(before: number, mode: number, lowerBound: number, best: number): number {
    if (--this.offersUntilBlink === 0) {
      this.offersUntilBlink = this.drawBlink();
      return best;
    }
    if (this.hasRules) return this.offerUnderRules(before, mode, lowerBound, best);
    this.before = before;
    this.mode = mode;
    return lowerBound;
  }

  /** Puts the task in the best place that was offered, if there was one. */
  settle(task: number): boolean {
    const { plan, before, mode, thenMode } = this;
    if (before === NOWHERE) return false;
    this.before = NOWHERE;
    const renewsFirst = mode >= plan.problem.firstMode[plan.problem.taskCount];
    plan.insertAfter(before, task, renewsFirst ? thenMode : mode);
    if (thenMode !== NO_MODE)
      plan.renewAfter(renewsFirst ? before : task, renewsFirst ? mode : thenMode);
    plan.refresh();
    return true;
  }

  private offerUnderRules(
    before: number,
    mode: number,
    lowerBound: number,
    ceiling: number,
  ): number {
    const { routes, problem } = this.plan;
    const route = routes.routeOf[before];
    // Most places are at the wrong time of day, which is quick to see.
    if (this.windows && lowerBound + this.windows.leastPrice(route, before, mode) >= ceiling)
      return ceiling;
    // The scans' bounds leave these charges out, so where they are large nearly every place comes here.
    let charge = 0;
    for (const rule of this.charging) {
      charge += rule.priceInsertion(route, before, mode, NO_MODE, Infinity);
      if (lowerBound + charge >= ceiling) return ceiling;
    }
    let best = this.price(before, mode, NO_MODE, lowerBound, ceiling);
    const { renewalModes } = problem.vehicleTypes[routes.typeOf[route]];
    if (renewalModes === undefined || best === lowerBound + charge) return best;
    const { cost, modeCount } = problem;
    const profileOffset = routes.profileOffset[route];
    const leg = (from: number, to: number): number => cost[profileOffset + from * modeCount + to];
    const from = routes.mode[before];
    const to = routes.nextMode[before];
    for (const site of renewalModes) {
      const renewingAfter = lowerBound + leg(mode, site) + leg(site, to) - leg(mode, to);
      if (renewingAfter + charge < best) best = this.price(before, mode, site, renewingAfter, best);
      // Straight after setting out or renewing, there is nothing to renew.
      if (before >= problem.taskCount) continue;
      const renewingFirst = lowerBound + leg(from, site) + leg(site, mode) - leg(from, mode);
      if (renewingFirst + charge < best) best = this.price(before, site, mode, renewingFirst, best);
    }
    return best;
  }

  private price(
    before: number,
    mode: number,
    thenMode: number,
    lowerBound: number,
    best: number,
  ): number {
    const route = this.plan.routes.routeOf[before];
    let price = lowerBound;
    for (const rule of this.rules) {
      price += rule.refundable(route);
      price += rule.priceInsertion(route, before, mode, thenMode, best - price);
      if (price >= best) return best;
    }
    this.before = before;
    this.mode = mode;
    this.thenMode = thenMode;
    return price;
  }

  /** A blink overlooks one offer. Drawing the wait until the next spares a draw for each offer. */
  private drawBlink(): number {
    return this.blinkRate > 0 ? 1 + this.random.below(2 / this.blinkRate) : -1;
  }
}
