import type { VehicleType } from '../../model/problem';
import type { LinkedRoutes } from '../linked-routes';
import { SumRule } from './sum-rule';

/** Time or distance: a matrix of travel, and the service of each mode. */
export interface PathMeasure {
  travel: Int32Array;
  service: Int32Array;
}

/** A greatest distance, or a greatest duration where nobody waits. */
export class LengthRule extends SumRule {
  private readonly limit: Float64Array;

  constructor(
    routes: LinkedRoutes,
    unit: number,
    private readonly measure: PathMeasure,
    limitOf: (vehicle: VehicleType) => number,
  ) {
    super(routes, unit);
    this.limit = Float64Array.from(routes.typeOf, (_, route) => limitOf(this.vehicleOf(route)));
  }

  protected leg(route: number, fromMode: number, toMode: number): number {
    const { profileOffset, problem } = this.routes;
    const { travel, service } = this.measure;
    return travel[profileOffset[route] + fromMode * problem.modeCount + toMode] + service[toMode];
  }

  protected excessOf(route: number, length: number): number {
    return Math.max(length - this.limit[route], 0);
  }

  protected costOf(_route: number, _length: number): number {
    return 0;
  }
}
