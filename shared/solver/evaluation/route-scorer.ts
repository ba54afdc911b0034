import {
  capacityOf,
  demandOf,
  fleetSize,
  largestVehicleType,
  tasksOfModes,
} from '../model/features';
import type { Problem, VehicleType } from '../model/problem';
import type { RouteList } from '../model/route-list';
import { roundTripCosts } from '../model/travel/round-trips';

/** Judges a heuristic's routes by the true data. Lower is better. */
export class RouteScorer {
  private readonly vehicle: VehicleType;
  private readonly fleet: number;
  private readonly demandOfMode: Int32Array;
  private readonly totalServiceCost: number;
  private readonly surplusRouteCost: number;

  constructor(private readonly problem: Problem) {
    this.vehicle = problem.vehicleTypes[largestVehicleType(problem)];
    this.fleet = fleetSize(problem);
    this.demandOfMode = tasksOfModes(problem).map((task) => demandOf(problem)[task]);
    this.totalServiceCost = problem.serviceCost.reduce((total, cost) => total + cost, 0);
    this.surplusRouteCost = roundTripCosts(problem).reduce((total, cost) => total + cost, 1);
  }

  /**
   * The routes' cost, plus a heavy charge for each one beyond the fleet. The charge falls with the
   * lightest load, which leads a search towards emptying that route.
   */
  score({ modes, starts, count }: RouteList): number {
    const { cost, modeCount } = this.problem;
    const { startMode, endMode, fixedCost } = this.vehicle;
    const capacity = capacityOf(this.vehicle);
    let total = this.totalServiceCost + count * fixedCost;
    let lightestLoad = capacity;
    for (let route = 0; route < count; route++) {
      let previous = startMode;
      let load = 0;
      for (let at = starts[route]; at < starts[route + 1]; at++) {
        total += cost[previous * modeCount + modes[at]];
        load += this.demandOfMode[modes[at]];
        previous = modes[at];
      }
      total += cost[previous * modeCount + endMode];
      lightestLoad = Math.min(lightestLoad, load);
    }
    if (count <= this.fleet) return total;
    return total + this.surplusRouteCost * (count - this.fleet + lightestLoad / (capacity + 1));
  }
}
