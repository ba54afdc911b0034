import { positivePart } from '../model/positive-part';
import type { Problem, Timing } from '../model/problem';

const DURATION = 0;
const WAITING = 1;
const LATENESS = 2;
const EARLIEST = 3;
const LATEST = 4;
const FIELDS = 5;

/**
 * Summaries of stretches of route, any two of which join in constant time (Vidal et al., 2013).
 * A span holds its least duration, the waiting within that, its unavoidable lateness, and the
 * earliest and latest starts that achieve them. Lateness is a time warp: the clock is set back to
 * the window's end, so one late visit does not make all that follow late too.
 *
 * Spans live in numbered slots: one for each mode, one for each shift, then the caller's own.
 */
export class TimeSpans {
  readonly firstFreeSlot: number;
  private readonly spans: Float64Array;
  private readonly travel: Int32Array;
  private readonly scratch: number;

  constructor(
    private readonly problem: Problem,
    timing: Timing,
    freeSlots: number,
  ) {
    const { modeCount, vehicleTypes } = problem;
    this.travel = timing.travel;
    this.scratch = modeCount + vehicleTypes.length;
    this.firstFreeSlot = this.scratch + 1;
    this.spans = new Float64Array((this.firstFreeSlot + freeSlots) * FIELDS);
    for (let mode = 0; mode < modeCount; mode++) {
      const { service, earliest, latest } = timing;
      this.set(mode, service[mode], earliest[mode], latest[mode]);
    }
    vehicleTypes.forEach(({ shiftStart, shiftEnd }, type) => {
      this.set(this.shiftSlot(type), 0, shiftStart, shiftEnd);
    });
  }

  /** The span of being at the depot, at either end of a route. */
  shiftSlot(vehicleType: number): number {
    return this.problem.modeCount + vehicleType;
  }

  copy(target: number, source: number): void {
    const { spans } = this;
    for (let field = 0; field < FIELDS; field++) {
      spans[target * FIELDS + field] = spans[source * FIELDS + field];
    }
  }

  /** A visit that takes `duration`, and starts between two times. */
  set(slot: number, duration: number, earliest: number, latest: number): void {
    const { spans } = this;
    const at = slot * FIELDS;
    spans[at + DURATION] = duration;
    spans[at + WAITING] = spans[at + LATENESS] = 0;
    spans[at + EARLIEST] = earliest;
    spans[at + LATEST] = latest;
  }

  /** `first`, which ends with `fromMode`, followed by `second`, which starts with `toMode`. */
  join(
    target: number,
    first: number,
    fromMode: number,
    toMode: number,
    second: number,
    profileOffset = 0,
  ): void {
    this.follow(
      target,
      first,
      this.travel[profileOffset + fromMode * this.problem.modeCount + toMode],
      second,
    );
  }

  /** `first`, then `travel`, then `second`. */
  follow(target: number, first: number, travel: number, second: number): void {
    const { spans } = this;
    const a = first * FIELDS;
    const b = second * FIELDS;
    const arrival = spans[a + DURATION] - spans[a + LATENESS] + travel;
    const waiting = positivePart(spans[b + EARLIEST] - arrival - spans[a + LATEST]);
    const lateness = positivePart(spans[a + EARLIEST] + arrival - spans[b + LATEST]);
    const startsLater = positivePart(spans[b + EARLIEST] - arrival - spans[a + EARLIEST]);
    const startsSooner = positivePart(spans[a + LATEST] + arrival - spans[b + LATEST]);
    const joined = target * FIELDS;
    spans[joined + DURATION] = spans[a + DURATION] + travel + waiting + spans[b + DURATION];
    spans[joined + WAITING] = spans[a + WAITING] + waiting + spans[b + WAITING];
    spans[joined + LATENESS] = spans[a + LATENESS] + lateness + spans[b + LATENESS];
    spans[joined + EARLIEST] = spans[a + EARLIEST] + startsLater - waiting;
    spans[joined + LATEST] = spans[a + LATEST] - startsSooner + lateness;
  }

  waiting(slot: number): number {
    return this.spans[slot * FIELDS + WAITING];
  }

  lateness(slot: number): number {
    return this.spans[slot * FIELDS + LATENESS];
  }

  /** The soonest start that gives the span its least duration. */
  start(slot: number): number {
    return this.spans[slot * FIELDS + EARLIEST];
  }

  /** The soonest that the span can be over. */
  finish(slot: number): number {
    const at = slot * FIELDS;
    return this.spans[at + EARLIEST] + this.spans[at + DURATION] - this.spans[at + LATENESS];
  }

  /** The lateness that a task between two spans would add to their own. */
  latenessBetween(
    first: number,
    fromMode: number,
    mode: number,
    toMode: number,
    second: number,
    profileOffset: number,
  ): number {
    const { spans, travel } = this;
    const { modeCount } = this.problem;
    const own = mode * FIELDS;
    const arrival = this.finish(first) + travel[profileOffset + fromMode * modeCount + mode];
    const late = positivePart(arrival - spans[own + LATEST]);
    const start = arrival - late + positivePart(spans[own + EARLIEST] - arrival);
    const onward =
      start + spans[own + DURATION] + travel[profileOffset + mode * modeCount + toMode];
    return late + positivePart(onward - spans[second * FIELDS + LATEST]);
  }

  /** For the span of a whole route: by how much it is late or too long. */
  excess(slot: number, vehicleType: number): number {
    const lateness = this.spans[slot * FIELDS + LATENESS];
    const duration = this.spans[slot * FIELDS + DURATION] - lateness;
    return lateness + Math.max(duration - this.problem.vehicleTypes[vehicleType].maxDuration, 0);
  }

  /** Whether a stretch of tasks is on time once the drives out and home are added. */
  fitsShift(slot: number, firstMode: number, lastMode: number, vehicleType: number): boolean {
    const { startMode, endMode } = this.problem.vehicleTypes[vehicleType];
    const shift = this.shiftSlot(vehicleType);
    this.join(this.scratch, shift, startMode, firstMode, slot);
    this.join(this.scratch, this.scratch, lastMode, endMode, shift);
    return this.excess(this.scratch, vehicleType) === 0;
  }

  /** Whether the route `modes[from]` to `modes[to - 1]` is on time. */
  routeFits(modes: ArrayLike<number>, from: number, to: number, vehicleType: number): boolean {
    const { scratch } = this;
    this.copy(scratch, modes[from]);
    for (let at = from + 1; at < to; at++) {
      this.join(scratch, scratch, modes[at - 1], modes[at], modes[at]);
    }
    return this.fitsShift(scratch, modes[from], modes[to - 1], vehicleType);
  }
}

export function timeSpansFor(problem: Problem, freeSlots: number): TimeSpans | null {
  return problem.timing && new TimeSpans(problem, problem.timing, freeSlots);
}
