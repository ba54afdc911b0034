import { capacityOf, demandOf, largestVehicleType, tasksOfModes } from '../model/features';
import type { Problem, VehicleType } from '../model/problem';
import { timeSpansFor } from './time-spans';
import type { TimeSpans } from './time-spans';

/** Costs and checks whole routes, for the heuristics and improvers that hold them as plain arrays. */
export class RouteCheck {
  readonly vehicle: VehicleType;
  readonly capacity: number;
  readonly taskOf: Int32Array;
  private readonly demand: Int32Array;
  private readonly vehicleType: number;
  private readonly spans: TimeSpans | null;

  constructor(private readonly problem: Problem) {
    this.vehicleType = largestVehicleType(problem);
    this.vehicle = problem.vehicleTypes[this.vehicleType];
    this.capacity = capacityOf(this.vehicle);
    this.demand = demandOf(problem);
    this.taskOf = tasksOfModes(problem);
    this.spans = timeSpansFor(problem, 0);
  }

  leg(fromMode: number, toMode: number): number {
    return this.problem.cost[fromMode * this.problem.modeCount + toMode];
  }

  /** The way at a position of the route, where the positions just off its ends are the depot. */
  modeAt(modes: number[], position: number): number {
    if (position < 0) return this.vehicle.startMode;
    return position < modes.length ? modes[position] : this.vehicle.endMode;
  }

  /** What is added by serving `way` just before this position, its service cost aside. */
  detour(modes: number[], position: number, mode: number): number {
    const before = this.modeAt(modes, position - 1);
    const after = this.modeAt(modes, position);
    return this.leg(before, mode) + this.leg(mode, after) - this.leg(before, after);
  }

  /** Travel and the vehicle's fixed cost. Service costs the same on any route. */
  cost(modes: number[]): number {
    let total = this.vehicle.fixedCost;
    for (let at = 0; at <= modes.length; at++)
      total += this.leg(this.modeAt(modes, at - 1), this.modeAt(modes, at));
    return total;
  }

  demandAt(mode: number): number {
    return this.demand[this.taskOf[mode]];
  }

  load(modes: number[]): number {
    return modes.reduce((load, mode) => load + this.demandAt(mode), 0);
  }

  isOnTime(modes: number[]): boolean {
    return (
      modes.length === 0 ||
      (this.spans?.routeFits(modes, 0, modes.length, this.vehicleType) ?? true)
    );
  }

  /** Puts the task where it is cheapest, if there is a place that keeps the limits. */
  insertCheapest(modes: number[], task: number): boolean {
    const { firstMode } = this.problem;
    const isEmpty = modes.length === 0;
    if (!isEmpty && this.load(modes) + this.demand[task] > this.capacity) return false;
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
