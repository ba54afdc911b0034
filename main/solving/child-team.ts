import type { Report, Team, TeamReports } from '../../shared/solver/search/team';

/** A child's end of the line to the other workers. */
export class ChildTeam implements Team {
  private minutes: TeamReports | null = null;
  private waiting: Promise<void> | null = null;
  private wake = (): void => undefined;

  constructor(private readonly send: (report: Report) => void) {}

  post(report: Report): void {
    this.minutes = null;
    this.waiting = new Promise((resolve) => (this.wake = resolve));
    this.send(report);
  }

  collect(): TeamReports | null {
    return this.minutes;
  }

  /** Null ends the wait without a meeting. */
  deliver(minutes: TeamReports | null): void {
    this.minutes = minutes;
    this.wake();
  }

  /** Waiting asleep leaves the core to a worker that is still busy. */
  async ready(): Promise<void> {
    await this.waiting;
  }
}
