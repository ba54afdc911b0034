import { byMode, profileOffsetOf } from '../model/features';
import { NO_LIMIT } from '../model/problem';
import type { Break, Problem, SolvedRoute, Timing } from '../model/problem';
import { TimeSpans } from './time-spans';

/** Empty if the route needs no break. */
type BreakPlace = Pick<SolvedRoute, 'breakAfter' | 'breakBefore'>;

export interface RouteTimes extends BreakPlace {
  /** The soonest time to set out that causes no needless waiting. */
  departure: number;
  /** By visit: when its service starts. */
  starts: number[];
  end: number;
}

/** The best timing of one whole route, with its break and its trips' release times. */
export class Schedule {
  // The results of the last `work`.
  excess = 0;
  waiting = 0;
  /** The soonest that the vehicle can be home. */
  finish = 0;
  private departure = 0;
  /** The place in the route, from 1, of the visit where the break is taken. Zero if there is none. */
  private breakAt = 0;
  private isBreakOnArrival = false;
  private readonly spans: TimeSpans;
  private readonly release: Int32Array | null;
  private readonly firstSite: number;
  // Slots. Add a position to `onFrom` for the span of the route from there on.
  private readonly head: number;
  private readonly trial: number;
  /** The route up to the end of a break on arrival. */
  private readonly rested: number;
  private readonly pause: number;
  private readonly onFrom: number;

  /** Unless told otherwise, it has room for every task with a renewal after it. */
  constructor(
    private readonly problem: Problem,
    private readonly timing: Timing,
    mostVisits = 2 * problem.taskCount,
  ) {
    this.spans = new TimeSpans(problem, timing, mostVisits + 5);
    this.release = problem.release ? byMode(problem, problem.release) : null;
    this.firstSite = problem.firstMode[problem.taskCount];
    this.head = this.spans.firstFreeSlot;
    this.trial = this.head + 1;
    this.pause = this.head + 2;
    this.rested = this.head + 3;
    this.onFrom = this.head + 4;
  }

  /** Takes the first `count` of `modes`. The least excess wins, and then the least waiting. */
  work(modes: ArrayLike<number>, count: number, type: number): this {
    const { spans, head, trial, onFrom } = this;
    const vehicle = this.problem.vehicleTypes[type];
    const profileOffset = profileOffsetOf(this.problem, vehicle);
    const firstRelease = this.summariseTails(modes, count, type, profileOffset);
    spans.copy(head, spans.shiftSlot(type));
    if (firstRelease > 0) this.pauseAfter(head, head, firstRelease, NO_LIMIT, 0);
    this.excess = Infinity;
    if (vehicle.break) {
      this.tryBreaks(modes, count, type, vehicle.break);
    } else {
      spans.join(trial, head, vehicle.startMode, modes[0], onFrom, profileOffset);
      this.consider(type, 0);
    }
    return this;
  }

  /** Of the last `work`. */
  breakPlace(): BreakPlace {
    if (this.breakAt === 0) return {};
    return this.isBreakOnArrival ? { breakBefore: this.breakAt } : { breakAfter: this.breakAt };
  }

  /** The best timing, by the clock: unlike in a time span, a late visit delays all that follow. */
  timesOf(modes: number[], type: number): RouteTimes {
    const { problem, release, firstSite } = this;
    const { travel, service, earliest } = this.timing;
    const vehicle = problem.vehicleTypes[type];
    const profileOffset = profileOffsetOf(problem, vehicle);
    const drive = (from: number, to: number): number =>
      travel[profileOffset + from * problem.modeCount + to];
    const releaseFrom = (index: number): number =>
      release ? this.releaseFrom(release, modes, index, modes.length) : 0;
    const place = this.work(modes, modes.length, type).breakPlace();
    const { earliest: breakFrom = 0, duration = 0 } = vehicle.break ?? {};
    const afterBreak = (time: number): number => Math.max(time, breakFrom) + duration;
    const departure = Math.max(this.departure, releaseFrom(0));
    let time = departure;
    let previous = vehicle.startMode;
    const starts = modes.map((mode, at) => {
      time += drive(previous, mode);
      if (at + 1 === place.breakBefore) time = afterBreak(time);
      const start = Math.max(time, earliest[mode]);
      time = start + service[mode];
      if (at + 1 === place.breakAfter) time = afterBreak(time);
      if (mode >= firstSite) time = Math.max(time, releaseFrom(at + 1));
      previous = mode;
      return start;
    });
    return { departure, starts, ...place, end: time + drive(previous, vehicle.endMode) };
  }

  /** Returns the release time of the first trip. */
  private summariseTails(
    modes: ArrayLike<number>,
    count: number,
    type: number,
    profileOffset: number,
  ): number {
    const { spans, onFrom, trial, release } = this;
    spans.copy(onFrom + count, spans.shiftSlot(type));
    let following = this.problem.vehicleTypes[type].endMode;
    let tripRelease = 0;
    for (let at = count - 1; at >= 0; at--) {
      const mode = modes[at];
      const waitsForGoods = mode >= this.firstSite && tripRelease > 0;
      if (waitsForGoods) this.pauseAfter(trial, mode, tripRelease, NO_LIMIT, 0);
      spans.join(
        onFrom + at,
        waitsForGoods ? trial : mode,
        mode,
        following,
        onFrom + at + 1,
        profileOffset,
      );
      if (release) tripRelease = mode >= this.firstSite ? 0 : Math.max(tripRelease, release[mode]);
      following = mode;
    }
    return tripRelease;
  }

  private tryBreaks(modes: ArrayLike<number>, count: number, type: number, rest: Break): void {
    const { spans, head, trial, rested, pause, onFrom, release } = this;
    const vehicle = this.problem.vehicleTypes[type];
    const profileOffset = profileOffsetOf(this.problem, vehicle);
    // No break is needed by a route that is home in time for it, or that sets out after it.
    spans.join(trial, head, vehicle.startMode, modes[0], onFrom, profileOffset);
    this.pauseAfter(trial, trial, 0, rest.latest, 0);
    if (this.consider(type, 0)) return;
    this.pauseAfter(trial, head, rest.earliest + rest.duration, NO_LIMIT, 0);
    spans.join(trial, trial, vehicle.startMode, modes[0], onFrom, profileOffset);
    if (this.consider(type, 0)) return;

    for (let at = 0; at < count; at++) {
      const mode = modes[at];
      const previous = at === 0 ? vehicle.startMode : modes[at - 1];
      spans.set(pause, rest.duration, rest.earliest, rest.latest);
      spans.join(rested, head, previous, mode, pause, profileOffset);
      spans.join(head, head, previous, mode, mode, profileOffset);
      const isTooLate = spans.finish(head) - rest.latest > this.excess;
      const goods =
        release && mode >= this.firstSite ? this.releaseFrom(release, modes, at + 1, count) : 0;
      this.pauseAfter(trial, head, rest.earliest, rest.latest, rest.duration);
      if (goods > 0) {
        this.pauseAfter(trial, trial, goods, NO_LIMIT, 0);
        this.pauseAfter(head, head, goods, NO_LIMIT, 0);
      }
      spans.join(
        trial,
        trial,
        mode,
        at + 1 < count ? modes[at + 1] : vehicle.endMode,
        onFrom + at + 1,
        profileOffset,
      );
      if (this.consider(type, at + 1)) return;
      spans.follow(trial, rested, 0, onFrom + at);
      if (this.consider(type, at + 1, true) || isTooLate) return;
    }
  }

  private releaseFrom(
    release: Int32Array,
    modes: ArrayLike<number>,
    from: number,
    count: number,
  ): number {
    let latest = 0;
    for (let at = from; at < count && modes[at] < this.firstSite; at++) {
      latest = Math.max(latest, release[modes[at]]);
    }
    return latest;
  }

  private pauseAfter(
    target: number,
    first: number,
    from: number,
    to: number,
    duration: number,
  ): void {
    this.spans.set(this.pause, duration, from, to);
    this.spans.follow(target, first, 0, this.pause);
  }

  /** Keeps the trial if it is the best so far, and says whether nothing could be better. */
  private consider(type: number, breakAt: number, isOnArrival = false): boolean {
    const excess = this.spans.excess(this.trial, type);
    const waiting = this.spans.waiting(this.trial);
    const departure = this.spans.start(this.trial);
    // A crew that works streets sets out on time, rather than late so as to reach its break sooner.
    const leavesOnTime = this.problem.isArcRouting === true;
    const isSooner = leavesOnTime && waiting === this.waiting && departure < this.departure;
    if (excess < this.excess || (excess === this.excess && (waiting < this.waiting || isSooner))) {
      this.excess = excess;
      this.waiting = waiting;
      this.breakAt = breakAt;
      this.isBreakOnArrival = isOnArrival;
      this.departure = departure;
      this.finish = this.spans.finish(this.trial);
    }
    const isOnTime = !leavesOnTime || departure <= this.problem.vehicleTypes[type].shiftStart;
    return excess === 0 && waiting === 0 && isOnTime;
  }
}
