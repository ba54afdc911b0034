import { Schedule } from '../evaluation/schedule';
import { solutionOf } from '../evaluation/snapshot';
import { oppositeModes, sumOfLegs } from '../model/features';
import { fleetOf } from '../model/fleet';
import type { Problem, Solution, SolvedRoute } from '../model/problem';
import { Subproblem, tasksOfRoutes } from '../model/subproblem';
import { asGiven } from '../moves/fit-to-fleet';

/** A longer route is polished only with moves that span no more visits than this. */
const MOST_SPANNED = 150;

/**
 * Leaves no route with a single move inside it that makes it cheaper: moving a visit, serving it
 * in its other mode, swapping two, or reversing a stretch. A search that is stopped early, or is
 * spread thinly over many routes, can leave such moves, and a driver sees them at once.
 */
export function polish(problem: Problem, solution: Solution): Solution {
  const tasks = tasksOfRoutes(problem, solution.routes);
  let { cost } = solution;
  const routes = solution.routes.map((route, at) => {
    const lockedCount =
      problem.start?.find(({ modes }) => modes[0] === route.modes[0])?.lockedCount ?? 0;
    const subproblem = new Subproblem(problem, tasks[at], fleetOf(problem, [route]));
    const polisher = new RoutePolisher(
      subproblem.problem,
      subproblem.inward([route])[0],
      lockedCount,
    );
    const before = polisher.best.cost;
    while (polisher.improve());
    cost += polisher.best.cost - before;
    return polisher.best.cost < before ? subproblem.outward(polisher.best).routes[0] : route;
  });
  return { ...solution, cost, routes };
}

class RoutePolisher {
  best: Solution;
  private modes: number[];
  private price: number;
  private readonly opposite: Int32Array;
  private readonly schedule: Schedule | null;

  constructor(
    private readonly problem: Problem,
    private readonly route: SolvedRoute,
    private readonly lockedCount: number,
  ) {
    this.opposite = oppositeModes(problem);
    this.schedule = problem.timing && new Schedule(problem, problem.timing);
    this.modes = route.modes;
    this.best = solutionOf(asGiven(problem, [route]));
    this.price = this.priceOf(route.modes, Infinity);
  }

  /** Makes every move that pays, in one pass, and says whether there was one. */
  improve(): boolean {
    const before = this.best;
    const count = this.modes.length;
    for (let first = this.lockedCount; first < count; first++) {
      for (let last = first; last < Math.min(count, first + MOST_SPANNED); last++)
        this.rearrangements(first, last).some((stretch) =>
          this.accept(this.modes.toSpliced(first, stretch.length, ...stretch)),
        );
    }
    return this.best !== before;
  }

  /** What one move can make of the modes from `first` to `last`, changing both of those places. */
  private rearrangements(first: number, last: number): number[][] {
    const turned = (mode: number): number => this.opposite.at(mode) ?? mode;
    const [head, tail] = [this.modes[first], this.modes[last]];
    if (first === last) return [[turned(head)]];
    const middle = this.modes.slice(first + 1, last);
    const reversed = [tail, ...middle.toReversed(), head];
    return [
      ...[head, turned(head)].map((mode) => [...middle, tail, mode]),
      ...[tail, turned(tail)].map((mode) => [mode, head, ...middle]),
      [tail, ...middle, head],
      reversed,
      reversed.map(turned),
    ];
  }

  private accept(modes: number[]): boolean {
    const price = this.priceOf(modes, this.price);
    if (price >= this.price) return false;
    const plan = asGiven(this.problem, [{ ...this.route, modes }]);
    const solution = solutionOf(plan);
    const isWhole = solution.routes[0].modes.length === modes.length;
    if (!isWhole || !plan.keepsEveryLimit() || solution.cost >= this.best.cost) return false;
    [this.modes, this.price, this.best] = [modes, price, solution];
    return true;
  }

  /** Travel and waiting, or Infinity if it is late or clearly not below the ceiling. */
  private priceOf(modes: number[], ceiling: number): number {
    const { problem, schedule } = this;
    const { vehicleType } = this.route;
    const travel = sumOfLegs(problem, problem.cost, { vehicleType, modes });
    if (travel >= ceiling || !schedule) return travel;
    const { excess, waiting } = schedule.work(modes, modes.length, vehicleType);
    return excess > 0 ? Infinity : travel + waiting * problem.vehicleTypes[vehicleType].waitingCost;
  }
}
