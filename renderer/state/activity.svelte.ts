import { messageOf } from '../../shared/base/user-error';
import { Cancelled, WorkerClient } from '../worker/client';

export interface Notice {
  kind: 'error' | 'warning' | 'done';
  title: string;
  lines: string[];
}

/** Long-running work with progress and Cancel, in a worker of its own. */
export class Activity {
  label = $state('');
  /** From 0 to 1, or null where that cannot be told. */
  progress = $state<number | null>(null);
  /** Set while the activity can be ended early and still give a result. */
  stop = $state<(() => void) | null>(null);
  readonly worker = new WorkerClient((fraction) => (this.progress = fraction));
  private isWorkerKept = false;

  /** Keeps the worker alive after the activity. The caller must close it. */
  keepWorker(): WorkerClient {
    this.isWorkerKept = true;
    return this.worker;
  }

  end(): void {
    if (!this.isWorkerKept) this.worker.close();
  }
}

/** The one activity that is running, and the last notice to the user. */
class ActivityState {
  current = $state.raw<Activity | null>(null);
  notice = $state.raw<Notice | null>(null);

  /** A failure is shown under `failureTitle`, and gives no result. `work` should change the project only as its last step. */
  async run<Result>(
    label: string,
    failureTitle: string,
    work: (running: Activity) => Promise<Result>,
  ): Promise<Result | undefined> {
    if (this.current) return undefined;
    const running = (this.current = new Activity());
    running.label = label;
    this.notice = null;
    try {
      return await work(running);
    } catch (error) {
      if (!(error instanceof Cancelled)) this.fail(failureTitle, error);
      return undefined;
    } finally {
      running.end();
      this.current = null;
    }
  }

  fail(title: string, error: unknown): void {
    this.notice = { kind: 'error', title, lines: messageOf(error).split('\n') };
  }

  report(title: string, warnings: string[] = []): void {
    this.notice = { kind: warnings.length > 0 ? 'warning' : 'done', title, lines: warnings };
  }
}

export const activity = new ActivityState();
