import type { Timing } from '../../problem';
import { Schedule } from '../../schedule';
import type { LinkedRoutes } from '../linked-routes';
import { NO_WAY } from './route-rule';
import { TimeWindowRule } from './time-window-rule';

const NO_NODE = -1;

/**
 * Windows with breaks or release times. Those have no summary that joins in constant time, so a
 * route is worked through in full, but only for places that the windows alone do not rule out.
 */
export class ScheduleRule extends TimeWindowRule {
  private readonly schedule: Schedule;
  private readonly ways: Int32Array;

  constructor(routes: LinkedRoutes, unit: number, timing: Timing) {
    super(routes, unit, timing);
    this.schedule = new Schedule(routes.problem, timing);
    this.ways = new Int32Array(routes.stopCount + 2);
    // A further stop is a further chance for the break, and a renewal lets a trip leave sooner.
    this.isMendable = true;
  }

  override refresh(route: number, changedAfter: number): void {
    if (this.routes.size[route] === 0) {
      this.record(route, 0, 0);
      return;
    }
    this.summarise(route, changedAfter);
    const { excess, waiting } = this.workThrough(route, NO_NODE, NO_WAY, NO_WAY);
    this.record(route, excess, waiting * this.vehicleOf(route).waitingCost);
  }

  override priceInsertion(
    route: number,
    before: number,
    way: number,
    thenWay: number,
    ceiling: number,
  ): number {
    super.priceInsertion(route, before, way, thenWay, ceiling);
    const floor = this.priceChange(route, this.spans.lateness(this.trial), 0);
    if (floor >= ceiling) return floor;
    const { excess, waiting } = this.workThrough(route, before, way, thenWay);
    return this.priceChange(route, excess, waiting * this.vehicleOf(route).waitingCost);
  }

  private workThrough(route: number, before: number, way: number, thenWay: number): Schedule {
    const { routes, ways } = this;
    let count = 0;
    for (let node = routes.startOf(route); ;) {
      if (node === before) {
        ways[count++] = way;
        if (thenWay !== NO_WAY) ways[count++] = thenWay;
      }
      node = routes.next[node];
      if (node >= routes.stopCount) return this.schedule.work(ways, count, routes.typeOf[route]);
      ways[count++] = routes.way[node];
    }
  }
}
