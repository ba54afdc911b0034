import { tasksOfModes } from '../../model/features';
import type { LinkedRoutes } from '../linked-routes';
import { SumRule } from './sum-rule';

/** Charges for each task by the type of vehicle that serves it. */
export class SurchargeRule extends SumRule {
  private readonly taskOf: Int32Array;

  constructor(
    routes: LinkedRoutes,
    private readonly surcharge: Int32Array,
  ) {
    super(routes, 0);
    this.countsAs = 'aimCost';
    this.taskOf = tasksOfModes(routes.problem);
  }

  protected leg(route: number, _fromMode: number, toMode: number): number {
    const { problem, typeOf } = this.routes;
    if (toMode >= this.taskOf.length) return 0;
    return this.surcharge[this.taskOf[toMode] * problem.vehicleTypes.length + typeOf[route]];
  }

  protected excessOf(): number {
    return 0;
  }

  protected costOf(_route: number, total: number): number {
    return total;
  }
}
