import { distinct, sum, sumBy } from '../../base/collections';
import { modesOfTask, profileOffsetOf, tasksOfModes } from '../model/features';
import type { Problem, VehicleType } from '../model/problem';
import { addedOverload, LinkedRoutes, UNROUTED } from './linked-routes';
import { ANYWHERE, NO_MODE } from './rules/route-rule';
import type { RouteRule } from './rules/route-rule';
import { rulesFor } from './rules/rules-for';
import { Schedule } from './schedule';
import type { RouteTimes } from './schedule';

/** The excess of one breach of a rule that has no degrees, such as a missing skill. */
export const HARD_EXCESS = 10_000;
const ROUTE = 0;

export interface PricedInsertion {
  /** The new route is `route.toSpliced(index, 0, ...modes)`. */
  index: number;
  /** One of the task's modes, alone or with a renewal before or after it. */
  modes: number[];
  /** Where the task is in the new route. */
  taskIndex: number;
  addedCost: number;
  /** Exactly 0 if every rule's excess stays as it is. Negative if the task lessens it. */
  addedExcess: number;
}

/**
 * Prices one route, and insertions into it, by the rules that the search uses. The route may break
 * them. The problem needs matrices, of which only these legs are read: between consecutive visits,
 * to and from the task that is inserted, and to and from depots and renewals.
 */
export class RoutePricer {
  /** Travel, service, waiting, missed deadlines and the vehicle's fixed cost. Zero for an empty route. */
  readonly cost: number;
  /**
   * Exactly 0 if no rule is broken. Each rule's excess is divided by its `unit`, so 1 is about one
   * task's load too much, or one task's time too late.
   */
  readonly excess: number;
  private readonly vehicle: VehicleType;
  private readonly routes: LinkedRoutes;
  private readonly rules: RouteRule[];
  private readonly meanDemand: number;
  /** By index: the node after which an insertion at that index goes. */
  private readonly nodeBefore: number[];

  constructor(
    private readonly problem: Problem,
    private readonly vehicleType: number,
    private readonly modes: readonly number[],
  ) {
    if (problem.source) throw new Error('A route can be priced only in a problem with matrices.');
    this.vehicle = problem.vehicleTypes[vehicleType];
    const renewals = modes.filter((mode) => mode >= problem.firstMode[problem.taskCount]);
    const routes = new LinkedRoutes(forOneVehicle(problem, vehicleType, renewals), renewals.length);
    this.routes = routes;
    this.rules = rulesFor(routes, {}).filter((rule) => rule.countsAs !== 'aimCost');
    this.meanDemand = (sum(routes.demand) + 1) / Math.max(problem.taskCount, 1);
    this.nodeBefore = this.linkRoute();

    const barredRenewals = renewals.filter((mode) => !this.vehicle.renewalModes?.includes(mode));
    this.cost = routes.cost + sumBy(this.rules, (rule) => rule.totalCost);
    this.excess =
      routes.overload / this.meanDemand +
      barredRenewals.length * HARD_EXCESS +
      sumBy(this.rules, (rule) => scaled(rule, rule.totalExcess));
  }

  /**
   * Every place from `firstIndex` on, in each of the task's modes, and then its places on a trip of
   * its own after the last task, with each renewal that the vehicle may use.
   */
  insertions(task: number, firstIndex = 0): PricedInsertion[] {
    const { problem, routes, nodeBefore, vehicle } = this;
    if (routes.routeOf[task] !== UNROUTED) throw new Error(`Task ${task} is in the route already.`);
    const end = this.modes.length;
    const afterLastTask = nodeBefore.findLastIndex((node) => node < problem.taskCount);
    const found: PricedInsertion[] = [];
    const offer = (index: number, modes: number[], taskIndex = index): void => {
      if (index >= firstIndex)
        found.push({ index, modes, taskIndex, ...this.price(nodeBefore[index], task, modes) });
    };
    const ownModes = modesOfTask(problem, task);
    for (let index = 0; index <= end; index++) for (const mode of ownModes) offer(index, [mode]);
    for (const renewal of vehicle.renewalModes ?? []) {
      for (const mode of ownModes) {
        if (afterLastTask > 0) offer(afterLastTask, [renewal, mode], afterLastTask + 1);
        if (vehicle.endsEmpty) offer(end, [mode, renewal]);
      }
    }
    return found;
  }

  /** Of the route, or of the route with an insertion. Null if it is empty or the problem is untimed. */
  times(insertion?: Pick<PricedInsertion, 'index' | 'modes'>): RouteTimes | null {
    const { problem } = this;
    const modes = this.modes.toSpliced(insertion?.index ?? 0, 0, ...(insertion?.modes ?? []));
    if (!problem.timing || modes.length === 0) return null;
    return new Schedule(problem, problem.timing, modes.length).timesOf(modes, this.vehicleType);
  }

  /** Returns the route's start, and then the node of each visit. */
  private linkRoute(): number[] {
    const { routes, rules, problem } = this;
    const taskOf = tasksOfModes(problem);
    const nodes = [routes.startOf(ROUTE)];
    let renewal = problem.taskCount;
    for (const mode of this.modes) {
      const visit = taskOf.at(mode) ?? renewal++;
      if (routes.routeOf[visit] !== UNROUTED) throw new Error(`Task ${visit} is served twice.`);
      routes.insertAfter(nodes[nodes.length - 1], visit, mode);
      for (const rule of rules) rule.count(ROUTE, visit, 1);
      nodes.push(visit);
    }
    if (this.modes.length > 0) for (const rule of rules) rule.refresh(ROUTE, ANYWHERE);
    return nodes;
  }

  private price(
    before: number,
    task: number,
    modes: number[],
  ): Pick<PricedInsertion, 'addedCost' | 'addedExcess'> {
    const { routes, problem, vehicle } = this;
    const path = [routes.mode[before], ...modes, routes.nextMode[before]];
    const offset = profileOffsetOf(problem, vehicle);
    let addedCost = routes.serviceCost[task] - routes.legCost[before];
    if (this.modes.length === 0) addedCost += vehicle.fixedCost;
    for (let at = 1; at < path.length; at++)
      addedCost += problem.cost[offset + path[at - 1] * problem.modeCount + path[at]];
    let addedExcess = addedOverload(routes.demand[task], routes.room[ROUTE]) / this.meanDemand;

    // A rule gives one price, cost plus weighted excess, so it is asked at two weights.
    const [mode, thenMode = NO_MODE] = modes;
    for (const rule of this.rules) {
      rule.penalty.weight = 0;
      const cost = rule.priceInsertion(ROUTE, before, mode, thenMode, Infinity);
      rule.penalty.weight = 1;
      const costAndExcess = rule.priceInsertion(ROUTE, before, mode, thenMode, Infinity);
      addedCost += cost;
      addedExcess += scaled(rule, Math.round(costAndExcess - cost));
    }
    return { addedCost, addedExcess };
  }
}

function scaled({ unit }: RouteRule, excess: number): number {
  return unit > 0 ? excess / unit : excess * HARD_EXCESS;
}

/** The problem with a fleet of one, which may use the route's renewals even if its type may not. */
function forOneVehicle(problem: Problem, vehicleType: number, renewals: number[]): Problem {
  return {
    ...problem,
    vehicleTypes: problem.vehicleTypes.map((type, at) =>
      at === vehicleType
        ? { ...type, count: 1, renewalModes: distinct([...(type.renewalModes ?? []), ...renewals]) }
        : { ...type, count: 0 },
    ),
    // Nothing is left out here, and working out the true prices takes time.
    skipCost: new Float64Array(problem.taskCount),
  };
}
