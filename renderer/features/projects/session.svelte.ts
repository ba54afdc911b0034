import { UserError } from '../../../shared/base/user-error';
import type { Backup } from '../../../shared/host/backups';
import { jobOf } from '../../../shared/jobs/jobs';
import type { JobId } from '../../../shared/jobs/jobs';
import type { ProjectBundle } from '../../../shared/model/bundle';
import { copyOf } from '../../../shared/model/copy';
import { isoDate } from '../../../shared/model/days';
import { newProject } from '../../../shared/model/defaults';
import { bytesOf } from '../../host/read-file';
import { activity } from '../../state/activity.svelte';
import { ProjectDocument } from '../../state/document.svelte';
import { lockProject } from '../../storage/project-lock';
import { describeStorageError } from '../../storage/storage-error';
import { capitalised } from '../../ui/capitalised';
import { noteFocus } from '../../ui/focus';
import { inWorker } from '../../worker/client';
import type { WorkerClient } from '../../worker/client';
import { catalogue } from './catalogue.svelte';
import { readBackup } from './restore';
import { storeBundle } from './store-bundle';

/** The project that is open, and the ways to open one. */
class Session {
  doc = $state.raw<ProjectDocument | null>(null);
  /** Set while the user is asked whether to give up changes that could not be saved. */
  isAskingToClose = $state(false);
  /** Set from the moment that a project starts to open. */
  private unlock: Promise<() => void> | null = null;

  /** Opens the project that was last in use, unless there is damage to be shown first. */
  async start(): Promise<void> {
    await catalogue.refresh();
    void catalogue.maintain();
    const last = catalogue.projects.at(0);
    if (last && catalogue.damagedIds.length === 0) await this.open(last.project);
  }

  async open({ id, name }: { id: string; name: string }): Promise<void> {
    if (this.unlock) return;
    const { store } = catalogue;
    try {
      await (this.unlock = lockProject(id));
      // Another window may have changed it since it was listed.
      const row = await store.row(id);
      if (!row || row.binnedAt !== undefined) throw new UserError('It is no longer there.');
      await store.markUsed(id);
      activity.notice = null;
      this.doc = await ProjectDocument.open(row.project, {
        store,
        buildRoads: (fileName, source) =>
          inWorker((worker) => worker.call('readMap', fileName, source)),
        onLoadFailure: (error) => activity.fail('Part of the project is missing', error),
      });
    } catch (error) {
      await this.release();
      activity.fail(`${name} was not opened`, error);
    }
  }

  /** False if there are changes that could not be saved, which the user is then asked about. */
  async close(): Promise<boolean> {
    await this.doc?.settled();
    this.isAskingToClose = this.doc?.saveState === 'failed';
    if (this.isAskingToClose) return false;
    await this.abandon();
    return true;
  }

  /** Closes the project, saved or not. */
  async abandon(): Promise<void> {
    await this.release();
    catalogue.store.forgetUnsaved();
    [this.doc, this.isAskingToClose, activity.notice] = [null, false, null];
    void catalogue.schedule.flush();
  }

  async create(id: JobId): Promise<void> {
    const giveFocusBack = noteFocus();
    const job = jobOf({ job: id });
    const project = newProject(capitalised(id), job);
    if (job.hasCalendar) project.date = isoDate(new Date());
    await catalogue.store.add(project).then(
      (added) => this.open(added),
      (error: unknown) => activity.fail('No project was made', describeStorageError(error)),
    );
    giveFocusBack();
  }

  addSample(job: JobId): Promise<void> {
    return this.add('Building the sample town', 'The sample was not opened', (worker) =>
      worker.call('sampleProject', job),
    );
  }

  addFile(file: File): Promise<void> {
    return this.add(`Reading ${file.name}`, 'The project was not opened', async (worker) =>
      worker.call('readProjectFile', file.name, await bytesOf(file, 'projectBytes')),
    );
  }

  addBackup(backup: Backup): Promise<void> {
    return this.add('Reading the backup', 'The backup was not opened', (worker) =>
      readBackup(backup, worker),
    );
  }

  /** Always adds a copy, so that opening a file can never overwrite newer work. */
  private add(
    label: string,
    failureTitle: string,
    read: (worker: WorkerClient) => Promise<ProjectBundle & { losses?: string[] }>,
  ): Promise<void> {
    return activity.run(label, failureTitle, async ({ worker }) => {
      const { losses = [], ...bundle } = await read(worker);
      const project = await storeBundle(copyOf(bundle), worker);
      await this.open(project);
      if (losses.length > 0) activity.report(`Opened ${project.name}, but not all of it`, losses);
    });
  }

  private async release(): Promise<void> {
    await catalogue.refresh();
    (await this.unlock?.catch(() => null))?.();
    this.unlock = null;
  }
}

export const session = new Session();
