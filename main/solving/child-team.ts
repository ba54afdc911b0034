import type { Minutes, Report, Team } from '../../shared/solver/auto/team';

/** A child's end of the line to the other workers. */
export class ChildTeam implements Team {
  private minutes: Minutes | null = null;
  private waiting: Promise<void> | null = null;
  private wake = (): void => undefined;

  constructor(private readonly send: (report: Report) => void) {}

  post(report: Report): void {
    this.minutes = null;
    this.waiting = new Promise((resolve) => (this.wake = resolve));
    this.send(report);
  }

  collect(): Minutes | null {
    return this.minutes;
  }

  /** Null ends the wait without a meeting. */
  deliver(minutes: Minutes | null): void {
    this.minutes = minutes;
    this.wake();
  }

  /** Waiting asleep leaves the core to a worker that is still busy. */
  async ready(): Promise<void> {
    await this.waiting;
  }
}
