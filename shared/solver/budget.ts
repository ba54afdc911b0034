export interface Limits {
  /** In milliseconds since the epoch, so that it means the same in every process. */
  deadline: number | null;
  iterations: number | null;
}

const SLICE_MS = 25;

/** How far a method has come towards whichever of its limits is nearer. */
export class Budget {
  private readonly start = Date.now();
  private sliceEnd = this.start + SLICE_MS;
  private iterations = 0;

  constructor(private readonly limits: Limits) {}

  /** A budget for a first stage, which takes these fractions of the limits. */
  stage(timeShare: number, iterationShare: number): Budget {
    const { deadline, iterations } = this.limits;
    return new Budget({
      deadline: deadline === null ? null : this.start + (deadline - this.start) * timeShare,
      iterations: iterations === null ? null : Math.ceil(iterations * iterationShare),
    });
  }

  /** A budget with the same limits, whose progress starts from now. */
  remainder(): Budget {
    return new Budget(this.limits);
  }

  /** Books up to `wanted` iterations, and returns how many were granted: none once it is spent. */
  take(wanted: number): number {
    if (this.progress() >= 1) return 0;
    const granted = Math.min(wanted, (this.limits.iterations ?? Infinity) - this.iterations);
    this.iterations += granted;
    return granted;
  }

  /** From 0 to 1. Without a deadline the clock plays no part, so runs can be repeated. */
  progress(): number {
    const { deadline, iterations } = this.limits;
    const byCount = iterations === null ? 0 : this.iterations / iterations;
    if (deadline === null) return byCount;
    const now = Date.now();
    return now >= deadline ? 1 : Math.max(byCount, (now - this.start) / (deadline - this.start));
  }

  secondsLeft(): number {
    return ((this.limits.deadline ?? Infinity) - Date.now()) / 1000;
  }

  /** True every few hundredths of a second: time to yield, so that Stop can be heard. */
  sliceIsOver(): boolean {
    const now = Date.now();
    if (now < this.sliceEnd) return false;
    this.sliceEnd = now + SLICE_MS;
    return true;
  }
}
