import type { Timing } from '../../problem';
import type { LinkedRoutes } from '../linked-routes';
import { RouteRule } from './route-rule';

/** Shifts and maximum durations where nobody waits, so that times simply add up. */
export class DurationRule extends RouteRule {
  private readonly limit: Float64Array;
  private readonly duration: Float64Array;
  private readonly legTime: Int32Array;

  constructor(
    routes: LinkedRoutes,
    private readonly timing: Timing,
  ) {
    super(routes);
    this.limit = Float64Array.from(routes.typeOf, (type) => {
      const { shiftStart, shiftEnd, maxDuration } = routes.problem.vehicleTypes[type];
      return Math.min(shiftEnd - shiftStart, maxDuration);
    });
    this.duration = new Float64Array(routes.routeCount);
    this.legTime = new Int32Array(routes.next.length);
  }

  refresh(route: number): void {
    const { routes, legTime } = this;
    const { next, way } = routes;
    const { travel, service } = this.timing;
    const { wayCount } = routes.problem;
    const start = routes.startOf(route);
    const end = routes.size[route] === 0 ? start : routes.endOf(route);
    let duration = 0;
    legTime[start] = 0;
    for (let node = start; node !== end; node = next[node]) {
      legTime[node] = travel[way[node] * wayCount + way[next[node]]];
      duration += service[way[node]] + legTime[node];
    }
    this.duration[route] = duration;
    this.record(route, Math.max(duration - this.limit[route], 0), 0);
  }

  priceInsertion(route: number, before: number, way: number): number {
    const { routes } = this;
    const { travel, service } = this.timing;
    const { wayCount } = routes.problem;
    const legIn = travel[routes.way[before] * wayCount + way];
    const legOut = travel[way * wayCount + routes.way[routes.next[before]]];
    const duration = this.duration[route] + legIn + service[way] + legOut - this.legTime[before];
    return this.priceChange(route, Math.max(duration - this.limit[route], 0), 0);
  }
}
