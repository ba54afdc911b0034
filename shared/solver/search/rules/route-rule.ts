import type { LinkedRoutes } from '../linked-routes';
import { Penalty } from '../penalty';

/**
 * A soft limit on each route, which may also carry a cost. A problem is given only the rules that
 * it uses. A rule keeps whatever summaries let it price an insertion in constant time.
 */
export abstract class RouteRule {
  readonly penalty = new Penalty(1);
  totalExcess = 0;
  totalCost = 0;
  // By route.
  readonly cost: Float64Array;
  protected readonly excess: Float64Array;

  constructor(protected readonly routes: LinkedRoutes) {
    this.cost = new Float64Array(routes.routeCount);
    this.excess = new Float64Array(routes.routeCount);
  }

  /** Rebuilds the summaries of a route that has changed, and `record`s the result. */
  abstract refresh(route: number): void;

  /** The change in cost and penalty from serving `way` straight after the node `before`. */
  abstract priceInsertion(route: number, before: number, way: number): number;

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
