import type { Neighbours } from '../neighbours';
import type { Random } from '../random';
import { UNROUTED } from './linked-routes';
import type { WorkingPlan } from './working-plan';

const NOWHERE = -1;

/**
 * Puts a task where it is cheapest. Most of the search's time is spent here, so the scans compare
 * only a lower bound, and leave the rules to `offer` for the few places that pass.
 */
export class Inserter {
  /** The cost matrix by destination, so that both legs of an insertion read along a row. */
  private readonly costInto: Int32Array;
  private bestBefore = NOWHERE;
  private bestWay = 0;

  /** A share `blinkRate` of good positions is overlooked, which varies the results. */
  constructor(
    private readonly plan: WorkingPlan,
    private readonly random: Random,
    private readonly blinkRate: number,
  ) {
    const { cost, wayCount, symmetric, firstWay, taskCount } = plan.problem;
    const ownTranspose = symmetric && firstWay[taskCount] === taskCount;
    this.costInto = ownTranspose ? cost : transposed(cost, wayCount);
  }

  /**
   * Tries the places beside the task's `count` nearest neighbours, and the ends of every route.
   * Returns false, and leaves the task out, if none is cheaper than `ceiling`.
   */
  insertNearby(task: number, neighbours: Neighbours, count: number, ceiling: number): boolean {
    this.begin();
    const besideNeighbours = this.scanNeighbours(task, neighbours, count, ceiling);
    this.scanEmptyRoutes(task, this.scanRouteEnds(task, besideNeighbours));
    return this.finish(task);
  }

  /** Tries every place in every route. */
  insertAnywhere(task: number, ceiling: number): boolean {
    const { routes, problem, refundable } = this.plan;
    this.begin();
    let best = ceiling;
    for (let route = 0; route < routes.routeCount; route++) {
      const floor = this.priceLoad(route, problem.demand[task]) - refundable[route];
      if (routes.size[route] === 0 || floor >= best) continue;
      const end = routes.endOf(route);
      for (let node = routes.startOf(route); node !== end; node = routes.next[node]) {
        best = this.tryPlace(task, node, floor, best);
      }
    }
    this.scanEmptyRoutes(task, best);
    return this.finish(task);
  }

  private begin(): void {
    this.plan.refresh();
    this.bestBefore = NOWHERE;
  }

  private finish(task: number): boolean {
    if (this.bestBefore === NOWHERE) return false;
    this.plan.insertAfter(this.bestBefore, task, this.bestWay);
    return true;
  }

  // Each scan takes the best price so far, and returns the best after it.

  private scanNeighbours(
    task: number,
    { items, width }: Neighbours,
    count: number,
    ceiling: number,
  ): number {
    const { routes, problem, refundable, loadPenalty } = this.plan;
    const { routeOf, previous, way, nextWay, legCost, room } = routes;
    const { cost, wayCount, firstWay } = problem;
    const { costInto } = this;
    const demand = problem.demand[task];
    const service = problem.serviceCost[task];
    const loadWeight = loadPenalty.weight;
    const wayFrom = firstWay[task];
    const wayEnd = firstWay[task + 1];
    let best = ceiling;
    for (let at = task * width, end = at + count; at < end; at++) {
      const neighbour = items[at];
      const route = routeOf[neighbour];
      if (route === UNROUTED) continue;
      const floor = addedOverload(demand, room[route]) * loadWeight - refundable[route];
      // A detour is seldom negative, so an overload this dear rules the route out.
      if (floor >= best) continue;
      const before = previous[neighbour];
      for (let own = wayFrom, row = own * wayCount; own < wayEnd; own++, row += wayCount) {
        const behind =
          service +
          costInto[row + way[neighbour]] +
          cost[row + nextWay[neighbour]] -
          legCost[neighbour];
        if (floor + behind < best) best = this.offer(neighbour, own, floor + behind, best);
        const ahead =
          service + costInto[row + way[before]] + cost[row + way[neighbour]] - legCost[before];
        if (floor + ahead < best) best = this.offer(before, own, floor + ahead, best);
      }
    }
    return best;
  }

  private scanRouteEnds(task: number, ceiling: number): number {
    const { routes, problem, refundable, loadPenalty } = this.plan;
    const { fleetOrder, firstOfType, usedOfType, previous, way, nextWay, legCost, room } = routes;
    const { cost, wayCount, firstWay, vehicleTypes, taskCount } = problem;
    const { costInto } = this;
    const demand = problem.demand[task];
    const service = problem.serviceCost[task];
    const loadWeight = loadPenalty.weight;
    let best = ceiling;
    for (let type = 0; type < vehicleTypes.length; type++) {
      for (let own = firstWay[task]; own < firstWay[task + 1]; own++) {
        const row = own * wayCount;
        const fromDepot = service + costInto[row + vehicleTypes[type].startWay];
        const toDepot = service + cost[row + vehicleTypes[type].endWay];
        for (let at = firstOfType[type], end = at + usedOfType[type]; at < end; at++) {
          const route = fleetOrder[at];
          const floor = addedOverload(demand, room[route]) * loadWeight - refundable[route];
          if (floor >= best) continue;
          const start = taskCount + 2 * route;
          const asFirst = fromDepot + cost[row + nextWay[start]] - legCost[start];
          if (floor + asFirst < best) best = this.offer(start, own, floor + asFirst, best);
          const last = previous[start + 1];
          const asLast = costInto[row + way[last]] + toDepot - legCost[last];
          if (floor + asLast < best) best = this.offer(last, own, floor + asLast, best);
        }
      }
    }
    return best;
  }

  private scanEmptyRoutes(task: number, ceiling: number): number {
    const { routes, problem } = this.plan;
    let best = ceiling;
    for (let type = 0; type < problem.vehicleTypes.length; type++) {
      const route = routes.emptyRouteOf(type);
      if (route === UNROUTED) continue;
      const floor =
        problem.vehicleTypes[type].fixedCost + this.priceLoad(route, problem.demand[task]);
      best = this.tryPlace(task, routes.startOf(route), floor, best);
    }
    return best;
  }

  private tryPlace(task: number, before: number, floor: number, ceiling: number): number {
    const { way, nextWay, legCost } = this.plan.routes;
    const { cost, wayCount, firstWay, serviceCost } = this.plan.problem;
    let best = ceiling;
    for (let own = firstWay[task]; own < firstWay[task + 1]; own++) {
      const row = own * wayCount;
      const detour =
        serviceCost[task] +
        this.costInto[row + way[before]] +
        cost[row + nextWay[before]] -
        legCost[before];
      if (floor + detour < best) best = this.offer(before, own, floor + detour, best);
    }
    return best;
  }

  private priceLoad(route: number, demand: number): number {
    return addedOverload(demand, this.plan.routes.room[route]) * this.plan.loadPenalty.weight;
  }

  /** Prices in full a place whose lower bound is below the best, and takes it if it still is. */
  private offer(before: number, way: number, lowerBound: number, best: number): number {
    const { rules, routes, refundable } = this.plan;
    let price = lowerBound;
    if (rules.length > 0) {
      const route = routes.routeOf[before];
      price += refundable[route];
      for (const rule of rules) price += rule.priceInsertion(route, before, way);
    }
    if (price >= best || this.random.fraction() < this.blinkRate) return best;
    this.bestBefore = before;
    this.bestWay = way;
    return price;
  }
}

function addedOverload(demand: number, room: number): number {
  return demand <= room ? 0 : room > 0 ? demand - room : demand;
}

function transposed(matrix: Int32Array, size: number): Int32Array {
  const result = new Int32Array(matrix.length);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      result[column * size + row] = matrix[row * size + column];
    }
  }
  return result;
}
