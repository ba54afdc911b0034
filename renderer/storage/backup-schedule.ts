import type { Backup } from '../../shared/host/backups';
import type { ProjectRow } from './rows';

/** So that a burst of edits makes one backup. */
const DELAY_MS = 10_000;
const LEAST_GAP_MS = 120_000;
/** A change made this soon before a backup's time may have come while it was being packed. */
const PACKING_MS = 5000;

/** Decides when changed projects are backed up. */
export class BackupSchedule {
  private readonly changed = new Set<string>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private lastRun = -Infinity;
  private running: Promise<void> = Promise.resolve();

  /** `backUp` gives false if it failed, and should be tried again. */
  constructor(private readonly backUp: (projectId: string) => Promise<boolean>) {}

  noteChange(projectId: string): void {
    this.changed.add(projectId);
    const wait = Math.max(DELAY_MS, this.lastRun + LEAST_GAP_MS - performance.now());
    this.timer ??= setTimeout(() => void this.flush(), wait);
  }

  /** A window can be closed before its last changes are backed up. */
  catchUp(rows: ProjectRow[], newestFirst: Backup[]): void {
    for (const { id, changedAt = 0, binnedAt = 0 } of rows) {
      // Before version 4, going in the bin was no change, and no backup told of it.
      const lastChange = Math.max(changedAt, binnedAt);
      const newest = newestFirst.find(({ projectId }) => projectId === id);
      if (!newest || lastChange > newest.savedAt - PACKING_MS) this.noteChange(id);
    }
  }

  /** Backs up now whatever is waiting. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const ids = [...this.changed];
    this.changed.clear();
    if (ids.length > 0) this.lastRun = performance.now();
    this.running = this.running.then(async () => {
      for (const id of ids) if (!(await this.backUp(id))) this.noteChange(id);
    });
    return this.running;
  }
}
