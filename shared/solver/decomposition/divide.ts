import { sumBy } from '../../base/collections';
import { fleetOf, spareFleet } from '../model/fleet';
import type { Fleet } from '../model/fleet';
import { SEARCH } from '../model/parameters';
import type { Problem, Solution } from '../model/problem';
import type { Random } from '../model/random';
import { tasksOfRoutes } from '../model/subproblem';
import { costsFrom } from '../model/travel/round-trips';

/** Neighbouring routes, with the unserved tasks among them and a share of the spare vehicles. */
export interface Area {
  routes: number[];
  unserved: number[];
  /** Those that may move. A `Divider` gives all of the routes' tasks, in order, and then the unserved. */
  tasks: number[];
  fleet: Fleet;
}

export interface AreaSize {
  tasks: number;
  /** A plan has at most one area for every this many routes. */
  routes: number;
  /** An area has at least this many routes, however long they are. */
  leastRoutes: number;
  /** An area may be this many times its size, if none of the plan is then left over. */
  stretch: number;
}

/** Cuts a plan into areas that can be searched separately, differently each time. */
export class Divider {
  private readonly timesSearched: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    private readonly size: AreaSize,
  ) {
    this.timesSearched = new Int32Array(problem.taskCount);
  }

  /** At most `wanted` areas. They cover the whole plan unless it is too large for that. */
  divide(plan: Solution, wanted: number): Area[] {
    const { problem } = this;
    const count = Math.max(Math.min(wanted, Math.floor(plan.routes.length / this.size.routes)), 1);
    // An unserved task goes with the rest as if it were a route of its own.
    const groups = [...tasksOfRoutes(problem, plan.routes), ...plan.unserved.map((task) => [task])];
    const spare = spareFleet(problem, plan.routes);
    const { tasks: largest, leastRoutes, stretch } = this.size;
    let free = [...groups.keys()];
    const areas: Area[] = [];
    for (let left = count; left > 0 && free.length > 0; left--) {
      const evenShare = sumBy(free, (group) => groups[group].length) / left;

      const size = evenShare < stretch * largest ? evenShare : largest;
      const nearestFirst = this.nearestFirst(free, groups);
      let taken = 0;
      for (
        let tasks = 0;
        taken < free.length && tasks + groups[nearestFirst[taken]].length / 2 <= size;
      ) {
        tasks += groups[nearestFirst[taken++]].length;
      }
      const own = nearestFirst.slice(0, Math.max(taken, leastRoutes));
      free = nearestFirst.slice(own.length);
      const routes = own.filter((group) => group < plan.routes.length);
      const unserved = own
        .filter((group) => group >= plan.routes.length)
        .map((group) => groups[group][0]);
      const tasks = [...routes.flatMap((route) => groups[route]), ...unserved];
      for (const task of tasks) this.timesSearched[task]++;
      const fleet = fleetOf(
        problem,
        routes.map((route) => plan.routes[route]),
      );
      lend(spare, fleet, left, this.random);
      areas.push({ routes, unserved, tasks, fleet });
    }
    return areas;
  }

  /** By their mean distance from a task in the group that has been searched least. */
  private nearestFirst(free: number[], groups: number[][]): number[] {
    const meanOver = (group: number, values: ArrayLike<number>): number =>
      sumBy(groups[group], (task) => values[task]) / groups[group].length;
    const neglect = free.map(
      (group) => meanOver(group, this.timesSearched) + this.random.fraction(),
    );
    const first = groups[free[neglect.indexOf(neglect.reduce((a, b) => Math.min(a, b)))]];
    const costs = costsFrom(this.problem, first[this.random.below(first.length)]);
    return free
      .map((group) => ({
        group,
        cost: meanOver(group, costs) * (1 + SEARCH.areaBlur * this.random.fraction()),
      }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ group }) => group);
  }
}

/** Moves a `shares`th of the spare vehicles into a fleet, rounding at random. */
export function lend(spare: Fleet, fleet: Fleet, shares: number, random: Random): void {
  const shareOf = (vehicles: number): number =>
    Math.floor((vehicles + random.below(shares)) / shares);
  spare.counts.map(shareOf).forEach((lent, type) => {
    fleet.counts[type] += lent;
    spare.counts[type] -= lent;
  });
  const routes = shareOf(spare.maxRoutes);
  fleet.maxRoutes += routes;
  spare.maxRoutes -= routes;
}
