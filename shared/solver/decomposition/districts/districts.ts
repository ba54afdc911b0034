import { connectedSets, sumBy } from '../../../base/collections';
import {
  allTasks,
  capacityOf,
  demandOf,
  fleetSize,
  largestVehicleType,
} from '../../model/features';
import { groupsOfTask, tasksOfGroups } from '../../model/groups';
import { spareFleet } from '../../model/fleet';
import type { Problem, Solution, Timing } from '../../model/problem';
import { costTable } from '../../model/travel/tables';
import type { PlanBuilder } from '../../search/search-context';
import { dayOf, DistrictRoute, loadShare } from './district-route';
import { Partition } from './partition';

/** Until a district has been routed, it is taken to need this many times its tasks' service time. */
const FIRST_GUESS = 1.6;
/** Tasks that belong together are kept in one district, if they fill no more than this share of it. */
const MOST_CLUSTER_FILL = 0.15;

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
  private readonly positions: Float64Array;
  /** By their first: the tasks that no border may part. */
  private readonly clusters: Map<number, number[]>;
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
      Math.max(
        (FIRST_GUESS * timing.service[firstMode[task]] + 1) / dayOf(main),
        loadShare(main, load),
      ),
    );
    this.positions = positions;
    this.clusters = new Map(
      clustersOf(problem, this.tasks, this.fills).map((own) => [own[0], own]),
    );
    this.fewest = usesEveryVehicle ? main.count : 1;
  }

  /** How many there would be, each about so full, if the work came to `less` vehicles' less. */
  countAt(fill: number, less = 0): number {
    const wanted = Math.ceil((sumBy(this.tasks, (task) => this.fills[task]) - less) / fill);
    return Math.min(Math.max(wanted, this.fewest), fleetSize(this.problem));
  }

  /** Yields each district and its route, which the caller may shorten, and returns their solutions. */
  *draft(count: number): Generator<[tasks: number[], route: DistrictRoute], Solution[]> {
    const { problem, fills } = this;
    const results: Solution[] = [];
    for (const tasks of this.drawn(count)) {
      const route = new DistrictRoute(problem, tasks, typeFor(problem, tasks, results), this.build);
      yield [tasks, route];
      const correction = route.fill() / sumBy(tasks, (task) => fills[task]);
      for (const task of tasks) fills[task] *= correction;
      results.push(route.solution());
    }
    return results;
  }

  private drawn(count: number): number[][] {
    const { problem, clusters, fills } = this;
    if (clusters.size === 0) return [];
    const weights = new Float64Array(fills.length);
    for (const [first, tasks] of clusters) weights[first] = sumBy(tasks, (task) => fills[task]);
    return new Partition(problem, this.positions, weights)
      .into([...clusters.keys()], count)
      .map((firsts) => firsts.flatMap((first) => clusters.get(first) ?? []));
  }
}

function clustersOf({ groups }: Problem, tasks: number[], fills: Float64Array): number[][] {
  const isSmall = (own: number[]): boolean =>
    sumBy(own, (task) => fills[task]) <= MOST_CLUSTER_FILL;
  if (!groups) return tasks.map((task) => [task]);
  const small = new Set(
    [...tasksOfGroups(groups)].filter(([, own]) => isSmall(own)).map(([group]) => group),
  );
  return connectedSets(tasks, (task) =>
    groupsOfTask(groups, task).filter((group) => small.has(group)),
  ).flatMap((own) => (isSmall(own) ? [own] : own.map((task) => [task])));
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
