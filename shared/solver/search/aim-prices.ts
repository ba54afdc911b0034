import { sum } from '../../base/collections';
import { finishOf } from '../evaluation/route-figures';
import { byMode } from '../model/features';
import { NO_LIMIT } from '../model/problem';
import type { Problem, Solution } from '../model/problem';
import { aboveAnyTask } from '../model/skip-costs';

/** Makes plans comparable under a problem's aims, whichever stage or worker they come from. */
export class AimPrices {
  /** The problem to search: with times, and with the price of a vehicle among its fixed costs. */
  readonly problem: Problem;
  private readonly perVehicle: number;
  private readonly perUnitOfFinish: number;
  private readonly priced = new WeakMap<Solution, Solution>();

  constructor(given: Problem) {
    const { aims = [], modeCount, cost, serviceCost, taskCount } = given;
    const price = aboveAnyTask(given);
    this.perVehicle = aims.includes('vehicles') ? price : 0;
    // Where there are no times, a route takes as long as it costs.
    const timing = given.timing ?? {
      travel: cost,
      service: byMode(given, serviceCost),
      earliest: new Int32Array(modeCount),
      latest: new Int32Array(modeCount).fill(NO_LIMIT),
    };
    const vehicleTypes = given.vehicleTypes.map((type) => ({
      ...type,
      fixedCost: type.fixedCost + this.perVehicle,
    }));
    this.problem = { ...given, timing, vehicleTypes };
    // Finishing about ten tasks' time earlier outweighs what any task could cost, but never a
    // vehicle's price.
    const taskTime = Math.max(sum(timing.service) / taskCount, price / 1000);
    const share = this.perVehicle > 0 ? 1 / taskCount : 1;
    this.perUnitOfFinish = aims.includes('finish') ? (share * price) / taskTime / 10 : 0;
  }

  /** A plan for the given problem, as one for the problem to search. */
  toSearch(solution: Solution): Solution {
    return { ...solution, cost: solution.cost + this.perVehicle * solution.routes.length };
  }

  /**
   * The inverse of `toSearch`, which also puts the price of the vehicles and the finish in
   * `aimCost`.
   */
  add(solution: Solution): Solution {
    const known = this.priced.get(solution);
    if (known) return known;
    const vehicles = this.perVehicle * solution.routes.length;
    const finish =
      this.perUnitOfFinish > 0 ? this.perUnitOfFinish * finishOf(this.problem, solution) : 0;
    const result = {
      ...solution,
      cost: solution.cost - vehicles,
      aimCost: Math.round(vehicles + finish) + (solution.aimCost ?? 0),
    };
    this.priced.set(solution, result);
    return result;
  }
}
