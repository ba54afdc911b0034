import { sumBy } from '../../../base/collections';
import type { TaskGroups } from '../../model/problem';
import type { LinkedRoutes } from '../linked-routes';
import { MembershipRule } from './membership-rule';

/**
 * Charges for each route that has some of a group. The first is paid for in advance, so that an
 * insertion costs something only if it splits a group, and the scans' lower bounds stay close.
 */
export class SplitRule extends MembershipRule {
  /** At `group * routeCount + route`: how many of the group's tasks the route has. */
  private readonly taskCounts: Int32Array;
  /** By group: how many routes have any. */
  private readonly routeCounts: Int32Array;

  constructor(
    routes: LinkedRoutes,
    private readonly groups: TaskGroups,
  ) {
    super(routes, 0);
    this.countsAs = 'groupCost';
    this.routeCounts = new Int32Array(groups.routePrice.length);
    this.taskCounts = new Int32Array(groups.routePrice.length * routes.routeCount);
    this.totalCost = sumBy(new Set(groups.members), (group) => groups.routePrice[group]);
  }

  count(route: number, visit: number, change: 1 | -1): void {
    if (this.routes.isRenewal(visit)) return;
    const { first, members, routePrice } = this.groups;
    for (let at = first[visit]; at < first[visit + 1]; at++) {
      const group = members[at];
      const cell = group * this.routes.routeCount + route;
      const hadAny = this.taskCounts[cell] > 0;
      this.taskCounts[cell] += change;
      if (hadAny && this.taskCounts[cell] > 0) continue;
      const otherRoutes = this.routeCounts[group] - Number(hadAny);
      this.routeCounts[group] += change;
      if (otherRoutes > 0) this.totalCost += change * routePrice[group];
    }
  }

  refresh(): void {
    // The cost belongs to no one route, and `count` has kept its total.
  }

  priceJoining(route: number, task: number): number {
    const { first, members, routePrice } = this.groups;
    let price = 0;
    for (let at = first[task]; at < first[task + 1]; at++) {
      const group = members[at];
      const isNewHere = this.taskCounts[group * this.routes.routeCount + route] === 0;
      if (isNewHere && this.routeCounts[group] > 0) price += routePrice[group];
    }
    return price;
  }
}
