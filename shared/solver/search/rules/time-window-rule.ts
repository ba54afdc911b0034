import type { Timing } from '../../problem';
import { TimeSpans } from '../../time-spans';
import type { LinkedRoutes } from '../linked-routes';
import { RouteRule } from './route-rule';

/** Windows, shifts, maximum durations and the cost of waiting. */
export class TimeWindowRule extends RouteRule {
  private readonly spans: TimeSpans;
  // Add a node to these for the slot of the route's span up to it, or from it onwards.
  private readonly upTo: number;
  private readonly onFrom: number;
  private readonly trial: number;

  constructor(routes: LinkedRoutes, timing: Timing) {
    super(routes);
    const nodeCount = routes.next.length;
    this.spans = new TimeSpans(routes.problem, timing, 2 * nodeCount + 1);
    this.upTo = this.spans.firstFreeSlot;
    this.onFrom = this.upTo + nodeCount;
    this.trial = this.onFrom + nodeCount;
    routes.typeOf.forEach((type, route) => {
      this.spans.copy(this.upTo + routes.startOf(route), this.spans.shiftSlot(type));
      this.spans.copy(this.onFrom + routes.endOf(route), this.spans.shiftSlot(type));
    });
  }

  refresh(route: number): void {
    const { routes, spans, upTo, onFrom, trial } = this;
    const { next, previous, way } = routes;
    if (routes.size[route] === 0) {
      this.record(route, 0, 0);
      return;
    }
    const start = routes.startOf(route);
    const end = routes.endOf(route);
    for (let node = next[start]; node !== end; node = next[node]) {
      spans.join(upTo + node, upTo + previous[node], way[previous[node]], way[node], way[node]);
    }
    for (let node = previous[end]; node !== start; node = previous[node]) {
      spans.join(onFrom + node, way[node], way[node], way[next[node]], onFrom + next[node]);
    }
    spans.join(trial, upTo + start, way[start], way[next[start]], onFrom + next[start]);
    this.record(route, spans.excess(trial, routes.typeOf[route]), this.trialWaitingCost(route));
  }

  priceInsertion(route: number, before: number, way: number): number {
    const { routes, spans, trial } = this;
    const after = routes.next[before];
    spans.join(trial, this.upTo + before, routes.way[before], way, way);
    spans.join(trial, trial, way, routes.way[after], this.onFrom + after);
    const excess = spans.excess(trial, routes.typeOf[route]);
    return this.priceChange(route, excess, this.trialWaitingCost(route));
  }

  private trialWaitingCost(route: number): number {
    const { problem, typeOf } = this.routes;
    return this.spans.waiting(this.trial) * problem.vehicleTypes[typeOf[route]].waitingCost;
  }
}
