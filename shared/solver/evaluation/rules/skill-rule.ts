import { tasksOfModes } from '../../model/features';
import type { LinkedRoutes } from '../linked-routes';
import { SumRule } from './sum-rule';

/** Keeps each vehicle from the tasks that are barred to it, and from other types' renewals. */
export class SkillRule extends SumRule {
  /** By type, then by mode. */
  private readonly isBarred: Uint8Array[];

  constructor(routes: LinkedRoutes) {
    super(routes, 0);
    const { problem } = routes;
    const { barred, vehicleTypes, modeCount } = problem;
    const taskOf = tasksOfModes(problem);
    this.isBarred = vehicleTypes.map(({ endMode, renewalModes = [] }, type) =>
      Uint8Array.from({ length: modeCount }, (_, mode) => {
        if (mode < taskOf.length) return barred?.[taskOf[mode] * vehicleTypes.length + type] ?? 0;
        return Number(mode !== endMode && !renewalModes.includes(mode));
      }),
    );
  }

  protected leg(route: number, _fromMode: number, toMode: number): number {
    return this.isBarred[this.routes.typeOf[route]][toMode];
  }

  protected excessOf(_route: number, barredVisits: number): number {
    return barredVisits;
  }

  protected costOf(): number {
    return 0;
  }
}
