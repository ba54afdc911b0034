import type { Timing } from '../../model/problem';
import type { LinkedRoutes } from '../linked-routes';
import { Schedule } from '../schedule';
import { NO_MODE } from './route-rule';
import { TimeWindowRule } from './time-window-rule';

const NO_NODE = -1;

/**
 * Windows with breaks or release times. Those have no summary that joins in constant time, so a
 * route is worked through in full, but only for places that the windows alone do not rule out.
 */
export class ScheduleRule extends TimeWindowRule {
  private readonly schedule: Schedule;
  private readonly modes: Int32Array;

  constructor(routes: LinkedRoutes, unit: number, timing: Timing) {
    super(routes, unit, timing);
    this.schedule = new Schedule(routes.problem, timing, routes.visitCount + 2);
    this.modes = new Int32Array(routes.visitCount + 2);
    // A further visit is a further chance for the break, and a renewal lets a trip leave sooner.
    this.isRepairable = true;
  }

  override refresh(route: number, changedAfter: number): void {
    if (this.routes.size[route] === 0) {
      this.record(route, 0, 0);
      return;
    }
    this.summarise(route, changedAfter);
    const { excess, waiting } = this.workThrough(route, NO_NODE, NO_MODE, NO_MODE);
    this.record(route, excess, waiting * this.vehicleOf(route).waitingCost);
  }

  override priceInsertion(
    route: number,
    before: number,
    mode: number,
    thenMode: number,
    ceiling: number,
  ): number {
    super.priceInsertion(route, before, mode, thenMode, ceiling);
    const floor = this.priceChange(route, this.spans.lateness(this.trial), 0);
    if (floor >= ceiling) return floor;
    const { excess, waiting } = this.workThrough(route, before, mode, thenMode);
    return this.priceChange(route, excess, waiting * this.vehicleOf(route).waitingCost);
  }

  private workThrough(route: number, before: number, mode: number, thenMode: number): Schedule {
    const { routes, modes } = this;
    let count = 0;
    for (let node = routes.startOf(route); ;) {
      if (node === before) {
        modes[count++] = mode;
        if (thenMode !== NO_MODE) modes[count++] = thenMode;
      }
      node = routes.next[node];
      if (node >= routes.visitCount) return this.schedule.work(modes, count, routes.typeOf[route]);
      modes[count++] = routes.mode[node];
    }
  }
}
