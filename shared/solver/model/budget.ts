import { SEARCH } from './parameters';
import { isPlain, plainSettingsFor } from './plain';
import type { Problem } from './problem';

export interface Limits {
  /** In milliseconds since the epoch, so that it means the same in every process. */
  deadline: number | null;
  iterations: number | null;
}

const SLICE_MS = 25;
/** Roughly the search's pace. It only shapes how a run is divided, and limits nothing. */
const ITERATIONS_PER_MS = 400;

/** Windows make an iteration take longer, as do the several rules that long routes of streets are priced under. */
export function slownessOf(problem: Problem): number {
  const { isArcRouting, aims = [] } = problem;
  if (isArcRouting && aims.length > 0) return SEARCH.shapedStreetsSlowness;
  return isPlain(problem) ? plainSettingsFor(problem).slowness : 1;
}

/** How long a problem is searched for under a time limit. */
export function wholeSearchMs(
  { findsCheapest }: Pick<Problem, 'findsCheapest'>,
  timeLimitMs: number,
): number {
  return timeLimitMs * (findsCheapest ? 1 + SEARCH.cheapestShare : 1);
}

/** How far a method has come towards whichever of its limits is nearer. */
export class Budget {
  private readonly start = Date.now();
  private sliceEnd = this.start + SLICE_MS;
  private iterations = 0;

  /** An iteration takes `slowness` times as long as usual. Iterations are charged to the `whole` as well. */
  constructor(
    private readonly limits: Limits,
    private readonly slowness = 1,
    private readonly whole: Budget | null = null,
  ) {}

  /** A budget for a stage whose iterations are of another kind, and so are not charged to this one. */
  stage(timeShare: number, iterationShare: number): Budget {
    const { deadline, iterations } = this.limits;
    return new Budget({
      deadline: deadline === null ? null : this.start + (deadline - this.start) * timeShare,
      iterations: iterations === null ? null : Math.ceil(iterations * iterationShare),
    });
  }

  /** The limits of a further search that follows this one, and is this share of its length. */
  overtime(share: number): Limits {
    const { deadline, iterations } = this.limits;
    return {
      deadline: deadline === null ? null : deadline + (deadline - this.start) * share,
      iterations: iterations === null ? null : Math.ceil(iterations * share),
    };
  }

  /** This fraction of what is left, with progress that starts from now. */
  share(fraction: number): Budget {
    const { deadline, iterations } = this.limits;
    const now = Date.now();
    return new Budget(
      {
        deadline: deadline === null ? null : now + (deadline - now) * fraction,
        iterations:
          iterations === null ? null : Math.ceil((iterations - this.iterations) * fraction),
      },
      this.slowness,
      this,
    );
  }

  /** So many of the iterations that are left, whatever the time. */
  part(iterations: number): Budget {
    const left = (this.limits.iterations ?? Infinity) - this.iterations;
    return new Budget(
      { deadline: null, iterations: Math.min(iterations, left) },
      this.slowness,
      this,
    );
  }

  /** Books up to `wanted` iterations, and returns how many were granted: none once it is spent. */
  take(wanted: number): number {
    if (this.isSpent()) return 0;
    const granted = Math.min(wanted, (this.limits.iterations ?? Infinity) - this.iterations);
    this.charge(granted);
    return granted;
  }

  /** From 0 to 1. Without a deadline the clock plays no part, so runs can be repeated. */
  progress(): number {
    const { deadline, iterations } = this.limits;
    const byCount = iterations === null ? 0 : iterations > 0 ? this.iterations / iterations : 1;
    if (deadline === null) return byCount;
    const now = Date.now();
    return now >= deadline ? 1 : Math.max(byCount, (now - this.start) / (deadline - this.start));
  }

  isSpent(): boolean {
    return this.progress() >= 1;
  }

  secondsLeft(): number {
    return ((this.limits.deadline ?? Infinity) - Date.now()) / 1000;
  }

  /** About how many iterations are still to come. */
  iterationsLeft(): number {
    const byCount = (this.limits.iterations ?? Infinity) - this.iterations;
    return Math.max(
      Math.min(byCount, (this.secondsLeft() * 1000 * ITERATIONS_PER_MS) / this.slowness),
      0,
    );
  }

  /** True every few hundredths of a second: time to yield, so that Stop can be heard. */
  sliceIsOver(): boolean {
    const now = Date.now();
    if (now < this.sliceEnd) return false;
    this.sliceEnd = now + SLICE_MS;
    return true;
  }

  private charge(iterations: number): void {
    this.iterations += iterations;
    this.whole?.charge(iterations);
  }
}
