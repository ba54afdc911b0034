import type { VehicleType } from '../../model/problem';
import type { LinkedRoutes } from '../linked-routes';
import { Penalty } from '../penalty';

export const NO_MODE = -1;
export const ANYWHERE = -1;

/**
 * A soft limit on each route, a cost, or both. A problem is given only the rules that it uses.
 * A rule keeps whatever running totals or summaries let it price an insertion quickly.
 */
export abstract class RouteRule {
  readonly penalty = new Penalty(1);
  /** Whether an insertion can lessen the excess, as a renewal does an overload. */
  isRepairable = false;
  /**
   * Which of a solution's totals its cost belongs to. An insertion may lessen `cost`, as a further
   * visit does a wait, but is taken only to add to the others.
   */
  countsAs: 'cost' | 'lateCost' | 'groupCost' | 'aimCost' = 'cost';
  totalExcess = 0;
  totalCost = 0;
  // By route.
  readonly cost: Float64Array;
  readonly excess: Float64Array;

  /**
   * `unit` is a typical excess, such as one task's load, and scales the penalty. With 0 the rule is
   * hard.
   */
  constructor(
    protected readonly routes: LinkedRoutes,
    readonly unit: number,
  ) {
    this.cost = new Float64Array(routes.routeCount);
    this.excess = new Float64Array(routes.routeCount);
  }

  /** Called just after a visit joins a route (1), or just before it leaves (-1). */
  abstract count(route: number, visit: number, change: 1 | -1): void;

  /**
   * Must `record` the excess and cost of a route that has changed: by one insertion after a node,
   * or `ANYWHERE`.
   */
  abstract refresh(route: number, changedAfter: number): void;

  /**
   * The change in cost and penalty from putting `mode`, and `thenMode` unless it is `NO_MODE`,
   * straight after the node `before`. A rule may return early with any lower bound that reaches
   * `ceiling`.
   */
  abstract priceInsertion(
    route: number,
    before: number,
    mode: number,
    thenMode: number,
    ceiling: number,
  ): number;

  /** The most by which an insertion could lower the route's cost and penalty under this rule. */
  refundable(route: number): number {
    return this.refundOf(this.excess[route], this.cost[route]);
  }

  totalRefundable(): number {
    return this.refundOf(this.totalExcess, this.totalCost);
  }

  private refundOf(excess: number, cost: number): number {
    return (
      (this.countsAs === 'cost' ? cost : 0) + (this.isRepairable ? excess * this.penalty.weight : 0)
    );
  }

  protected vehicleOf(route: number): VehicleType {
    return this.routes.problem.vehicleTypes[this.routes.typeOf[route]];
  }

  protected record(route: number, excess: number, cost: number): void {
    this.totalExcess += excess - this.excess[route];
    this.totalCost += cost - this.cost[route];
    this.excess[route] = excess;
    this.cost[route] = cost;
  }

  protected priceChange(route: number, excess: number, cost: number): number {
    return (excess - this.excess[route]) * this.penalty.weight + cost - this.cost[route];
  }
}
