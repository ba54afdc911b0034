import { tasksOfModes } from '../../model/features';
import { ABSENCE_UNIT } from '../../model/problem';
import type { TaskGroups } from '../../model/problem';
import type { LinkedRoutes } from '../linked-routes';
import { NO_MODE, RouteRule } from './route-rule';

/**
 * Charges for the other service that a route gives while it has left a group half done. A group is
 * open from the route's first task of it to its last.
 */
export class AbsenceRule extends RouteRule {
  private readonly taskOfMode: Int32Array;
  /** By mode. It is never zero, so that `elapsed` also gives the order of the nodes. */
  private readonly duration: Float64Array;
  // By node.
  /** The route's service up to the end of it. */
  private readonly elapsed: Float64Array;
  /** The absence prices of the groups that are open straight after it. */
  private readonly openPrice: Float64Array;
  // At `group * routeCount + route`.
  private readonly taskCounts: Int32Array;
  /** The service before the group's first task, and up to the end of its last. */
  private readonly opensAt: Float64Array;
  private readonly closesAt: Float64Array;
  /** By group, within `refresh`: how many of its tasks have been passed. */
  private readonly passed: Int32Array;

  constructor(
    routes: LinkedRoutes,
    service: Int32Array,
    private readonly groups: TaskGroups,
  ) {
    super(routes, 0);
    this.countsAs = 'groupCost';
    this.taskOfMode = tasksOfModes(routes.problem);
    this.duration = Float64Array.from(service, (time, mode) =>
      Math.max(mode < this.taskOfMode.length ? time : time + groups.renewalTime, 1),
    );
    this.elapsed = new Float64Array(routes.next.length);
    this.openPrice = new Float64Array(routes.next.length);
    this.passed = new Int32Array(groups.absencePrice.length);
    this.taskCounts = new Int32Array(this.passed.length * routes.routeCount);
    this.opensAt = new Float64Array(this.taskCounts.length);
    this.closesAt = new Float64Array(this.taskCounts.length);
  }

  count(route: number, visit: number, change: 1 | -1): void {
    if (this.routes.isRenewal(visit)) return;
    const { first, members } = this.groups;
    for (let at = first[visit]; at < first[visit + 1]; at++)
      this.taskCounts[members[at] * this.routes.routeCount + route] += change;
  }

  refresh(route: number): void {
    const { next, mode, visitCount, routeCount, problem } = this.routes;
    const { first, members, absencePrice } = this.groups;
    const { passed } = this;
    let [time, open, cost] = [0, 0, 0];
    for (let node = next[this.routes.startOf(route)]; node < visitCount; node = next[node]) {
      const duration = this.duration[mode[node]];
      const end = node < problem.taskCount ? first[node + 1] : 0;
      let leftWaiting = open;
      for (let at = end > 0 ? first[node] : 0; at < end; at++) {
        const group = members[at];
        const cell = group * routeCount + route;
        if (passed[group]++ > 0) {
          leftWaiting -= absencePrice[group];
        } else {
          this.opensAt[cell] = time;
          open += absencePrice[group];
        }
        if (passed[group] < this.taskCounts[cell]) continue;
        this.closesAt[cell] = time + duration;
        open -= absencePrice[group];
        passed[group] = 0;
      }
      cost += leftWaiting * duration;
      this.elapsed[node] = time += duration;
      this.openPrice[node] = open;
    }
    this.record(route, 0, cost / ABSENCE_UNIT);
  }

  priceInsertion(route: number, before: number, mode: number, thenMode: number): number {
    const { first, members, absencePrice } = this.groups;
    const own = thenMode === NO_MODE ? mode : Math.min(mode, thenMode);
    const task = this.taskOfMode[own];
    const renewing = thenMode === NO_MODE ? 0 : this.duration[Math.max(mode, thenMode)];
    const time = this.elapsed[before];
    let cost = this.openPrice[before] * (this.duration[own] + renewing);
    for (let at = first[task]; at < first[task + 1]; at++) {
      const cell = members[at] * this.routes.routeCount + route;
      if (this.taskCounts[cell] === 0) continue;
      const price = absencePrice[members[at]];
      if (time >= this.closesAt[cell])
        cost += price * (time - this.closesAt[cell] + (own === mode ? 0 : renewing));
      else if (time <= this.opensAt[cell])
        cost += price * (this.opensAt[cell] - time + (own === mode ? renewing : 0));
      else cost -= price * this.duration[own];
    }
    return cost / ABSENCE_UNIT;
  }
}
