import { fleetSize, largestVehicleType, tasksOfWays } from './features';
import { roundTripCosts } from './travel/round-trips';
import type { Problem, VehicleType } from './problem';
import type { RouteList } from './route-list';

/** Judges a heuristic's routes by the true data. Lower is better. */
export class RouteScorer {
  private readonly vehicle: VehicleType;
  private readonly fleet: number;
  private readonly demandOfWay: Int32Array;
  private readonly totalServiceCost: number;
  private readonly surplusRouteCost: number;

  constructor(private readonly problem: Problem) {
    this.vehicle = problem.vehicleTypes[largestVehicleType(problem)];
    this.fleet = fleetSize(problem);
    this.demandOfWay = tasksOfWays(problem).map((task) => problem.demand[task]);
    this.totalServiceCost = problem.serviceCost.reduce((total, cost) => total + cost, 0);
    this.surplusRouteCost = roundTripCosts(problem).reduce((total, cost) => total + cost, 1);
  }

  /**
   * The routes' cost, plus a heavy charge for each one beyond the fleet. The charge falls with the
   * lightest load, which leads a search towards emptying that route.
   */
  score({ ways, starts, count }: RouteList): number {
    const { cost, wayCount } = this.problem;
    const { startWay, endWay, fixedCost, capacity } = this.vehicle;
    let total = this.totalServiceCost + count * fixedCost;
    let lightestLoad = capacity;
    for (let route = 0; route < count; route++) {
      let previous = startWay;
      let load = 0;
      for (let at = starts[route]; at < starts[route + 1]; at++) {
        total += cost[previous * wayCount + ways[at]];
        load += this.demandOfWay[ways[at]];
        previous = ways[at];
      }
      total += cost[previous * wayCount + endWay];
      lightestLoad = Math.min(lightestLoad, load);
    }
    if (count <= this.fleet) return total;
    return total + this.surplusRouteCost * (count - this.fleet + lightestLoad / (capacity + 1));
  }
}
