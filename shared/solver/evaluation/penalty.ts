import { SEARCH } from '../model/parameters';

/** The price of one unit of excess over a soft limit, steered so that the limit is often kept. */
export class Penalty {
  private observed = 0;
  private kept = 0;
  private batchesBroken = 0;
  private least = 0;
  private most = Infinity;

  constructor(public weight: number) {}

  /** Sets the weight, and the range within which it will adapt. */
  reset(weight: number, least: number, most: number): void {
    this.weight = weight;
    this.least = least;
    this.most = most;
  }

  observe(excess: number): void {
    this.observed++;
    if (excess === 0) this.kept++;
  }

  observeMany(count: number, keptCount: number): void {
    this.observed += count;
    this.kept += keptCount;
  }

  /**
   * Moves the weight a step towards keeping the limit in `targetShare` of iterations. The step is
   * larger once the limit has been broken throughout `patience` batches.
   */
  adapt(targetShare: number, step: number, patience: number): void {
    this.batchesBroken = this.kept === 0 ? this.batchesBroken + 1 : 0;
    const rise = this.batchesBroken > patience ? Math.max(SEARCH.penaltyLeap, step) : step;
    const factor = this.kept < targetShare * this.observed ? rise : 1 / step;
    this.weight = Math.min(Math.max(this.weight * factor, this.least), this.most);
    this.observed = this.kept = 0;
  }
}
