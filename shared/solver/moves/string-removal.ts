import { UNROUTED } from '../evaluation/linked-routes';
import type { WorkingPlan } from '../evaluation/working-plan';
import { hasRenewals, hasWindows } from '../model/features';
import { groupMatesOf } from '../model/groups';
import type { Neighbours } from '../model/neighbours';
import { SEARCH } from '../model/parameters';
import type { Random } from '../model/random';

/** Where there are few routes to take strings from, the strings must be longer than `usual`. */
export function longestString(usual: number, servedCount: number, routeCount: number): number {
  const { stringShare, soleStringLength } = SEARCH;
  const meanRouteSize = servedCount / (routeCount || 1);
  const longest = Math.max(usual, meanRouteSize * stringShare, soleStringLength / routeCount);
  return Math.max(Math.min(longest, meanRouteSize, soleStringLength), 1);
}

/** The ruin step of Christiaens and Vanden Berghe (2020): adjacent strings from several routes. */
export class StringRemoval {
  /** The first `count` are the tasks that now need a place. */
  readonly tasks: Int32Array;
  count = 0;
  /** The first `routeCount` are the routes that they came from. */
  readonly routes: Int32Array;
  routeCount = 0;
  // By route and by task: the number of the last ruin that took it.
  private readonly routeRuinedIn: Float64Array;
  private readonly taskListedIn: Float64Array;

  private readonly groupMates: number[][] | undefined;
  private readonly meanRemoved: number;
  private ruinCount = 0;

  constructor(
    private readonly plan: WorkingPlan,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {
    const needsRoom = hasWindows(plan.problem) && !hasRenewals(plan.problem);
    this.meanRemoved = needsRoom ? SEARCH.meanRemovedWithWindows : SEARCH.meanRemoved;
    this.groupMates =
      plan.problem.groups && groupMatesOf(plan.problem.groups, SEARCH.largestGroupRemoved);
    this.tasks = new Int32Array(plan.problem.taskCount);
    this.taskListedIn = new Float64Array(plan.problem.taskCount);
    this.routes = new Int32Array(plan.routes.routeCount);
    this.routeRuinedIn = new Float64Array(plan.routes.routeCount);
  }

  ruin(seed: number): void {
    const { routes } = this.plan;
    const { items, width } = this.neighbours;
    const maxLength = longestString(SEARCH.maxStringLength, routes.routedCount, routes.usedCount);
    const maxStrings = (4 * this.meanRemoved) / (1 + maxLength) - 1;
    const stringCount = 1 + this.random.below(maxStrings);
    let unservedLeft = SEARCH.maxUnservedRetried;
    this.ruinCount++;
    this.count = this.routeCount = 0;

    for (let rank = -1; rank < width && this.routeCount < stringCount; rank++) {
      const task = rank < 0 ? seed : items[seed * width + rank];
      const route = routes.routeOf[task];
      if (route === UNROUTED) {
        if (this.taskListedIn[task] !== this.ruinCount && unservedLeft-- > 0) this.list(task);
      } else if (this.routeRuinedIn[route] !== this.ruinCount) {
        this.routeRuinedIn[route] = this.ruinCount;
        this.routes[this.routeCount++] = route;
        const size = routes.size[route];
        // The chance falls with the size, so that long routes take no more of the time.
        if (rank < 0 && this.random.fraction() * size < SEARCH.wholeRouteRate)
          this.removeRoute(route);
        else this.removeString(task, size, maxLength);
      }
    }
    if (this.groupMates && this.random.fraction() < SEARCH.groupRemovalRate)
      this.removeAll(this.groupMates[seed]);
    this.plan.dropIdleRenewals();
    this.plan.refresh();
  }

  /** A group can change its route only if all of it is removed, since the rest would draw it back. */
  private removeAll(tasks: number[]): void {
    for (const task of tasks) {
      if (this.plan.routes.routeOf[task] === UNROUTED) continue;
      this.list(task);
      this.plan.remove(task);
    }
  }

  /** Only by removing a whole route can the search see that it does not pay, or is not needed. */
  private removeRoute(route: number): void {
    const { routes, problem } = this.plan;
    while (routes.size[route] > 0) {
      const visit = routes.next[routes.startOf(route)];
      if (visit < problem.taskCount) this.list(visit);
      this.plan.remove(visit);
    }
  }

  /** Removes a string around `task`. Some strings keep a block in their middle. */
  private removeString(task: number, routeSize: number, maxLength: number): void {
    const { random, plan } = this;
    const { next } = plan.routes;
    const { taskCount } = plan.problem;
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
        if (node < taskCount) this.list(node);
        if (node < taskCount || random.fraction() < SEARCH.renewalRemovalRate) plan.remove(node);
      }
      node = following;
    }
  }

  /** The first visit of a random stretch of route that has this length and includes `task`. */
  private startOfStretch(task: number, length: number): number {
    const { next, previous, visitCount } = this.plan.routes;
    // The stretch grows back by a random amount and then forwards, and back again if the route ends.
    let first = task;
    let size = 1;
    for (let back = this.random.below(length); back > 0 && previous[first] < visitCount; back--) {
      first = previous[first];
      size++;
    }
    for (let node = next[task]; size < length && node < visitCount; node = next[node]) size++;
    for (; size < length; size++) first = previous[first];
    return first;
  }

  private list(task: number): void {
    this.taskListedIn[task] = this.ruinCount;
    this.tasks[this.count++] = task;
  }
}
