import type { LinkedRoutes } from '../linked-routes';
import { LengthRule } from './length-rule';
import type { PathMeasure } from './length-rule';

export interface Balance {
  /** The work that each route should have. */
  target: number;
  weight: number;
}

/**
 * Charges for the square of each route's work above an even share. A charge for too little work
 * would be met by driving in circles.
 */
export class EvenWorkRule extends LengthRule {
  constructor(
    routes: LinkedRoutes,
    work: PathMeasure,
    private readonly balance: Balance,
  ) {
    super(routes, 0, work, () => Infinity);
    this.countsAs = 'aimCost';
  }

  protected override costOf(_route: number, work: number): number {
    return Math.round(this.balance.weight * Math.max(work - this.balance.target, 0) ** 2);
  }
}
