import { tasksOfModes } from '../../model/features';
import type { Problem, Solution, SolvedRoute } from '../../model/problem';
import type { Random } from '../../model/random';

/** Routes that still need the `missing` tasks put in. */
export interface Child {
  routes: SolvedRoute[];
  missing: number[];
  /** The tasks around which it is most likely to need repair. Never none. */
  disturbed: number[];
}

const NONE = -1;
/** A route's claim to be given next is varied by up to this factor. */
const BLUR = 1.5;

/** Crosses two plans by exchanging routes, after Nagata and Kobayashi (2010). */
export class RouteExchange {
  private readonly taskOf: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.taskOf = tasksOfModes(problem);
  }

  /**
   * Up to `most` of the donor's routes replace as many of the receiver's, those that they overlap
   * most. Null if the plans group the tasks alike.
   */
  cross(receiver: Solution, donor: Solution, most: number): Child | null {
    const { taskOf } = this;
    const given = this.choose(receiver, donor, 1 + this.random.below(most));
    if (given.length === 0) return null;
    const givenTasks = new Set(given.flatMap(({ modes }) => modes.map((mode) => taskOf[mode])));
    const rests = receiver.routes
      .map((route) => {
        const modes = route.modes.filter((mode) => !givenTasks.has(taskOf[mode]));
        return { route: { ...route, modes }, share: modes.length / route.modes.length };
      })
      .sort((a, b) => a.share - b.share);
    const broken = rests.filter(({ share }) => share < 1);
    const dropped = broken.slice(0, given.length);
    const tasksOf = (some: typeof rests): number[] =>
      some.flatMap(({ route }) => route.modes.map((mode) => taskOf[mode]));
    const kept = rests.slice(dropped.length).filter(({ share }) => share > 0);
    const disturbed = tasksOf(broken);
    return {
      routes: [...given, ...kept.map(({ route }) => route)],
      missing: [...tasksOf(dropped), ...receiver.unserved.filter((task) => !givenTasks.has(task))],
      disturbed: disturbed.length > 0 ? disturbed : [...givenTasks],
    };
  }

  /** The first is any that the receiver lacks. Each further one does most to finish off the routes that those have broken. */
  private choose(receiver: Solution, donor: Solution, wanted: number): SolvedRoute[] {
    const { taskOf, random } = this;
    const [ownRoute, donorRoute] = [this.routesByTask(receiver), this.routesByTask(donor)];
    const lacking = [...donor.routes.keys()].filter((route) => {
      const { modes } = donor.routes[route];
      const own = ownRoute[taskOf[modes[0]]];
      if (own === NONE || receiver.routes[own].modes.length !== modes.length) return true;
      return modes.some((mode) => ownRoute[taskOf[mode]] !== own);
    });
    const chosen: number[] = [];
    const claims = new Float64Array(donor.routes.length);
    let next = lacking.at(random.below(lacking.length)) ?? NONE;
    while (next !== NONE && chosen.push(next) < wanted) {
      for (const mode of donor.routes[next].modes) {
        const own = ownRoute[taskOf[mode]];
        const mates = own === NONE ? [] : receiver.routes[own].modes;
        for (const mate of mates)
          if (donorRoute[taskOf[mate]] !== NONE)
            claims[donorRoute[taskOf[mate]]] += 1 / mates.length;
      }
      const drawn = claims.map((claim, route) =>
        chosen.includes(route)
          ? 0
          : (claim / donor.routes[route].modes.length) * random.between(1, BLUR),
      );
      const strongest = Math.max(...drawn);
      next = strongest > 0 ? drawn.indexOf(strongest) : NONE;
    }
    return chosen.map((route) => donor.routes[route]);
  }

  private routesByTask({ routes }: Solution): Int32Array {
    const routeOf = new Int32Array(this.problem.taskCount).fill(NONE);
    routes.forEach(({ modes }, route) => {
      for (const mode of modes) routeOf[this.taskOf[mode]] = route;
    });
    return routeOf;
  }
}
