import { isReversible, largestVehicleType, oppositeWays, tasksOfWays } from '../features';
import type { Problem } from '../problem';
import type { RouteList } from '../route-list';
import { timeSpansFor } from '../time-spans';
import type { TimeSpans } from '../time-spans';

const NONE = -1;

/** Routes that start as one task each and are joined end to end, as far as the rules allow. */
export class RouteMerger {
  /** By way: the load of the route that its task ends, or infinity once the task lies inside one. */
  readonly endLoad: Float64Array;
  readonly capacity: number;
  private readonly taskOf: Int32Array;
  private readonly opposite: Int32Array;
  private readonly reversible: boolean;
  private readonly vehicleType: number;
  private readonly spans: TimeSpans | null;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly way: Int32Array;
  // This, and the time spans, are kept up to date for the tasks at a route's ends only.
  private readonly otherEnd: Int32Array;

  constructor(private readonly problem: Problem) {
    const { taskCount } = problem;
    this.taskOf = tasksOfWays(problem);
    this.opposite = oppositeWays(problem);
    this.reversible = isReversible(problem);
    this.vehicleType = largestVehicleType(problem);
    this.capacity = problem.vehicleTypes[this.vehicleType].capacity;
    this.spans = timeSpansFor(problem, taskCount + 1);
    this.endLoad = new Float64Array(this.taskOf.length);
    this.next = new Int32Array(taskCount);
    this.previous = new Int32Array(taskCount);
    this.way = new Int32Array(taskCount);
    this.otherEnd = new Int32Array(taskCount);
  }

  reset(): void {
    const { taskCount, firstWay, demand } = this.problem;
    for (let task = 0; task < taskCount; task++) {
      this.next[task] = this.previous[task] = NONE;
      this.way[task] = firstWay[task];
      this.otherEnd[task] = task;
      this.setEndLoad(firstWay[task], demand[task]);
    }
  }

  /** Joins the route that can end with `fromWay` to the one that can start with `toWay`. */
  tryJoin(fromWay: number, toWay: number): boolean {
    const { next, previous, otherEnd, endLoad } = this;
    const from = this.taskOf[fromWay];
    const to = this.taskOf[toWay];
    const joinedLoad = endLoad[fromWay] + endLoad[toWay];
    if (joinedLoad > this.capacity || otherEnd[from] === to) return false;
    if (!this.canFace(from, fromWay, next, previous)) return false;
    if (!this.canFace(to, toWay, previous, next)) return false;
    if (this.spans && !this.joinSpans(this.spans, fromWay, toWay)) return false;

    const first = otherEnd[from];
    const last = otherEnd[to];
    if (next[from] !== NONE) this.reverse(from);
    if (previous[to] !== NONE) this.reverse(last);
    this.way[from] = fromWay;
    this.way[to] = toWay;
    next[from] = to;
    previous[to] = from;
    otherEnd[first] = last;
    otherEnd[last] = first;
    this.setEndLoad(fromWay, Infinity);
    this.setEndLoad(toWay, Infinity);
    this.setEndLoad(this.way[first], joinedLoad);
    this.setEndLoad(this.way[last], joinedLoad);
    return true;
  }

  /** For a task at one end of its route. */
  otherEndOf(task: number): number {
    return this.otherEnd[task];
  }

  writeTo(routes: RouteList): void {
    routes.clear();
    for (let first = 0; first < this.problem.taskCount; first++) {
      if (this.previous[first] !== NONE) continue;
      for (let task = first; task !== NONE; task = this.next[task]) routes.add(this.way[task]);
      routes.endRoute();
    }
  }

  private setEndLoad(way: number, load: number): void {
    this.endLoad[way] = this.endLoad[this.opposite[way]] = load;
  }

  /** Whether the task, served by `way`, is at the `outward` end of its route or can be turned to it. */
  private canFace(task: number, way: number, outward: Int32Array, inward: Int32Array): boolean {
    if (outward[task] === NONE) return inward[task] === NONE || this.way[task] === way;
    return this.reversible && inward[task] === NONE && this.opposite[this.way[task]] === way;
  }

  /** Stores the joined route's span at both of its ends, if it is on time. */
  private joinSpans(spans: TimeSpans, fromWay: number, toWay: number): boolean {
    const from = this.taskOf[fromWay];
    const to = this.taskOf[toWay];
    const first = this.otherEnd[from];
    const last = this.otherEnd[to];
    const slots = spans.firstFreeSlot;
    const trial = slots + this.problem.taskCount;
    const head = first === from ? fromWay : slots + from;
    const tail = last === to ? toWay : slots + to;
    spans.join(trial, head, fromWay, toWay, tail);
    const firstWay = first === from ? fromWay : this.wayAtEnd(first, this.previous);
    const lastWay = last === to ? toWay : this.wayAtEnd(last, this.next);
    if (!spans.fitsShift(trial, firstWay, lastWay, this.vehicleType)) return false;
    spans.copy(slots + first, trial);
    spans.copy(slots + last, trial);
    return true;
  }

  /** The way of an end task once its route is turned so that it is at the `outward` end. */
  private wayAtEnd(task: number, outward: Int32Array): number {
    return outward[task] === NONE ? this.way[task] : this.opposite[this.way[task]];
  }

  private reverse(first: number): void {
    const { next, previous, way } = this;
    for (let task = first; task !== NONE; task = previous[task]) {
      const following = next[task];
      next[task] = previous[task];
      previous[task] = following;
      way[task] = this.opposite[way[task]];
    }
  }
}
