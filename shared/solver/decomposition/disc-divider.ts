import { tasksOfModes } from '../model/features';
import { fleetOf, spareFleet } from '../model/fleet';
import { selectNearest } from '../model/neighbours';
import type { Problem, Solution } from '../model/problem';
import type { Random } from '../model/random';
import { costsFrom } from '../model/travel/round-trips';
import { lend } from './divide';
import type { Area } from './divide';

/** A disc is centred on the least searched of this many random tasks. */
const CENTRES_DRAWN = 8;

/**
 * As `Divider`, for a plan that serves every task. An area is the tasks nearest to one, with every
 * route that has any of them, of which a `DiscProblem` fixes the rest.
 */
export class DiscDivider {
  private readonly timesSearched: Int32Array;
  private readonly taskOf: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    private readonly size: number,
  ) {
    this.timesSearched = new Int32Array(problem.taskCount);
    this.taskOf = tasksOfModes(problem);
  }

  /** At most `wanted` areas, no two with the same route. */
  divide(plan: Solution, wanted: number): Area[] {
    const { problem, random, timesSearched, taskOf } = this;
    const routeOf = new Int32Array(problem.taskCount);
    plan.routes.forEach(({ modes }, route) => {
      for (const mode of modes) routeOf[taskOf[mode]] = route;
    });
    const spare = spareFleet(problem, plan.routes);
    const areas: Area[] = [];
    let free = routeOf.map((_, task) => task);
    for (let left = wanted; left > 0 && free.length > 0; left--) {
      const tasks = this.discAmong(free);
      for (const task of tasks) timesSearched[task]++;
      const routes = new Set(tasks.map((task) => routeOf[task]));
      if (left > 1) free = free.filter((task) => !routes.has(routeOf[task]));
      const fleet = fleetOf(
        problem,
        [...routes].map((route) => plan.routes[route]),
      );
      lend(spare, fleet, left, random);
      areas.push({ routes: [...routes], unserved: [], tasks, fleet });
    }
    return areas;
  }

  private discAmong(free: Int32Array): number[] {
    const { random, timesSearched } = this;
    const centre = Array.from(
      { length: CENTRES_DRAWN },
      () => free[random.below(free.length)],
    ).reduce((one, other) => (timesSearched[other] < timesSearched[one] ? other : one));
    const costs = costsFrom(this.problem, centre);
    const nearest = new Int32Array(Math.min(this.size, free.length));
    selectNearest(
      new Float64Array(free).map((task) => costs[task]),
      nearest,
    );
    return Array.from(nearest, (at) => free[at]);
  }
}
