import { sumBy } from '../../../base/collections';
import { allTasks, capacityOf, demandOf, fleetSize, largestVehicleType } from '../../model/features';
import { spareFleet } from '../../model/fleet';
import type { Problem, Solution, Timing } from '../../model/problem';
import { costTable } from '../../model/travel/tables';
import type { PlanBuilder } from '../../search/search-context';
import { dayOf, DistrictRoute, loadShare } from './district-route';
import { Partition } from './partition';

/** Until a district has been routed, it is taken to need this many times its tasks' service time. */
const FIRST_GUESS = 1.6;

/**
 * Cuts tasks into districts of one shift each. How long a district takes is known only once it is
 * routed, so each draft weighs the tasks by what the last one found.
 */
export class Districts {
  /** Those that the largest vehicles may serve, and the rest. */
  readonly tasks: number[];
  readonly others: number[];
  /** By task: the share of a vehicle that it is thought to take. */
  private readonly fills: Float64Array;
  private readonly partition: Partition;
  private readonly fewest: number;

  constructor(
    private readonly problem: Problem,
    { timing, positions }: { timing: Timing; positions: Float64Array },
    usesEveryVehicle: boolean,
    private readonly build: PlanBuilder,
  ) {
    const { firstMode, barred, vehicleTypes } = problem;
    const mainType = largestVehicleType(problem);
    const main = vehicleTypes[mainType];
    const isMain = (task: number): boolean => !barred?.[task * vehicleTypes.length + mainType];
    this.tasks = allTasks(problem).filter(isMain);
    this.others = allTasks(problem).filter((task) => !isMain(task));
    this.fills = Float64Array.from(demandOf(problem), (load, task) =>
      Math.max((FIRST_GUESS * timing.service[firstMode[task]] + 1) / dayOf(main), loadShare(main, load)),
    );
    this.partition = new Partition(problem, positions, this.fills);
    this.fewest = usesEveryVehicle ? main.count : 1;
  }

  /** How many there would be, each about so full. */
  countAt(fill: number): number {
    const wanted = Math.ceil(sumBy(this.tasks, (task) => this.fills[task]) / fill);
    return Math.min(Math.max(wanted, this.fewest), fleetSize(this.problem));
  }

  /** Yields each district and its route, which the caller may shorten, and returns their solutions. */
  *draft(count: number): Generator<[tasks: number[], route: DistrictRoute], Solution[]> {
    const { problem, fills } = this;
    const results: Solution[] = [];
    for (const tasks of this.tasks.length > 0 ? this.partition.into(this.tasks, count) : []) {
      const route = new DistrictRoute(problem, tasks, typeFor(problem, tasks, results), this.build);
      yield [tasks, route];
      const correction = route.fill() / sumBy(tasks, (task) => fills[task]);
      for (const task of tasks) fills[task] *= correction;
      results.push(route.solution());
    }
    return results;
  }
}

/** Of the largest types that have a vehicle to spare, the one that starts nearest. */
function typeFor(problem: Problem, district: number[], done: Solution[]): number {
  const { vehicleTypes, firstMode } = problem;
  const { counts } = spareFleet(
    problem,
    done.flatMap(({ routes }) => routes),
  );
  const free = [...vehicleTypes.keys()].filter((type) => counts[type] > 0);
  if (free.length === 1) return free[0];
  const starts = Int32Array.from(vehicleTypes, ({ startMode }) => startMode);
  const costs = costTable(
    problem,
    starts,
    Int32Array.of(firstMode[district[district.length >> 1]]),
  );
  return free.sort(
    (a, b) => capacityOf(vehicleTypes[b]) - capacityOf(vehicleTypes[a]) || costs[a] - costs[b],
  )[0];
}

