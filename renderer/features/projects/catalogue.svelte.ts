import type { Backup } from '../../../shared/host/backups';
import { host } from '../../host/host';
import { BackupSchedule } from '../../storage/backup-schedule';
import { Database } from '../../storage/database';
import type { ProjectRow } from '../../storage/rows';
import { openProjectIds } from '../../storage/project-lock';
import { ProjectStore } from '../../storage/project-store';
import { describeStorageError, isFromNewerVersion } from '../../storage/storage-error';
import { backUp } from './back-up';

/** A project that the database has damaged or no longer has. */
export interface LostProject {
  id: string;
  /** Newest first. */
  backups: Backup[];
}

/** What is stored, in the database and as backups. */
class Catalogue {
  readonly database = new Database();
  readonly schedule = new BackupSchedule(backUp);
  readonly store = new ProjectStore(this.database, (id) => this.schedule.noteChange(id));

  private rows = $state.raw<ProjectRow[]>([]);
  private backups = $state.raw<Backup[]>([]);
  damagedIds = $state.raw<string[]>([]);
  /** Set if the database cannot be read at all. */
  fault = $state.raw<{ message: string; isNewer: boolean } | null>(null);
  /** Why the backups could not be listed. There may then be some that are not known here. */
  backupsFault = $state<string | null>(null);

  /** Most recently used first. */
  readonly projects = $derived(this.rows.filter(({ binnedAt }) => binnedAt === undefined));
  readonly binned = $derived(this.rows.filter(({ binnedAt }) => binnedAt !== undefined));
  readonly lost: LostProject[] = $derived(
    [...this.backups.map(({ projectId }) => projectId), ...this.damagedIds]
      .filter((id, at, ids) => ids.indexOf(id) === at && !this.rows.some((row) => row.id === id))
      .map((id) => ({ id, backups: this.backupsOf(id) })),
  );

  backupsOf(id: string): Backup[] {
    return this.backups.filter(({ projectId }) => projectId === id);
  }

  async refresh(): Promise<void> {
    // In this order, a project that another window has just made is not taken for lost.
    const backups = await host.listBackups();
    try {
      const { rows, damagedIds } = await this.store.readAll();
      [this.rows, this.damagedIds, this.fault] = [rows, damagedIds, null];
    } catch (error) {
      this.rows = [];
      this.fault = { message: describeStorageError(error), isNewer: isFromNewerVersion(error) };
    }
    if (backups.ok) this.backups = backups.value;
    this.backupsFault = backups.ok ? null : backups.message;
  }

  /** Catches up on backups and discards unused data, at each launch. Failures are ignored. */
  async maintain(): Promise<void> {
    this.schedule.catchUp(this.rows, this.backups);
    await Promise.allSettled([
      navigator.storage.persist(),
      openProjectIds().then((ids) => this.store.discardUnused(Date.now(), ids)),
    ]);
  }
}

export const catalogue = new Catalogue();
