import { sum } from '../../base/collections';
import { capacityOf, demandOf, hasRenewals, profileOffsetOf } from '../model/features';
import { positivePart } from '../model/positive-part';
import type { Problem } from '../model/problem';
import { skipCosts } from '../model/skip-costs';

export const UNROUTED = -1;

/**
 * Every vehicle's route as a doubly linked list, with running totals. The nodes are the visits,
 * which are the tasks and a stock of renewals, followed by a start and an end for each route.
 */
export class LinkedRoutes {
  readonly routeCount: number;
  readonly visitCount: number;
  // By node.
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly mode: Int32Array;
  /** The mode of the next node. */
  readonly nextMode: Int32Array;
  readonly routeOf: Int32Array;
  /** The cost of the leg to the next node. Zero in an empty route, which is not driven. */
  readonly legCost: Int32Array;
  // By visit.
  /** All zero where there are renewals, since loads then belong to trips and are left to a rule. */
  readonly demand: Int32Array;
  readonly serviceCost: Int32Array;
  /** The price of leaving it out. */
  readonly skipCost: Float64Array;
  // By route.
  readonly typeOf: Int32Array;
  /** Where the block of its profile starts in the matrices. */
  readonly profileOffset: Int32Array;
  readonly size: Int32Array;
  /** Capacity less load: negative when overloaded. */
  readonly room: Float64Array;
  /** Each type's routes stand together here from `firstOfType[type]`, those in use first. */
  readonly fleetOrder: Int32Array;
  readonly firstOfType: Int32Array;
  readonly usedOfType: Int32Array;
  /** The first `usedCount` are the routes in use, of all types. */
  readonly usedRoutes: Int32Array;

  /** Travel, service and fixed costs. */
  cost = 0;
  overload = 0;

  totalSkipCost: number;
  routedCount = 0;
  usedCount = 0;
  private readonly matrix: Int32Array;
  private readonly modeCount: number;

  /** Where there are renewals, the stock has `renewalCount` of them. */
  constructor(
    readonly problem: Problem,
    renewalCount = problem.taskCount,
  ) {
    const { taskCount, vehicleTypes } = problem;
    const counts = vehicleTypes.map(({ count }) => Math.min(count, taskCount));
    const types = counts.flatMap((count, type) => new Array<number>(count).fill(type));
    this.matrix = problem.cost;
    this.modeCount = problem.modeCount;
    this.routeCount = types.length;
    this.typeOf = Int32Array.from(types);
    this.profileOffset = this.typeOf.map((type) => profileOffsetOf(problem, vehicleTypes[type]));
    this.size = new Int32Array(types.length);
    this.room = Float64Array.from(types, (type) => capacityOf(vehicleTypes[type]));

    this.fleetOrder = this.typeOf.map((_, route) => route);
    this.usedRoutes = new Int32Array(types.length);
    this.usedOfType = new Int32Array(counts.length);
    this.firstOfType = new Int32Array(counts.length + 1).map((_, type) =>
      sum(counts.slice(0, type)),
    );

    const renews = hasRenewals(problem);
    this.visitCount = taskCount + (renews ? renewalCount : 0);
    this.demand = new Int32Array(this.visitCount);
    this.serviceCost = new Int32Array(this.visitCount);
    this.skipCost = new Float64Array(this.visitCount);
    if (!renews) this.demand.set(demandOf(problem));
    this.serviceCost.set(problem.serviceCost);
    this.skipCost.set(skipCosts(problem));
    this.totalSkipCost = sum(this.skipCost);

    const nodeCount = this.visitCount + 2 * types.length;
    this.next = new Int32Array(nodeCount);
    this.previous = new Int32Array(nodeCount);
    this.mode = new Int32Array(nodeCount);
    this.nextMode = new Int32Array(nodeCount);
    this.legCost = new Int32Array(nodeCount);
    this.routeOf = new Int32Array(nodeCount).fill(UNROUTED);
    types.forEach((type, route) => {
      const start = this.startOf(route);
      const end = this.endOf(route);
      this.next[start] = end;
      this.previous[end] = start;
      this.mode[start] = vehicleTypes[type].startMode;
      this.mode[end] = this.nextMode[start] = vehicleTypes[type].endMode;
      this.routeOf[start] = this.routeOf[end] = route;
    });
  }

  startOf(route: number): number {
    return this.visitCount + 2 * route;
  }

  endOf(route: number): number {
    return this.visitCount + 2 * route + 1;
  }

  isRenewal(node: number): boolean {
    return node >= this.problem.taskCount && node < this.visitCount;
  }

  mayOpenRoute(): boolean {
    return this.usedCount < (this.problem.maxRoutes ?? this.routeCount);
  }

  /** An unused route of the type, or `UNROUTED` if all of its vehicles are out. */
  emptyRouteOf(type: number): number {
    const at = this.firstOfType[type] + this.usedOfType[type];
    return at < this.firstOfType[type + 1] ? this.fleetOrder[at] : UNROUTED;
  }

  insertAfter(before: number, visit: number, mode: number): void {
    const { next, previous, legCost, nextMode, matrix, modeCount } = this;
    const route = this.routeOf[before];
    const profileOffset = this.profileOffset[route];
    const after = next[before];
    const legIn = matrix[profileOffset + this.mode[before] * modeCount + mode];
    const legOut = matrix[profileOffset + mode * modeCount + nextMode[before]];
    this.cost += legIn + this.serviceCost[visit] + legOut - legCost[before];
    legCost[before] = legIn;
    legCost[visit] = legOut;
    next[before] = previous[after] = visit;
    previous[visit] = before;
    next[visit] = after;
    nextMode[visit] = nextMode[before];
    this.mode[visit] = nextMode[before] = mode;
    this.routeOf[visit] = route;
    this.addLoad(route, this.demand[visit]);
    this.totalSkipCost -= this.skipCost[visit];
    this.routedCount++;
    if (this.size[route]++ === 0) this.changeUse(route, 1);
  }

  remove(visit: number): void {
    const { next, previous, legCost, nextMode } = this;
    const route = this.routeOf[visit];
    const before = previous[visit];
    const after = next[visit];
    const emptied = --this.size[route] === 0;
    const leg = this.profileOffset[route] + this.mode[before] * this.modeCount + nextMode[visit];
    const shortCut = emptied ? 0 : this.matrix[leg];
    this.cost += shortCut - legCost[before] - this.serviceCost[visit] - legCost[visit];
    legCost[before] = shortCut;
    next[before] = after;
    previous[after] = before;
    nextMode[before] = nextMode[visit];
    this.routeOf[visit] = UNROUTED;
    this.addLoad(route, -this.demand[visit]);
    this.totalSkipCost += this.skipCost[visit];
    this.routedCount--;
    if (emptied) this.changeUse(route, -1);
  }

  private addLoad(route: number, load: number): void {
    const room = this.room[route];
    this.overload += positivePart(load - room) - positivePart(-room);
    this.room[route] = room - load;
  }

  /** Moves a route across the boundary between its type's used and unused routes. */
  private changeUse(route: number, change: 1 | -1): void {
    const { fleetOrder, usedRoutes } = this;
    const type = this.typeOf[route];
    const boundary = this.firstOfType[type] + this.usedOfType[type] - (change < 0 ? 1 : 0);
    fleetOrder[fleetOrder.indexOf(route, this.firstOfType[type])] = fleetOrder[boundary];
    fleetOrder[boundary] = route;
    this.usedOfType[type] += change;
    if (change > 0) usedRoutes[this.usedCount++] = route;
    else usedRoutes[usedRoutes.indexOf(route)] = usedRoutes[--this.usedCount];
    this.cost += change * this.problem.vehicleTypes[type].fixedCost;
  }
}

export function addedOverload(demand: number, room: number): number {
  return positivePart(demand - positivePart(room));
}
