import type { Report, Team, TeamReports } from '../../shared/solver/search/team';

/** A child's channel to the other workers, through the parent. */
export class ChildTeam implements Team {
  private meeting: TeamReports | null = null;
  private waiting: Promise<void> | null = null;
  private wake = (): void => undefined;

  constructor(private readonly send: (report: Report) => void) {}

  post(report: Report): void {
    this.meeting = null;
    this.waiting = new Promise((resolve) => (this.wake = resolve));
    this.send(report);
  }

  collect(): TeamReports | null {
    return this.meeting;
  }

  /** Null ends the wait without a meeting. */
  deliver(meeting: TeamReports | null): void {
    this.meeting = meeting;
    this.wake();
  }

  /** Waiting asleep leaves the core to a worker that is still busy. */
  async ready(): Promise<void> {
    await this.waiting;
  }
}
