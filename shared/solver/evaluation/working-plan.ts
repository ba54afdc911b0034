import type { Problem } from '../model/problem';
import { forbiddingWeight } from '../model/skip-costs';
import { LinkedRoutes, UNROUTED } from './linked-routes';
import { Penalty } from './penalty';
import { ANYWHERE } from './rules/route-rule';
import type { RouteRule } from './rules/route-rule';
import { rulesFor } from './rules/rules-for';
import type { Shaping } from './rules/rules-for';

const INSERTED = -1;
const LOG_FIELDS = 3;
const UNCHANGED = -2;

/** The one plan that the search changes in place: routes, their rules, and an undo log. */
export class WorkingPlan {
  readonly routes: LinkedRoutes;
  readonly rules: RouteRule[];
  readonly loadPenalty = new Penalty(1);
  /** By route: the most that an insertion could win back from the rules. */
  readonly refundable: Float64Array;
  /** No renewal from this node on has been used yet. */
  renewalsEnd: number;
  readonly hasOptionalTasks: boolean;
  private readonly hasRules: boolean;
  /** For each change: the visit, then the node before it if it was removed, and its mode. */
  private readonly log: Int32Array;
  private logLength = 0;
  private readonly staleRoutes: Int32Array;
  /** By route: `UNCHANGED`, the node after which its one change was made, or `ANYWHERE`. */
  private readonly changedAfter: Int32Array;
  private staleCount = 0;

  constructor(
    readonly problem: Problem,
    shaping: Shaping = {},
  ) {
    this.routes = new LinkedRoutes(problem);
    const { routeCount, visitCount } = this.routes;
    this.rules = rulesFor(this.routes, shaping);
    this.hasRules = this.rules.length > 0;
    this.hasOptionalTasks = problem.prize?.some(Number.isFinite) ?? false;
    this.renewalsEnd = problem.taskCount;
    // Between commits a visit is removed and inserted at most three times each.
    this.log = new Int32Array(6 * visitCount * LOG_FIELDS);
    this.refundable = new Float64Array(routeCount);
    this.staleRoutes = new Int32Array(routeCount);
    this.changedAfter = new Int32Array(routeCount).fill(UNCHANGED);
  }

  remove(visit: number): void {
    this.note(visit, this.routes.previous[visit], this.routes.mode[visit]);
    this.unlink(visit);
  }

  insertAfter(before: number, visit: number, mode: number): void {
    this.note(visit, INSERTED, mode);
    this.link(before, visit, mode);
  }

  /** Inserts a renewal from the stock, which has one for each task. */
  renewAfter(before: number, mode: number): void {
    const renewal = this.routes.routeOf.indexOf(UNROUTED, this.problem.taskCount);
    this.renewalsEnd = Math.max(this.renewalsEnd, renewal + 1);
    this.insertAfter(before, renewal, mode);
  }

  /** Removes every renewal that follows no task, or that ends a route which need not end empty. */
  dropIdleRenewals(): void {
    const { routes, problem } = this;
    for (let renewal = problem.taskCount; renewal < this.renewalsEnd; renewal++) {
      const route = routes.routeOf[renewal];
      if (route === UNROUTED) continue;
      const isLast = routes.next[renewal] === routes.endOf(route);
      const isNeeded = !isLast || problem.vehicleTypes[routes.typeOf[route]].endsEmpty;
      const before = routes.previous[renewal];
      if (before < problem.taskCount && isNeeded) continue;
      this.remove(renewal);
      // The one before may now be last, so it is looked at again.
      if (routes.isRenewal(before)) renewal = Math.min(renewal, before - 1);
    }
  }

  /** Brings the rules up to date. Needed after changes and before anything is priced. */
  refresh(): void {
    while (this.staleCount > 0) {
      const route = this.staleRoutes[--this.staleCount];
      for (const rule of this.rules) rule.refresh(route, this.changedAfter[route]);
      this.changedAfter[route] = UNCHANGED;
      this.countRefundable(route);
    }
  }

  /** Needed after a penalty's weight has changed. */
  reweigh(): void {
    if (!this.hasRules) return;
    for (let route = 0; route < this.routes.routeCount; route++) this.countRefundable(route);
  }

  commit(): void {
    this.logLength = 0;
  }

  /** Takes back every change since the last commit. */
  undo(): void {
    const { log } = this;
    for (let at = this.logLength - LOG_FIELDS; at >= 0; at -= LOG_FIELDS) {
      if (log[at + 1] === INSERTED) this.unlink(log[at]);
      else this.link(log[at + 1], log[at], log[at + 2]);
    }
    this.logLength = 0;
    this.refresh();
  }

  /** What the search minimises: cost, with the prices of unserved tasks and broken limits. */
  objective(): number {
    const { routes } = this;
    let total = routes.cost + routes.totalSkipCost + this.overloadPrice();
    if (!this.hasRules) return total;
    for (const rule of this.rules) total += rule.totalCost + rule.totalExcess * rule.penalty.weight;
    return total;
  }

  overloadPrice(): number {
    return this.routes.overload * this.loadPenalty.weight;
  }

  /** The most that any insertions could win back from the rules. */
  totalRefundable(): number {
    let total = 0;
    if (this.hasRules) for (const rule of this.rules) total += rule.totalRefundable();
    return total;
  }

  keepsEveryLimit(): boolean {
    if (this.hasRules) for (const rule of this.rules) if (rule.totalExcess > 0) return false;
    return this.routes.overload === 0;
  }

  /** Makes the least excess cost more than leaving any task out, and returns that weight. */
  forbidExcess(): number {
    const weight = forbiddingWeight(this.routes.skipCost);
    this.loadPenalty.weight = weight;
    for (const rule of this.rules) rule.penalty.weight = weight;
    this.reweigh();
    return weight;
  }

  private note(visit: number, before: number, mode: number): void {
    const at = this.logLength;
    this.log[at] = visit;
    this.log[at + 1] = before;
    this.log[at + 2] = mode;
    this.logLength = at + LOG_FIELDS;
  }

  private link(before: number, visit: number, mode: number): void {
    this.routes.insertAfter(before, visit, mode);
    if (this.hasRules) this.tellRules(visit, 1);
  }

  private unlink(visit: number): void {
    if (this.hasRules) this.tellRules(visit, -1);
    this.routes.remove(visit);
  }

  private tellRules(visit: number, change: 1 | -1): void {
    const route = this.routes.routeOf[visit];
    for (const rule of this.rules) rule.count(route, visit, change);
    const isFirstChange = this.changedAfter[route] === UNCHANGED;
    if (isFirstChange) this.staleRoutes[this.staleCount++] = route;
    this.changedAfter[route] = isFirstChange && change > 0 ? this.routes.previous[visit] : ANYWHERE;
  }

  private countRefundable(route: number): void {
    let total = 0;
    for (const rule of this.rules) total += rule.refundable(route);
    this.refundable[route] = total;
  }
}
