import type { Neighbours } from '../neighbours';
import type { Random } from '../random';
import { UNROUTED } from './linked-routes';
import { SEARCH } from './parameters';
import type { WorkingPlan } from './working-plan';

/** The ruin step of Christiaens and Vanden Berghe (2020): adjacent strings from several routes. */
export class StringRemoval {
  /** The first `count` are the tasks that now need a place. */
  readonly tasks: Int32Array;
  count = 0;
  private readonly routeRuinedIn: Float64Array;
  private readonly taskListedIn: Float64Array;
  private round = 0;

  constructor(
    private readonly plan: WorkingPlan,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {
    this.tasks = new Int32Array(plan.problem.taskCount);
    this.taskListedIn = new Float64Array(plan.problem.taskCount);
    this.routeRuinedIn = new Float64Array(plan.routes.routeCount);
  }

  ruin(seed: number): void {
    const { routes, problem } = this.plan;
    const { items, width } = this.neighbours;
    const meanRouteSize = (problem.taskCount - routes.unroutedCount) / (routes.usedCount || 1);
    const maxLength = Math.min(SEARCH.maxStringLength, Math.max(meanRouteSize, 1));
    const maxStrings = (4 * SEARCH.meanRemoved) / (1 + maxLength) - 1;
    let stringsLeft = 1 + this.random.below(maxStrings);
    let unservedLeft = SEARCH.maxUnservedRetried;
    this.round++;
    this.count = 0;

    for (let rank = -1; rank < width && stringsLeft > 0; rank++) {
      const task = rank < 0 ? seed : items[seed * width + rank];
      const route = routes.routeOf[task];
      if (route === UNROUTED) {
        if (this.taskListedIn[task] !== this.round && unservedLeft-- > 0) this.list(task);
      } else if (this.routeRuinedIn[route] !== this.round) {
        this.routeRuinedIn[route] = this.round;
        this.removeString(task, routes.size[route], maxLength);
        stringsLeft--;
      }
    }
  }

  /** Removes a string around `task`. Half of the strings keep a block in their middle. */
  private removeString(task: number, routeSize: number, maxLength: number): void {
    const { random } = this;
    const { next } = this.plan.routes;
    const length = 1 + random.below(Math.min(routeSize, maxLength));
    let kept = 0;
    if (length > 1 && length < routeSize && random.fraction() < SEARCH.splitRate) {
      kept = 1;
      while (length + kept < routeSize && random.fraction() > SEARCH.splitEndRate) kept++;
    }
    const keptFrom = kept > 0 ? 1 + random.below(length - 1) : length;
    let node = this.startOfStretch(task, length + kept);
    for (let at = 0; at < length + kept; at++) {
      const following = next[node];
      if (at < keptFrom || at >= keptFrom + kept) {
        this.plan.remove(node);
        this.list(node);
      }
      node = following;
    }
  }

  /** The first task of a random stretch of route that has this length and includes `task`. */
  private startOfStretch(task: number, length: number): number {
    const { next, previous } = this.plan.routes;
    const { taskCount } = this.plan.problem;
    let ahead = 0;
    for (let node = next[task]; node < taskCount && ahead < length - 1; node = next[node]) ahead++;
    let behind = 0;
    for (
      let node = previous[task];
      node < taskCount && behind < length - 1;
      node = previous[node]
    ) {
      behind++;
    }
    const leastBack = length - 1 - ahead;
    let first = task;
    for (let back = leastBack + this.random.below(behind - leastBack + 1); back > 0; back--) {
      first = previous[first];
    }
    return first;
  }

  private list(task: number): void {
    this.taskListedIn[task] = this.round;
    this.tasks[this.count++] = task;
  }
}
