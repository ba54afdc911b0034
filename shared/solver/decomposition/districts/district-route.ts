import { sum, sumBy } from '../../../base/collections';
import { workOfRoutes } from '../../evaluation/route-figures';
import { solutionOf } from '../../evaluation/snapshot';
import type { Budget } from '../../model/budget';
import { capacityOf, demandOf } from '../../model/features';
import { fleetOf } from '../../model/fleet';
import { NO_LIMIT } from '../../model/problem';
import type { Problem, Solution, SolvedRoute, VehicleType } from '../../model/problem';
import type { Random } from '../../model/random';
import { Subproblem } from '../../model/subproblem';
import { planFrom } from '../../moves/fit-to-fleet';
import { Annealing } from '../../search/annealing';
import { calibrationFor } from '../../search/calibration';
import { coolingFor } from '../../search/cooling';
import type { PlanBuilder } from '../../search/search-context';

export function dayOf({ shiftStart, shiftEnd, maxDuration, break: rest }: VehicleType): number {
  return Math.max(Math.min(shiftEnd - shiftStart, maxDuration) - (rest?.duration ?? 0), 1);
}

export function loadShare(vehicle: VehicleType, load: number): number {
  return vehicle.renewalModes ? 0 : load / Math.max(capacityOf(vehicle), 1);
}

/** One vehicle's way through a whole district, however long that takes. */
export class DistrictRoute {
  private readonly subproblem: Subproblem;
  private readonly vehicle: VehicleType;
  private tour: Solution;

  constructor(
    whole: Problem,
    tasks: number[],
    private readonly vehicleType: number,
    build: PlanBuilder,
  ) {
    this.subproblem = new Subproblem(whole, tasks, fleetOf(whole, [{ vehicleType, modes: [] }]));
    const { loads, vehicleTypes } = this.subproblem.problem;
    this.vehicle = vehicleTypes[vehicleType];
    const capacities = loads.map(() => NO_LIMIT);
    const unlimited = this.withVehicles({ capacities, renewalModes: undefined, endsEmpty: false });
    this.tour = build({ ...unlimited, timing: null });
    if (this.vehicle.renewalModes)
      this.tour = solutionOf(
        planFrom({ ...this.withVehicles({}), timing: null }, this.routes()).working,
      );
  }

  /** Anneals it alone, which is far quicker than among its neighbours. It yields between slices of time. */
  *shorten(budget: Budget, random: Random): Generator {
    const { renewalModes, capacities } = this.vehicle;
    const problem = this.withVehicles({
      ...{ shiftEnd: NO_LIMIT, maxDuration: NO_LIMIT, break: undefined },
      capacities: renewalModes ? capacities : capacities.map(() => NO_LIMIT),
    });
    const iterations = budget.iterationsLeft();
    const { working } = planFrom(problem, this.routes());
    const annealing = new Annealing(
      working,
      random,
      calibrationFor(problem, solutionOf(working), iterations),
    );
    yield* annealing.run(budget, coolingFor(iterations / problem.taskCount));
    this.tour = annealing.best.read();
  }

  /** The share of a vehicle that the whole district would take, whether or not it fits. */
  fill(): number {
    const { problem } = this.subproblem;
    const { tour, vehicle } = this;
    const [work = 1] = tour.routes.length > 0 ? workOfRoutes(problem, tour) : [];
    const leftOut = sumBy(
      tour.unserved,
      (task) => problem.timing?.service[problem.firstMode[task]] ?? 0,
    );
    return Math.max((work + leftOut) / dayOf(vehicle), loadShare(vehicle, sum(demandOf(problem))));
  }

  /** As much of it as keeps every limit. */
  solution(): Solution {
    const { subproblem } = this;
    return subproblem.outward(solutionOf(planFrom(subproblem.problem, this.routes()).working));
  }

  private routes(): SolvedRoute[] {
    return [
      { vehicleType: this.vehicleType, modes: this.tour.routes.flatMap(({ modes }) => modes) },
    ];
  }

  private withVehicles(changes: Partial<VehicleType>): Problem {
    const { problem } = this.subproblem;
    return {
      ...problem,
      vehicleTypes: problem.vehicleTypes.map((type) => ({ ...type, ...changes })),
    };
  }
}
