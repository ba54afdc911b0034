import { addedOverload, UNROUTED } from '../evaluation/linked-routes';
import type { WorkingPlan } from '../evaluation/working-plan';
import { profileCount } from '../model/features';
import type { Neighbours } from '../model/neighbours';
import type { Random } from '../model/random';
import { BestInsertion } from './best-insertion';
import { costsAlone, transposed } from './insertion-tables';
import { JoiningPrices } from './joining-prices';

/** Where `insertNearby` looks. */
export interface InsertionScope {
  neighbours: Neighbours;
  neighbourCount: number;
  /** How many routes have their ends tried, in turn, besides the ruined ones. */
  routeCount: number;
}

/**
 * Puts a task where it is cheapest. Most of the search's time is spent here, so the scans compare
 * only a lower bound, and leave the rules to `BestInsertion` for the few places that pass.
 * Each scan takes the best price so far, and returns the best after it.
 */
export class Inserter {
  private readonly bestInsertion: BestInsertion;
  private readonly joining: JoiningPrices;
  private readonly cost: Int32Array;
  /** The cost matrix by destination, so that both legs of an insertion read along a row. */
  private readonly costInto: Int32Array;

  private readonly alone: Float64Array;
  private turn = 0;

  /** A share `blinkRate` of good positions is overlooked, which varies the results. */
  constructor(
    private readonly plan: WorkingPlan,
    random: Random,
    blinkRate: number,
  ) {
    const { cost, modeCount, symmetric, firstMode, taskCount } = plan.problem;
    const ownTranspose = symmetric && firstMode[taskCount] === taskCount;
    this.cost = cost;
    this.costInto = ownTranspose ? cost : transposed(cost, modeCount, profileCount(plan.problem));
    this.alone = costsAlone(plan.problem);
    this.joining = new JoiningPrices(plan);
    this.bestInsertion = new BestInsertion(plan, random, blinkRate);
  }

  /**
   * Tries the places beside the task's neighbours and beside renewals, and the ends of some routes,
   * the first `ruinedCount` of `ruined` among them. Returns false, and leaves the task out, if none
   * is cheaper than `ceiling`.
   */
  insertNearby(
    task: number,
    scope: InsertionScope,
    ruined: Int32Array,
    ruinedCount: number,
    ceiling: number,
  ): boolean {
    const { routes, problem, renewalsEnd } = this.plan;
    this.joining.takeUp(task);
    let best = ceiling;
    for (let own = problem.firstMode[task]; own < problem.firstMode[task + 1]; own++) {
      best = this.scanNeighbours(task, own, scope, best);
    }
    for (let at = 0; at < ruinedCount; at++) best = this.scanEnds(task, ruined[at], best);
    for (let left = Math.min(scope.routeCount, routes.usedCount); left > 0; left--) {
      if (++this.turn >= routes.usedCount) this.turn = 0;
      best = this.scanEnds(task, routes.usedRoutes[this.turn], best);
    }
    for (let renewal = problem.taskCount; renewal < renewalsEnd; renewal++) {
      if (routes.routeOf[renewal] === UNROUTED) continue;
      const floor = this.floorOf(task, routes.routeOf[renewal]);
      if (floor >= best) continue;
      best = this.tryPlace(task, routes.previous[renewal], floor, best);
      best = this.tryPlace(task, renewal, floor, best);
    }
    if (best > this.alone[task]) this.scanEmptyRoutes(task, best);
    return this.bestInsertion.settle(task);
  }

  /** Tries every place in every route. */
  insertAnywhere(task: number, ceiling: number): boolean {
    const { routes } = this.plan;
    this.joining.takeUp(task);
    let best = ceiling;
    for (let route = 0; route < routes.routeCount; route++) {
      if (routes.size[route] === 0) continue;
      const floor = this.floorOf(task, route);
      if (floor >= best) continue;
      const end = routes.endOf(route);
      for (let node = routes.startOf(route); node !== end; node = routes.next[node]) {
        best = this.tryPlace(task, node, floor, best);
      }
    }
    this.scanEmptyRoutes(task, best);
    return this.bestInsertion.settle(task);
  }

  /** Tries one place only. */
  insertAfter(before: number, task: number, ceiling: number): boolean {
    this.joining.takeUp(task);
    this.tryPlace(task, before, this.floorOf(task, this.plan.routes.routeOf[before]), ceiling);
    return this.bestInsertion.settle(task);
  }

  private scanNeighbours(
    task: number,
    own: number,
    scope: InsertionScope,
    ceiling: number,
  ): number {
    const { routes, refundable } = this.plan;
    const { routeOf, previous, mode, nextMode, legCost, room, profileOffset } = routes;
    const { cost, costInto, bestInsertion, joining } = this;
    const { items, width } = scope.neighbours;
    const demand = routes.demand[task];
    const service = routes.serviceCost[task];
    const { weight } = this.plan.loadPenalty;
    const ownRow = own * this.plan.problem.modeCount;
    let best = ceiling;
    for (let at = task * width, end = at + scope.neighbourCount; at < end; at++) {
      const neighbour = items[at];
      const route = routeOf[neighbour];
      if (route === UNROUTED) continue;
      let floor = addedOverload(demand, room[route]) * weight - refundable[route];
      if (joining.hasRules) floor += joining.of(route);
      // A detour is seldom negative, so an overload this dear rules the route out.
      if (floor >= best) continue;
      const row = profileOffset[route] + ownRow;
      const before = previous[neighbour];
      const behind =
        service +
        costInto[row + mode[neighbour]] +
        cost[row + nextMode[neighbour]] -
        legCost[neighbour];
      if (floor + behind < best) best = bestInsertion.offer(neighbour, own, floor + behind, best);
      const ahead =
        service + costInto[row + mode[before]] + cost[row + mode[neighbour]] - legCost[before];
      if (floor + ahead < best) best = bestInsertion.offer(before, own, floor + ahead, best);
    }
    return best;
  }

  private scanEnds(task: number, route: number, ceiling: number): number {
    const { routes } = this.plan;
    const floor = this.floorOf(task, route);
    if (floor >= ceiling) return ceiling;
    const best = this.tryPlace(task, routes.startOf(route), floor, ceiling);
    return this.tryPlace(task, routes.previous[routes.endOf(route)], floor, best);
  }

  private scanEmptyRoutes(task: number, ceiling: number): void {
    const { routes, problem } = this.plan;

    let best = ceiling;
    for (let type = 0; type < problem.vehicleTypes.length; type++) {
      const route = routes.emptyRouteOf(type);
      if (route === UNROUTED) continue;
      best = this.tryPlace(task, routes.startOf(route), this.floorOf(task, route), best);
    }
  }

  private tryPlace(task: number, before: number, floor: number, ceiling: number): number {
    const { mode, nextMode, legCost, profileOffset, routeOf, serviceCost } = this.plan.routes;
    const { modeCount, firstMode } = this.plan.problem;
    let best = ceiling;
    for (let own = firstMode[task]; own < firstMode[task + 1]; own++) {
      const row = profileOffset[routeOf[before]] + own * modeCount;
      const legs = this.costInto[row + mode[before]] + this.cost[row + nextMode[before]];
      const detour = serviceCost[task] + legs - legCost[before];
      if (floor + detour < best) best = this.bestInsertion.offer(before, own, floor + detour, best);
    }
    return best;
  }

  /** The least that the route could charge for the task, its detour aside. */
  private floorOf(task: number, route: number): number {
    const { routes, problem, loadPenalty, refundable } = this.plan;
    const overload = addedOverload(routes.demand[task], routes.room[route]);
    let floor = overload * loadPenalty.weight - refundable[route];
    if (this.joining.hasRules) floor += this.joining.of(route);
    if (routes.size[route] > 0) return floor;
    if (!routes.mayOpenRoute()) return Infinity;
    return floor + problem.vehicleTypes[routes.typeOf[route]].fixedCost;
  }
}
