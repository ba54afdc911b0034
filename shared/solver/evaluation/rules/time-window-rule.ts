import type { Timing } from '../../model/problem';
import type { LinkedRoutes } from '../linked-routes';
import { TimeSpans } from '../time-spans';
import { ANYWHERE, NO_MODE, RouteRule } from './route-rule';

/** Windows, shifts, maximum durations and the cost of waiting. */
export class TimeWindowRule extends RouteRule {
  protected readonly spans: TimeSpans;
  /** The slot of the whole route, as it was last refreshed or priced. */
  protected readonly trial: number;
  // Add a node to these for the slot of the route's span up to it, or from it onwards.
  private readonly upTo: number;
  private readonly onFrom: number;

  constructor(routes: LinkedRoutes, unit: number, timing: Timing) {
    super(routes, unit);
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

  count(): void {
    // Everything is worked out in `refresh`.
  }

  refresh(route: number, changedAfter: number): void {
    if (this.routes.size[route] === 0) {
      this.record(route, 0, 0);
      return;
    }
    this.summarise(route, changedAfter);
    this.record(route, this.trialExcess(route), this.trialWaitingCost(route));
  }

  /**
   * A lower bound on the price of a task here, with or without a renewal, not counting what is
   * `refundable`.
   */
  leastPrice(route: number, before: number, mode: number): number {
    const { routes } = this;
    const lateness = this.spans.latenessBetween(
      this.upTo + before,
      routes.mode[before],
      mode,
      routes.nextMode[before],
      this.onFrom + routes.next[before],
      routes.profileOffset[route],
    );
    return (this.isRepairable ? lateness : lateness - this.excess[route]) * this.penalty.weight;
  }

  priceInsertion(
    route: number,
    before: number,
    mode: number,
    thenMode: number,
    _ceiling: number,
  ): number {
    const { routes, spans, trial } = this;
    const profileOffset = routes.profileOffset[route];
    spans.join(trial, this.upTo + before, routes.mode[before], mode, mode, profileOffset);
    if (thenMode !== NO_MODE) spans.join(trial, trial, mode, thenMode, thenMode, profileOffset);
    const last = thenMode === NO_MODE ? mode : thenMode;
    spans.join(
      trial,
      trial,
      last,
      routes.nextMode[before],
      this.onFrom + routes.next[before],
      profileOffset,
    );
    return this.priceChange(route, this.trialExcess(route), this.trialWaitingCost(route));
  }

  protected summarise(route: number, changedAfter: number): void {
    const { routes, spans, upTo, onFrom } = this;
    const { next, previous, mode, nextMode } = routes;
    const profileOffset = routes.profileOffset[route];
    const start = routes.startOf(route);
    const end = routes.endOf(route);
    const first = next[changedAfter === ANYWHERE ? start : changedAfter];
    for (let node = first; node !== end; node = next[node]) {
      const before = previous[node];
      spans.join(upTo + node, upTo + before, mode[before], mode[node], mode[node], profileOffset);
    }
    const last = changedAfter === ANYWHERE ? previous[end] : first;
    for (let node = last; node !== start; node = previous[node]) {
      spans.join(
        onFrom + node,
        mode[node],
        mode[node],
        nextMode[node],
        onFrom + next[node],
        profileOffset,
      );
    }
    spans.join(
      this.trial,
      upTo + start,
      mode[start],
      nextMode[start],
      onFrom + next[start],
      profileOffset,
    );
  }

  protected trialExcess(route: number): number {
    return this.spans.excess(this.trial, this.routes.typeOf[route]);
  }

  private trialWaitingCost(route: number): number {
    return this.spans.waiting(this.trial) * this.vehicleOf(route).waitingCost;
  }
}
