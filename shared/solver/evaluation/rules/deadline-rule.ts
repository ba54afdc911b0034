import { lateCostOf } from '../../model/deadlines';
import { byMode } from '../../model/features';
import type { Deadline, Timing } from '../../model/problem';
import type { LinkedRoutes } from '../linked-routes';
import { ANYWHERE, NO_MODE, RouteRule } from './route-rule';

/** Stands for the end of a task that a stretch of route does not have. */
const NONE = -Infinity;

/**
 * Charges a route for how late it finishes the tasks of each deadline. The charge grows ever more
 * steeply, so late work is shared among all the vehicles. Times are the soonest from the start of
 * the shift, with the break put off for as long as it can be.
 */
export class DeadlineRule extends RouteRule {
  /** By mode: the index of its deadline, or -1. */
  private readonly deadlineOf: Int32Array;
  /** By node: when it is left. */
  private readonly leftAt: Float64Array;
  // By node and deadline, for the last task that has the deadline.
  /** Among the visits up to the node: when it is over. */
  private readonly endUpTo: Float64Array;
  /** Among those from the node on: how long after arriving it is over, if nobody waits. */
  private readonly timeOnFrom: Float64Array;
  /** Among those from the node on: the soonest that windows let it be over. */
  private readonly soonestOnFrom: Float64Array;

  constructor(
    routes: LinkedRoutes,
    private readonly timing: Timing,
    private readonly deadlines: Deadline[],
  ) {
    super(routes, 0);
    this.countsAs = 'lateCost';
    this.deadlineOf = byMode(routes.problem, routes.problem.deadline).map((own) => own - 1);
    this.leftAt = new Float64Array(routes.next.length);
    this.endUpTo = new Float64Array(routes.next.length * deadlines.length).fill(NONE);
    this.timeOnFrom = this.endUpTo.slice();
    this.soonestOnFrom = this.endUpTo.slice();
    for (let route = 0; route < routes.routeCount; route++)
      this.leftAt[routes.startOf(route)] = this.vehicleOf(route).shiftStart;
  }

  count(): void {
    // Everything is worked out in `refresh`.
  }

  refresh(route: number, changedAfter: number): void {
    const { routes, deadlines } = this;
    const { next, previous } = routes;
    const start = routes.startOf(route);
    const end = routes.endOf(route);
    const first = next[changedAfter === ANYWHERE ? start : changedAfter];
    for (let node = first; node !== end; node = next[node]) this.summariseUpTo(route, node);
    const last = changedAfter === ANYWHERE ? previous[end] : first;
    for (let node = last; node !== start; node = previous[node]) this.summariseOnFrom(route, node);
    let cost = 0;
    for (let at = 0; at < deadlines.length; at++)
      cost += this.costOf(route, at, this.endUpTo[previous[end] * deadlines.length + at]);
    this.record(route, 0, cost);
  }

  priceInsertion(route: number, before: number, mode: number, thenMode: number): number {
    const { routes, deadlines, deadlineOf } = this;
    const firstEnd = this.endOf(route, this.leftAt[before], routes.mode[before], mode);
    const isPair = thenMode !== NO_MODE;
    const lastMode = isPair ? thenMode : mode;
    const lastEnd = isPair ? this.endOf(route, firstEnd, mode, thenMode) : firstEnd;
    const arrival = lastEnd + this.drive(route, lastMode, routes.nextMode[before]);
    let cost = 0;
    for (let at = 0; at < deadlines.length; at++) {
      let end = this.endUpTo[before * deadlines.length + at];
      if (deadlineOf[mode] === at) end = firstEnd;
      if (deadlineOf[lastMode] === at) end = lastEnd;
      const onward = routes.next[before] * deadlines.length + at;
      end = Math.max(end, arrival + this.timeOnFrom[onward], this.soonestOnFrom[onward]);
      cost += this.costOf(route, at, end);
    }
    return this.priceChange(route, 0, cost);
  }

  private summariseUpTo(route: number, node: number): void {
    const { endUpTo, leftAt } = this;
    const { previous, mode } = this.routes;
    const width = this.deadlines.length;
    const before = previous[node];
    const own = this.deadlineOf[mode[node]];
    leftAt[node] = this.endOf(route, leftAt[before], mode[before], mode[node]);
    for (let at = 0; at < width; at++)
      endUpTo[node * width + at] = at === own ? leftAt[node] : endUpTo[before * width + at];
  }

  private summariseOnFrom(route: number, node: number): void {
    const { routes, timeOnFrom, soonestOnFrom } = this;
    const { service, earliest } = this.timing;
    const width = this.deadlines.length;
    const mode = routes.mode[node];
    const toNext = service[mode] + this.drive(route, mode, routes.nextMode[node]);
    for (let at = 0; at < width; at++) {
      const onward = routes.next[node] * width + at;
      const ownTime = this.deadlineOf[mode] === at ? service[mode] : NONE;
      const time = Math.max(ownTime, toNext + timeOnFrom[onward]);
      timeOnFrom[node * width + at] = time;
      soonestOnFrom[node * width + at] = Math.max(earliest[mode] + time, soonestOnFrom[onward]);
    }
  }

  /** When `mode` is over, if `fromMode` is left at `time`. */
  private endOf(route: number, time: number, fromMode: number, mode: number): number {
    const { service, earliest } = this.timing;
    return Math.max(time + this.drive(route, fromMode, mode), earliest[mode]) + service[mode];
  }

  private drive(route: number, fromMode: number, toMode: number): number {
    const { profileOffset, problem } = this.routes;
    return this.timing.travel[profileOffset[route] + fromMode * problem.modeCount + toMode];
  }

  private costOf(route: number, deadline: number, end: number): number {
    const { break: rest, shiftStart } = this.vehicleOf(route);
    const followsBreak = rest && end > rest.latest && shiftStart < rest.earliest + rest.duration;
    return lateCostOf(this.deadlines[deadline], followsBreak ? end + rest.duration : end);
  }
}
