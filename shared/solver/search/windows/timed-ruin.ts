import type { Neighbours } from '../../model/neighbours';
import { SEARCH, WINDOW_SEARCH } from '../../model/parameters';
import type { Random } from '../../model/random';
import { LEAVES, LEG, MODE, NEXT_DUE, RECORD, UNROUTED } from './timed-routes';
import type { TimedRoutes } from './timed-routes';

/** The changes that come before tasks are put back. Each says whether its routes are still on time. */
export class TimedRuin {
  /** The first `count` are the tasks that now need a place. */
  readonly tasks: Int32Array;
  count = 0;
  /** By route: the number of the last ruin that took a string from it. */
  private readonly ruinedIn: Float64Array;
  private ruinCount = 0;
  private readonly tail: Int32Array;

  constructor(
    private readonly routes: TimedRoutes,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {
    this.tasks = new Int32Array(routes.problem.taskCount);
    this.tail = new Int32Array(routes.problem.taskCount);
    this.ruinedIn = new Float64Array(routes.size.length);
  }

  /** Removes adjacent strings from several routes, after Christiaens and Vanden Berghe (2020). */
  removeStrings(seed: number): boolean {
    const { routes, random } = this;
    const { items, width } = this.neighbours;
    const { meanRemoved, maxStringLength } = WINDOW_SEARCH;
    let left = 1 + random.below((4 * meanRemoved) / (1 + maxStringLength) - 1);
    let isOnTime = true;
    this.ruinCount++;
    this.count = 0;
    for (let rank = -1; rank < width && left > 0; rank++) {
      const task = rank < 0 ? seed : items[seed * width + rank];
      const route = routes.routeOf[task];
      if (route === UNROUTED || this.ruinedIn[route] === this.ruinCount) continue;
      this.ruinedIn[route] = this.ruinCount;
      left--;
      const size = routes.size[route];
      const isWhole = rank < 0 && random.fraction() * size < WINDOW_SEARCH.wholeRouteRate;
      const length = isWhole ? size : 1 + random.below(Math.min(size, maxStringLength));
      if (!this.removeString(task, length)) isOnTime = false;
    }
    return isOnTime;
  }

  /** Follows the task with a neighbour and the rest of that one's route, if that adds no more than `allowance`. */
  exchangeTails(task: number, allowance: number): boolean {
    const { routes } = this;
    const { records, routeOf } = routes;
    const { cost, modeCount } = routes.problem;
    const { travel } = routes.timing;
    const { items, width } = this.neighbours;
    const one = routes.placeOf(task);
    const first = this.random.below(WINDOW_SEARCH.exchangeNeighbours);
    const end = Math.min(first + WINDOW_SEARCH.exchangeNeighbours, width);
    for (let rank = first; rank < end; rank++) {
      const neighbour = items[task * width + rank];
      if (routeOf[neighbour] === routeOf[task]) continue;
      const other = routes.placeOf(neighbour) - RECORD;
      const over = records[one + MODE] * modeCount + records[other + RECORD + MODE];
      const back = records[other + MODE] * modeCount + records[one + RECORD + MODE];
      const suits =
        records[one + LEAVES] + travel[over] <= records[other + NEXT_DUE] &&
        records[other + LEAVES] + travel[back] <= records[one + NEXT_DUE] &&
        cost[over] + cost[back] - records[one + LEG] - records[other + LEG] <= allowance;
      if (suits && this.loadsAllow(one, other)) return this.swapTails(one, other);
    }
    return true;
  }

  private loadsAllow(one: number, other: number): boolean {
    const { routes } = this;
    const gained = this.loadAfter(other) - this.loadAfter(one);
    const most = routes.capacity * (1 + WINDOW_SEARCH.repairableOverload);
    return (
      routes.load[routes.routeAt(one)] + gained <= most &&
      routes.load[routes.routeAt(other)] - gained <= most
    );
  }

  private loadAfter(before: number): number {
    const { routes } = this;
    let load = 0;
    for (let place = routes.lastOf(routes.routeAt(before)); place > before; place -= RECORD)
      load += routes.demand[routes.records[place + MODE]];
    return load;
  }

  private swapTails(one: number, other: number): boolean {
    const { routes, tail } = this;
    const { records, size } = routes;
    const routeOfOne = routes.routeAt(one);
    const routeOfOther = routes.routeAt(other);
    const given = (routes.lastOf(routeOfOne) - one) / RECORD;
    const taken = (routes.lastOf(routeOfOther) - other) / RECORD;
    routes.open(routeOfOne);
    routes.open(routeOfOther);
    for (let at = 1; at <= given; at++) tail[at - 1] = records[one + at * RECORD + MODE];
    for (let at = 1; at <= taken; at++)
      records[one + at * RECORD + MODE] = records[other + at * RECORD + MODE];
    for (let at = 1; at <= given; at++) records[other + at * RECORD + MODE] = tail[at - 1];
    const isOneOnTime = routes.resize(routeOfOne, size[routeOfOne] + taken - given);
    return routes.resize(routeOfOther, size[routeOfOther] + given - taken) && isOneOnTime;
  }

  /** Some strings keep a block in their middle. */
  private removeString(task: number, length: number): boolean {
    const { routes, random } = this;
    const { records, routeOf, taskOf } = routes;
    const route = routeOf[task];
    const size = routes.size[route];
    let kept = 0;
    if (length > 1 && length < size && random.fraction() < SEARCH.splitRate) {
      kept = 1;
      while (length + kept < size && random.fraction() > SEARCH.splitEndRate) kept++;
    }
    const keptFrom = kept > 0 ? 1 + random.below(length - 1) : length;
    const start = routes.startOf(route);
    const position = (routes.placeOf(task) - start) / RECORD;
    const lowest = Math.max(position - (length + kept) + 1, 1);
    const highest = Math.min(position, size - (length + kept) + 1);
    const first = lowest + random.below(highest - lowest + 1);
    routes.open(route);
    let filled = first;
    for (let at = 0; first + at <= size; at++) {
      const mode = records[start + (first + at) * RECORD + MODE];
      if (at < keptFrom || (at >= keptFrom + kept && at < length + kept))
        routeOf[(this.tasks[this.count++] = taskOf[mode])] = UNROUTED;
      else records[start + filled++ * RECORD + MODE] = mode;
    }
    return routes.resize(route, size - length);
  }
}
