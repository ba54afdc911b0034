import { sum } from '../../../base/collections';
import { timeSpansFor } from '../../evaluation/time-spans';
import type { TimeSpans } from '../../evaluation/time-spans';
import {
  capacityOf,
  demandOf,
  fleetSize,
  largestVehicleType,
  tasksOfModes,
} from '../../model/features';
import type { Problem, VehicleType } from '../../model/problem';
import { roundTripCosts } from '../../model/travel/round-trips';
import type { RouteList } from './route-list';

/**
 * Costs and checks routes held as plain arrays, as the thesis's heuristics and improvers see them:
 * with one kind of vehicle, one measure of load, windows and a shift. `fitToFleet` adds the other
 * rules.
 */
export class ClassicalEvaluator {
  readonly vehicleType: number;
  readonly vehicle: VehicleType;
  readonly capacity: number;
  // By mode.
  readonly taskOf: Int32Array;
  readonly demandOfMode: Int32Array;
  private readonly spans: TimeSpans | null;
  private readonly fleet: number;
  private readonly totalServiceCost: number;
  private surplusRouteCost: number | undefined;

  constructor(readonly problem: Problem) {
    const demand = demandOf(problem);
    this.vehicleType = largestVehicleType(problem);
    this.vehicle = problem.vehicleTypes[this.vehicleType];
    this.capacity = capacityOf(this.vehicle);
    this.taskOf = tasksOfModes(problem);
    this.demandOfMode = this.taskOf.map((task) => demand[task]);
    this.spans = timeSpansFor(problem, 0);
    this.fleet = fleetSize(problem);
    this.totalServiceCost = sum(problem.serviceCost);
  }

  leg(fromMode: number, toMode: number): number {
    return this.problem.cost[fromMode * this.problem.modeCount + toMode];
  }

  /** The mode at a position of the route, where the positions just off its ends are the depot. */
  modeAt(modes: number[], position: number): number {
    if (position < 0) return this.vehicle.startMode;
    return position < modes.length ? modes[position] : this.vehicle.endMode;
  }

  /** What is added by serving `mode` just before this position, its service cost aside. */
  detour(modes: number[], position: number, mode: number): number {
    const before = this.modeAt(modes, position - 1);
    const after = this.modeAt(modes, position);
    return this.leg(before, mode) + this.leg(mode, after) - this.leg(before, after);
  }

  /**
   * Of the route from `modes[from]` up to `modes[to]`: travel and the fixed cost. Service costs the
   * same on any route.
   */
  cost(modes: ArrayLike<number>, from = 0, to = modes.length): number {
    const { vehicle } = this;
    let total = vehicle.fixedCost;
    let previous = vehicle.startMode;
    for (let at = from; at < to; at++) {
      total += this.leg(previous, modes[at]);
      previous = modes[at];
    }
    return total + this.leg(previous, vehicle.endMode);
  }

  load(modes: ArrayLike<number>, from = 0, to = modes.length): number {
    let load = 0;
    for (let at = from; at < to; at++) load += this.demandOfMode[modes[at]];
    return load;
  }

  isOnTime(modes: ArrayLike<number>, from = 0, to = modes.length): boolean {
    return from === to || (this.spans?.routeFits(modes, from, to, this.vehicleType) ?? true);
  }

  /**
   * A whole plan's cost, plus a heavy charge for each route beyond the fleet. The charge falls with
   * the lightest load, which leads a search towards emptying that route.
   */
  score({ modes, starts, count }: RouteList): number {
    const { capacity, fleet } = this;
    let total = this.totalServiceCost;
    for (let route = 0; route < count; route++)
      total += this.cost(modes, starts[route], starts[route + 1]);
    if (count <= fleet) return total;
    let lightestLoad = capacity;
    for (let route = 0; route < count; route++)
      lightestLoad = Math.min(lightestLoad, this.load(modes, starts[route], starts[route + 1]));
    this.surplusRouteCost ??= 1 + sum(roundTripCosts(this.problem));
    return total + this.surplusRouteCost * (count - fleet + lightestLoad / (capacity + 1));
  }

  /** Puts the task where it is cheapest, if there is a place that keeps the limits. */
  insertCheapest(modes: number[], task: number): boolean {
    const { firstMode } = this.problem;
    const isEmpty = modes.length === 0;
    if (!isEmpty && this.load(modes) + this.demandOfMode[firstMode[task]] > this.capacity)
      return false;
    let [least, bestAt, bestMode] = [Infinity, 0, 0];
    for (let mode = firstMode[task]; mode < firstMode[task + 1]; mode++) {
      for (let at = 0; at <= modes.length; at++) {
        const detour = this.detour(modes, at, mode);
        if (detour >= least) continue;
        if (this.spans && !isEmpty && !this.isOnTime(modes.toSpliced(at, 0, mode))) continue;
        [least, bestAt, bestMode] = [detour, at, mode];
      }
    }
    if (least < Infinity) modes.splice(bestAt, 0, bestMode);
    return least < Infinity;
  }
}
