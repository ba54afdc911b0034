import { byMode, profileOffsetOf } from '../model/features';
import { NO_LIMIT } from '../model/problem';
import type { Break, Problem, Timing } from '../model/problem';
import { TimeSpans } from './time-spans';

export interface RouteTimes {
  /** The soonest time to set out that causes no needless waiting. */
  departure: number;
  /** By visit: when its service starts. */
  starts: number[];
  /** How many visits come before the break. Zero if the route needs none. */
  breakAfter: number;
  end: number;
}

/** The best timing of one whole route, with its break and its trips' release times. */
export class Schedule {
  // The results of the last `work`.
  excess = 0;
  waiting = 0;
  /** How many visits come before the break. Zero if the route needs none. */
  breakAfter = 0;
  /** The soonest that the vehicle can be home. */
  finish = 0;
  private departure = 0;
  private readonly spans: TimeSpans;
  private readonly release: Int32Array | null;
  private readonly firstSite: number;
  // Slots. Add a position to `onFrom` for the span of the route from there on.
  private readonly head: number;
  private readonly trial: number;
  private readonly pause: number;
  private readonly onFrom: number;

  /** Unless told otherwise, it has room for every task with a renewal after it. */
  constructor(
    private readonly problem: Problem,
    private readonly timing: Timing,
    mostVisits = 2 * problem.taskCount,
  ) {
    this.spans = new TimeSpans(problem, timing, mostVisits + 4);
    this.release = problem.release ? byMode(problem, problem.release) : null;
    this.firstSite = problem.firstMode[problem.taskCount];
    this.head = this.spans.firstFreeSlot;
    this.trial = this.head + 1;
    this.pause = this.head + 2;
    this.onFrom = this.head + 3;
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
    const { breakAfter } = this.work(modes, modes.length, type);
    const departure = Math.max(this.departure, releaseFrom(0));
    let time = departure;
    let previous = vehicle.startMode;
    const starts = modes.map((mode, at) => {
      const start = Math.max(time + drive(previous, mode), earliest[mode]);
      time = start + service[mode];
      if (vehicle.break && at + 1 === breakAfter)
        time = Math.max(time, vehicle.break.earliest) + vehicle.break.duration;
      if (mode >= firstSite) time = Math.max(time, releaseFrom(at + 1));
      previous = mode;
      return start;
    });
    return { departure, starts, breakAfter, end: time + drive(previous, vehicle.endMode) };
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
    const { spans, head, trial, onFrom, release } = this;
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
      spans.join(
        head,
        head,
        at === 0 ? vehicle.startMode : modes[at - 1],
        mode,
        mode,
        profileOffset,
      );
      if (spans.finish(head) - rest.latest > this.excess) return;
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
  private consider(type: number, breakAfter: number): boolean {
    const excess = this.spans.excess(this.trial, type);
    const waiting = this.spans.waiting(this.trial);
    if (excess < this.excess || (excess === this.excess && waiting < this.waiting)) {
      this.excess = excess;
      this.waiting = waiting;
      this.breakAfter = breakAfter;
      this.departure = this.spans.start(this.trial);
      this.finish = this.spans.finish(this.trial);
    }
    return excess === 0 && waiting === 0;
  }
}
