import { timeSpansFor } from '../../evaluation/time-spans';
import type { TimeSpans } from '../../evaluation/time-spans';
import {
  capacityOf,
  demandOf,
  isReversible,
  largestVehicleType,
  oppositeModes,
  tasksOfModes,
} from '../../model/features';
import type { Problem } from '../../model/problem';
import type { RouteList } from '../routes/route-list';

const NONE = -1;

/** Routes that start as one task each and are joined end to end, as far as the rules allow. */
export class RouteMerger {
  /** By mode: the load of the route that its task ends, or infinity once the task lies inside one. */
  readonly endLoad: Float64Array;
  readonly capacity: number;
  private readonly taskOf: Int32Array;
  private readonly opposite: Int32Array;
  private readonly reversible: boolean;
  private readonly vehicleType: number;
  private readonly spans: TimeSpans | null;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly mode: Int32Array;
  // This, and the time spans, are kept up to date for the tasks at a route's ends only.
  private readonly otherEnd: Int32Array;

  constructor(private readonly problem: Problem) {
    const { taskCount } = problem;
    this.taskOf = tasksOfModes(problem);
    this.opposite = oppositeModes(problem);
    this.reversible = isReversible(problem);
    this.vehicleType = largestVehicleType(problem);
    this.capacity = capacityOf(problem.vehicleTypes[this.vehicleType]);
    this.spans = timeSpansFor(problem, taskCount + 1);
    this.endLoad = new Float64Array(this.taskOf.length);
    this.next = new Int32Array(taskCount);
    this.previous = new Int32Array(taskCount);
    this.mode = new Int32Array(taskCount);
    this.otherEnd = new Int32Array(taskCount);
  }

  reset(): void {
    const { taskCount, firstMode } = this.problem;
    const demand = demandOf(this.problem);
    for (let task = 0; task < taskCount; task++) {
      this.next[task] = this.previous[task] = NONE;
      this.mode[task] = firstMode[task];
      this.otherEnd[task] = task;
      this.setEndLoad(firstMode[task], demand[task]);
    }
  }

  /** Joins the route that can end with `fromMode` to the one that can start with `toMode`. */
  tryJoin(fromMode: number, toMode: number): boolean {
    const { next, previous, otherEnd, endLoad } = this;
    const from = this.taskOf[fromMode];
    const to = this.taskOf[toMode];
    const joinedLoad = endLoad[fromMode] + endLoad[toMode];
    if (joinedLoad > this.capacity || otherEnd[from] === to) return false;
    if (!this.canFace(from, fromMode, next, previous)) return false;
    if (!this.canFace(to, toMode, previous, next)) return false;
    if (this.spans && !this.joinSpans(this.spans, fromMode, toMode)) return false;

    const first = otherEnd[from];
    const last = otherEnd[to];
    if (next[from] !== NONE) this.reverse(from);
    if (previous[to] !== NONE) this.reverse(last);
    this.mode[from] = fromMode;
    this.mode[to] = toMode;
    next[from] = to;
    previous[to] = from;
    otherEnd[first] = last;
    otherEnd[last] = first;
    this.setEndLoad(fromMode, Infinity);
    this.setEndLoad(toMode, Infinity);
    this.setEndLoad(this.mode[first], joinedLoad);
    this.setEndLoad(this.mode[last], joinedLoad);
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
      for (let task = first; task !== NONE; task = this.next[task]) routes.add(this.mode[task]);
      routes.endRoute();
    }
  }

  private setEndLoad(mode: number, load: number): void {
    this.endLoad[mode] = this.endLoad[this.opposite[mode]] = load;
  }

  /**
   * Whether the task, served by `mode`, is at the `outward` end of its route or can be turned to
   * it.
   */
  private canFace(task: number, mode: number, outward: Int32Array, inward: Int32Array): boolean {
    if (outward[task] === NONE) return inward[task] === NONE || this.mode[task] === mode;
    return this.reversible && inward[task] === NONE && this.opposite[this.mode[task]] === mode;
  }

  /** Stores the joined route's span at both of its ends, if it is on time. */
  private joinSpans(spans: TimeSpans, fromMode: number, toMode: number): boolean {
    const from = this.taskOf[fromMode];
    const to = this.taskOf[toMode];
    const first = this.otherEnd[from];
    const last = this.otherEnd[to];
    const slots = spans.firstFreeSlot;
    const trial = slots + this.problem.taskCount;
    const head = first === from ? fromMode : slots + from;
    const tail = last === to ? toMode : slots + to;
    spans.join(trial, head, fromMode, toMode, tail);
    const firstMode = first === from ? fromMode : this.modeAtEnd(first, this.previous);
    const lastMode = last === to ? toMode : this.modeAtEnd(last, this.next);
    if (!spans.fitsShift(trial, firstMode, lastMode, this.vehicleType)) return false;
    spans.copy(slots + first, trial);
    spans.copy(slots + last, trial);
    return true;
  }

  /** The mode of an end task once its route is turned so that it is at the `outward` end. */
  private modeAtEnd(task: number, outward: Int32Array): number {
    return outward[task] === NONE ? this.mode[task] : this.opposite[this.mode[task]];
  }

  private reverse(first: number): void {
    const { next, previous, mode } = this;
    for (let task = first; task !== NONE; task = previous[task]) {
      const following = next[task];
      next[task] = previous[task];
      previous[task] = following;
      mode[task] = this.opposite[mode[task]];
    }
  }
}
