import { SEARCH } from './parameters';

/** The price of one unit of excess over a soft limit, steered so that the limit is often kept. */
export class Penalty {
  private observed = 0;
  private kept = 0;

  constructor(public weight: number) {}

  observe(excess: number): void {
    this.observed++;
    if (excess === 0) this.kept++;
  }

  /** Moves the weight a step towards keeping the limit in `targetShare` of iterations. */
  adapt(targetShare: number, ceiling: number): void {
    const weight =
      this.kept < targetShare * this.observed
        ? this.weight * SEARCH.penaltyStep
        : this.weight / SEARCH.penaltyStep;
    this.weight = Math.min(Math.max(weight, 1e-9), ceiling);
    this.observed = this.kept = 0;
  }
}
