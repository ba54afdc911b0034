import type { Problem } from '../problem';
import { LinkedRoutes } from './linked-routes';
import { Penalty } from './penalty';
import type { RouteRule } from './rules/route-rule';
import { rulesFor } from './rules/rules-for';

const INSERTED = -1;
const LOG_FIELDS = 3;

/** The one plan that the search changes in place: routes, their rules, and an undo log. */
export class WorkingPlan {
  readonly routes: LinkedRoutes;
  readonly rules: RouteRule[];
  readonly loadPenalty = new Penalty(1);
  /** By route: the rules' costs, which is the most that an insertion could win back. */
  readonly refundable: Float64Array;
  /** For each change: the task, then the node before it and its way if it was removed. */
  private readonly log: Int32Array;
  private logLength = 0;
  private readonly staleRoutes: Int32Array;
  private readonly isStale: Uint8Array;
  private staleCount = 0;

  constructor(readonly problem: Problem) {
    this.routes = new LinkedRoutes(problem);
    this.rules = rulesFor(this.routes);
    // Between commits a task is removed and inserted at most twice each.
    this.log = new Int32Array(4 * problem.taskCount * LOG_FIELDS);
    this.refundable = new Float64Array(this.routes.routeCount);
    this.staleRoutes = new Int32Array(this.routes.routeCount);
    this.isStale = new Uint8Array(this.routes.routeCount);
  }

  remove(task: number): void {
    const { routes } = this;
    this.note(task, routes.previous[task], routes.way[task]);
    this.markStale(routes.routeOf[task]);
    routes.remove(task);
  }

  insertAfter(before: number, task: number, way: number): void {
    this.note(task, INSERTED, way);
    this.markStale(this.routes.routeOf[before]);
    this.routes.insertAfter(before, task, way);
  }

  /** Brings the rules up to date. Needed after changes and before anything is priced. */
  refresh(): void {
    while (this.staleCount > 0) {
      const route = this.staleRoutes[--this.staleCount];
      this.isStale[route] = 0;
      this.refundable[route] = 0;
      for (const rule of this.rules) {
        rule.refresh(route);
        this.refundable[route] += rule.cost[route];
      }
    }
  }

  commit(): void {
    this.logLength = 0;
  }

  /** Takes back every change since the last commit. */
  undo(): void {
    const { log, routes } = this;
    while (this.logLength > 0) {
      const at = (this.logLength -= LOG_FIELDS);
      const task = log[at];
      const before = log[at + 1];
      this.markStale(routes.routeOf[before === INSERTED ? task : before]);
      if (before === INSERTED) routes.remove(task);
      else routes.insertAfter(before, task, log[at + 2]);
    }
    this.refresh();
  }

  /** What the routes really cost. */
  cost(): number {
    return this.routes.cost + this.rulesCost();
  }

  rulesCost(): number {
    let cost = 0;
    for (const rule of this.rules) cost += rule.totalCost;
    return cost;
  }

  /** What the search minimises: cost, with the prices of unserved tasks and broken limits. */
  objective(): number {
    const { routes } = this;
    let total = this.cost() + routes.totalSkipCost + routes.overload * this.loadPenalty.weight;
    for (const rule of this.rules) total += rule.totalExcess * rule.penalty.weight;
    return total;
  }

  keepsEveryLimit(): boolean {
    for (const rule of this.rules) if (rule.totalExcess > 0) return false;
    return this.routes.overload === 0;
  }

  /** A penalty weight at which the least excess costs more than leaving any task out. */
  forbiddingWeight(): number {
    return 2 * this.routes.skipCost.reduce((a, b) => Math.max(a, b), 1);
  }

  private note(task: number, before: number, way: number): void {
    const at = this.logLength;
    this.log[at] = task;
    this.log[at + 1] = before;
    this.log[at + 2] = way;
    this.logLength = at + LOG_FIELDS;
  }

  private markStale(route: number): void {
    if (this.rules.length === 0 || this.isStale[route]) return;
    this.isStale[route] = 1;
    this.staleRoutes[this.staleCount++] = route;
  }
}
