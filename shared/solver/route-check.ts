import { largestVehicleType, tasksOfWays } from './features';
import type { Problem, VehicleType } from './problem';
import { timeSpansFor } from './time-spans';
import type { TimeSpans } from './time-spans';

/** Costs and checks whole routes, for the heuristics and improvers that hold them as plain arrays. */
export class RouteCheck {
  readonly vehicle: VehicleType;
  readonly taskOf: Int32Array;
  private readonly vehicleType: number;
  private readonly spans: TimeSpans | null;

  constructor(private readonly problem: Problem) {
    this.vehicleType = largestVehicleType(problem);
    this.vehicle = problem.vehicleTypes[this.vehicleType];
    this.taskOf = tasksOfWays(problem);
    this.spans = timeSpansFor(problem, 0);
  }

  leg(fromWay: number, toWay: number): number {
    return this.problem.cost[fromWay * this.problem.wayCount + toWay];
  }

  /** The way at a position of the route, where the positions just off its ends are the depot. */
  wayAt(ways: number[], position: number): number {
    if (position < 0) return this.vehicle.startWay;
    return position < ways.length ? ways[position] : this.vehicle.endWay;
  }

  /** What is added by serving `way` just before this position, its service cost aside. */
  detour(ways: number[], position: number, way: number): number {
    const before = this.wayAt(ways, position - 1);
    const after = this.wayAt(ways, position);
    return this.leg(before, way) + this.leg(way, after) - this.leg(before, after);
  }

  /** Travel and the vehicle's fixed cost. Service costs the same on any route. */
  cost(ways: number[]): number {
    let total = this.vehicle.fixedCost;
    for (let at = 0; at <= ways.length; at++)
      total += this.leg(this.wayAt(ways, at - 1), this.wayAt(ways, at));
    return total;
  }

  demandOf(way: number): number {
    return this.problem.demand[this.taskOf[way]];
  }

  load(ways: number[]): number {
    return ways.reduce((load, way) => load + this.demandOf(way), 0);
  }

  isOnTime(ways: number[]): boolean {
    return (
      ways.length === 0 || (this.spans?.routeFits(ways, 0, ways.length, this.vehicleType) ?? true)
    );
  }

  /** Puts the task where it is cheapest, if there is a place that keeps the limits. */
  insertCheapest(ways: number[], task: number): boolean {
    const { firstWay, demand } = this.problem;
    const isEmpty = ways.length === 0;
    if (!isEmpty && this.load(ways) + demand[task] > this.vehicle.capacity) return false;
    let [least, bestAt, bestWay] = [Infinity, 0, 0];
    for (let way = firstWay[task]; way < firstWay[task + 1]; way++) {
      for (let at = 0; at <= ways.length; at++) {
        const detour = this.detour(ways, at, way);
        if (detour >= least) continue;
        if (this.spans && !isEmpty && !this.isOnTime(ways.toSpliced(at, 0, way))) continue;
        [least, bestAt, bestWay] = [detour, at, way];
      }
    }
    if (least < Infinity) ways.splice(bestAt, 0, bestWay);
    return least < Infinity;
  }
}
