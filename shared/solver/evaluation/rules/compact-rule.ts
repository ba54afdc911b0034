import type { LinkedRoutes } from '../linked-routes';
import { MembershipRule } from './membership-rule';

export interface Compactness {
  /** Positions are counted in whole cells of this size, so that the running totals stay exact. */
  cell: number;
  weight: number;
}

/** The number of places, times their root mean square distance from their middle. */
export function spreadOf(count: number, sumX: number, sumY: number, sumSquares: number): number {
  return Math.sqrt(Math.max(count * sumSquares - sumX * sumX - sumY * sumY, 0));
}

/** Charges for how widely each route's tasks are spread. */
export class CompactRule extends MembershipRule {
  private readonly tasks = new Float64Array(this.routes.routeCount);
  private readonly sumX = new Float64Array(this.routes.routeCount);
  private readonly sumY = new Float64Array(this.routes.routeCount);
  private readonly sumSquares = new Float64Array(this.routes.routeCount);

  /** x and y by task, from the last depot. */
  private readonly places: Int32Array;

  constructor(
    routes: LinkedRoutes,
    positions: Float64Array,
    private readonly compactness: Compactness,
  ) {
    super(routes, 0);
    const { firstMode, taskCount } = routes.problem;
    this.countsAs = 'aimCost';
    this.places = new Int32Array(2 * taskCount).map((_, at) => {
      const axis = at % 2;
      const offset =
        positions[2 * firstMode[at >> 1] + axis] - positions[positions.length - 2 + axis];
      return Math.round(offset / compactness.cell);
    });
  }

  count(route: number, visit: number, change: 1 | -1): void {
    if (this.routes.isRenewal(visit)) return;
    const x = this.places[2 * visit];
    const y = this.places[2 * visit + 1];
    this.tasks[route] += change;
    this.sumX[route] += change * x;
    this.sumY[route] += change * y;
    this.sumSquares[route] += change * (x * x + y * y);
  }

  refresh(route: number): void {
    this.record(route, 0, this.costWith(route, 0, 0, 0));
  }

  priceJoining(route: number, task: number): number {
    const { places } = this;
    return this.priceChange(
      route,
      0,
      this.costWith(route, 1, places[2 * task], places[2 * task + 1]),
    );
  }

  private costWith(route: number, added: 0 | 1, x: number, y: number): number {
    const spread = spreadOf(
      this.tasks[route] + added,
      this.sumX[route] + x,
      this.sumY[route] + y,
      this.sumSquares[route] + x * x + y * y,
    );
    return Math.round(this.compactness.weight * this.compactness.cell * spread);
  }
}
