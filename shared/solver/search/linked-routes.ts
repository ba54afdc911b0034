import { roundTripCosts } from '../problem';
import type { Problem, Solution, SolvedRoute } from '../problem';

export const UNROUTED = -1;

/**
 * Every vehicle's route as a doubly linked list, with running totals. The nodes are the tasks,
 * followed by a start and an end node for each route.
 */
export class LinkedRoutes {
  readonly routeCount: number;
  // By node.
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly way: Int32Array;
  /** The way of the next node. */
  readonly nextWay: Int32Array;
  readonly routeOf: Int32Array;
  /** The cost of the leg to the next node. Zero in an empty route, which is not driven. */
  readonly legCost: Int32Array;
  // By route.
  readonly typeOf: Int32Array;
  readonly size: Int32Array;
  /** Capacity less load: negative when overloaded. */
  readonly room: Float64Array;
  /** Each type's routes stand together here from `firstOfType[type]`, those in use first. */
  readonly fleetOrder: Int32Array;
  readonly firstOfType: Int32Array;
  readonly usedOfType: Int32Array;
  /** By task: the price of leaving it out. */
  readonly skipCost: Float64Array;

  /** Travel, service and fixed costs. */
  cost = 0;
  overload = 0;
  totalSkipCost: number;
  unroutedCount: number;
  usedCount = 0;

  constructor(readonly problem: Problem) {
    const { taskCount, vehicleTypes } = problem;
    const types = vehicleTypes.flatMap(({ count }, type) =>
      new Array<number>(Math.min(count, taskCount)).fill(type),
    );
    this.routeCount = types.length;
    this.typeOf = Int32Array.from(types);
    this.size = new Int32Array(types.length);
    this.room = Float64Array.from(types, (type) => vehicleTypes[type].capacity);
    this.fleetOrder = this.typeOf.map((_, route) => route);
    this.usedOfType = new Int32Array(vehicleTypes.length);
    this.firstOfType = new Int32Array(vehicleTypes.length + 1).map(
      (_, type) => types.filter((other) => other < type).length,
    );

    const nodeCount = taskCount + 2 * types.length;
    this.next = new Int32Array(nodeCount);
    this.previous = new Int32Array(nodeCount);
    this.way = new Int32Array(nodeCount);
    this.nextWay = new Int32Array(nodeCount);
    this.legCost = new Int32Array(nodeCount);
    this.routeOf = new Int32Array(nodeCount).fill(UNROUTED);
    types.forEach((type, route) => {
      const start = this.startOf(route);
      const end = this.endOf(route);
      this.next[start] = end;
      this.previous[end] = start;
      this.way[start] = vehicleTypes[type].startWay;
      this.way[end] = this.nextWay[start] = vehicleTypes[type].endWay;
      this.routeOf[start] = this.routeOf[end] = route;
    });

    this.skipCost = skipCosts(problem);
    this.totalSkipCost = this.skipCost.reduce((total, cost) => total + cost, 0);
    this.unroutedCount = taskCount;
  }

  startOf(route: number): number {
    return this.problem.taskCount + 2 * route;
  }

  endOf(route: number): number {
    return this.problem.taskCount + 2 * route + 1;
  }

  /** An unused route of the type, or `UNROUTED` if all of its vehicles are out. */
  emptyRouteOf(type: number): number {
    const at = this.firstOfType[type] + this.usedOfType[type];
    return at < this.firstOfType[type + 1] ? this.fleetOrder[at] : UNROUTED;
  }

  insertAfter(before: number, task: number, way: number): void {
    const { next, previous, legCost } = this;
    const { cost, wayCount, demand, serviceCost } = this.problem;
    const route = this.routeOf[before];
    const after = next[before];
    const legIn = cost[this.way[before] * wayCount + way];
    const legOut = cost[way * wayCount + this.way[after]];
    this.cost += legIn + serviceCost[task] + legOut - legCost[before];
    legCost[before] = legIn;
    legCost[task] = legOut;
    next[before] = previous[after] = task;
    previous[task] = before;
    next[task] = after;
    this.nextWay[task] = this.way[after];
    this.way[task] = this.nextWay[before] = way;
    this.routeOf[task] = route;
    this.addLoad(route, demand[task]);
    this.totalSkipCost -= this.skipCost[task];
    this.unroutedCount--;
    if (this.size[route]++ === 0) this.changeUse(route, 1);
  }

  remove(task: number): void {
    const { next, previous, legCost, way } = this;
    const { cost, wayCount, demand, serviceCost } = this.problem;
    const route = this.routeOf[task];
    const before = previous[task];
    const after = next[task];
    const emptied = --this.size[route] === 0;
    const shortCut = emptied ? 0 : cost[way[before] * wayCount + way[after]];
    this.cost += shortCut - legCost[before] - serviceCost[task] - legCost[task];
    legCost[before] = shortCut;
    next[before] = after;
    previous[after] = before;
    this.nextWay[before] = way[after];
    this.routeOf[task] = UNROUTED;
    this.addLoad(route, -demand[task]);
    this.totalSkipCost += this.skipCost[task];
    this.unroutedCount++;
    if (emptied) this.changeUse(route, -1);
  }

  /** Reads the routes out of `next` and `way`, which may be copies kept from an earlier moment. */
  read(next: Int32Array, way: Int32Array): Omit<Solution, 'cost'> {
    const { taskCount } = this.problem;
    const served = new Uint8Array(taskCount);
    const routes: SolvedRoute[] = [];
    for (let route = 0; route < this.routeCount; route++) {
      const ways: number[] = [];
      for (let node = next[this.startOf(route)]; node < taskCount; node = next[node]) {
        ways.push(way[node]);
        served[node] = 1;
      }
      if (ways.length > 0) routes.push({ vehicleType: this.typeOf[route], ways });
    }
    const unserved = [...served.keys()].filter((task) => !served[task]);
    const skipCost = unserved.reduce((total, task) => total + this.skipCost[task], 0);
    return { routes, unserved, skipCost };
  }

  private addLoad(route: number, load: number): void {
    const room = this.room[route];
    this.overload += Math.max(load - room, 0) - Math.max(-room, 0);
    this.room[route] = room - load;
  }

  /** Moves a route across the boundary between its type's used and unused routes. */
  private changeUse(route: number, change: 1 | -1): void {
    const { fleetOrder } = this;
    const type = this.typeOf[route];
    const boundary = this.firstOfType[type] + this.usedOfType[type] - (change < 0 ? 1 : 0);
    fleetOrder[fleetOrder.indexOf(route, this.firstOfType[type])] = fleetOrder[boundary];
    fleetOrder[boundary] = route;
    this.usedOfType[type] += change;
    this.usedCount += change;
    this.cost += change * this.problem.vehicleTypes[type].fixedCost;
  }
}

/** Far above the cost of serving any task, and higher for a long street than for a short one. */
function skipCosts(problem: Problem): Float64Array {
  const { serviceCost, vehicleTypes, taskCount } = problem;
  const longestTrip = roundTripCosts(problem).reduce((a, b) => Math.max(a, b), 1);
  const longestService = serviceCost.reduce((a, b) => Math.max(a, b), 0);
  const dearestVehicle = Math.max(
    ...vehicleTypes.map(
      (type) => type.fixedCost + type.waitingCost * (type.shiftEnd - type.shiftStart),
    ),
  );
  const base = 10 * (longestTrip + longestService + dearestVehicle);
  const meanService = serviceCost.reduce((total, cost) => total + cost, 1) / taskCount;
  return Float64Array.from(serviceCost, (cost) => Math.round(base * (1 + cost / meanService)));
}
