import { messageOf } from '../../shared/base/user-error';
import { Cancelled, Engine } from '../engine/engine';
import { noteFocus } from './focus';

export interface Notice {
  kind: 'error' | 'warning' | 'done';
  title: string;
  lines: string[];
}

/** A long job in a worker of its own. */
export class Job {
  label = $state('');
  /** From 0 to 1, or null where that cannot be told. */
  progress = $state<number | null>(null);
  /** Set while the job can be ended early and still give a result. */
  stop = $state<(() => void) | null>(null);
  readonly engine = new Engine((fraction) => (this.progress = fraction));
  private isEngineKept = false;

  /** For work that goes on after the job. Whoever keeps the engine must close it. */
  keepEngine(): Engine {
    this.isEngineKept = true;
    return this.engine;
  }

  end(): void {
    if (!this.isEngineKept) this.engine.close();
  }
}

/** The one job that is running, and the last thing that the user was told. */
class Activity {
  job = $state.raw<Job | null>(null);
  notice = $state.raw<Notice | null>(null);

  /** A failure is shown under `failureTitle`, and gives no result. Jobs change the project only as their last step. */
  async run<Result>(
    label: string,
    failureTitle: string,
    work: (job: Job) => Promise<Result>,
  ): Promise<Result | undefined> {
    if (this.job) return undefined;
    const giveFocusBack = noteFocus();
    const job = (this.job = new Job());
    job.label = label;
    this.notice = null;
    try {
      return await work(job);
    } catch (error) {
      if (!(error instanceof Cancelled)) this.fail(failureTitle, error);
      return undefined;
    } finally {
      job.end();
      this.job = null;
      giveFocusBack();
    }
  }

  fail(title: string, error: unknown): void {
    this.notice = { kind: 'error', title, lines: messageOf(error).split('\n') };
  }

  report(title: string, warnings: string[] = []): void {
    this.notice = { kind: warnings.length > 0 ? 'warning' : 'done', title, lines: warnings };
  }
}

export const activity = new Activity();
