import { tasksOfWays } from '../../features';
import type { LinkedRoutes } from '../linked-routes';
import { SumRule } from './sum-rule';

/** Keeps each vehicle from the tasks that are barred to it, and from other types' renewals. */
export class SkillRule extends SumRule {
  /** By type, then by way. */
  private readonly isBarred: Uint8Array[];

  constructor(routes: LinkedRoutes) {
    super(routes, 0);
    const { problem } = routes;
    const { barred, vehicleTypes, wayCount } = problem;
    const taskOf = tasksOfWays(problem);
    this.isBarred = vehicleTypes.map(({ endWay, renewalWays = [] }, type) =>
      Uint8Array.from({ length: wayCount }, (_, way) => {
        if (way < taskOf.length) return barred?.[taskOf[way] * vehicleTypes.length + type] ?? 0;
        return Number(way !== endWay && !renewalWays.includes(way));
      }),
    );
  }

  protected leg(route: number, _fromWay: number, toWay: number): number {
    return this.isBarred[this.routes.typeOf[route]][toWay];
  }

  protected excessOf(_route: number, barredStops: number): number {
    return barredStops;
  }

  protected costOf(): number {
    return 0;
  }
}
