import { UserError } from '../../shared/base/user-error';
import type { Backup } from '../../shared/host/backups';
import { copyOf } from '../../shared/io/projects/copy';
import type { ProjectBundle } from '../../shared/io/projects/project-file';
import { isoDate } from '../../shared/model/days';
import { newProject } from '../../shared/model/defaults';
import type { Job } from '../../shared/model/project';
import type { Engine } from '../engine/engine';
import { bytesOf } from '../import/pick-file';
import { lockProject } from '../storage/project-lock';
import { describeStorageError } from '../storage/storage-error';
import { activity } from '../ui/activity.svelte';
import { noteFocus } from '../ui/focus';
import { Workspace } from '../workspace/workspace.svelte';
import { catalogue } from './catalogue.svelte';
import { readBackup } from './restore';
import { storeBundle } from './store-bundle';

const NEW_NAMES: Record<Job, string> = {
  deliveries: 'Deliveries',
  gritting: 'Gritting',
  refuse: 'Refuse',
};

/** The project that is open, and the ways to open one. */
class Library {
  workspace = $state.raw<Workspace | null>(null);
  /** Set while the user is asked whether to give up changes that could not be saved. */
  isAskingToClose = $state(false);
  /** Set from the moment that a project starts to open. */
  private unlock: Promise<() => void> | null = null;

  /** Opens the project that was last in use, unless there is damage to be shown first. */
  async start(): Promise<void> {
    await catalogue.refresh();
    void catalogue.lookAfter();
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
      const workspace = new Workspace(row.project, store);
      await store.markUsed(id);
      activity.notice = null;
      // The rest of a project is still of use if its map cannot be read.
      await workspace
        .load()
        .catch((error: unknown) => activity.fail('Part of the project is missing', error));
      workspace.showNextStep();
      this.workspace = workspace;
    } catch (error) {
      await this.release();
      activity.fail(`${name} was not opened`, error);
    }
  }

  /** False if there are changes that could not be saved, which the user is then asked about. */
  async close(): Promise<boolean> {
    await this.workspace?.settled();
    this.isAskingToClose = this.workspace?.saveState === 'failed';
    if (this.isAskingToClose) return false;
    await this.abandon();
    return true;
  }

  /** Closes the project, saved or not. */
  async abandon(): Promise<void> {
    await this.release();
    catalogue.store.forgetUnsaved();
    [this.workspace, this.isAskingToClose, activity.notice] = [null, false, null];
    void catalogue.schedule.flush();
  }

  async create(job: Job): Promise<void> {
    const giveFocusBack = noteFocus();
    const project = newProject(catalogue.freeName(NEW_NAMES[job]), job);
    if (job === 'deliveries') project.date = isoDate(new Date());
    await catalogue.store.save(project).then(
      () => this.open(project),
      (error: unknown) => activity.fail('No project was made', describeStorageError(error)),
    );
    giveFocusBack();
  }

  addSample(job: Job): Promise<void> {
    return this.add('Building the sample town', 'The sample was not opened', (engine) =>
      engine.call('sampleProject', job),
    );
  }

  addFile(file: File): Promise<void> {
    return this.add(`Reading ${file.name}`, 'The project was not opened', async (engine) =>
      engine.call('readProjectFile', file.name, await bytesOf(file, 'projectBytes')),
    );
  }

  addBackup(backup: Backup): Promise<void> {
    return this.add('Reading the backup', 'The backup was not opened', (engine) =>
      readBackup(backup, engine),
    );
  }

  /** Always adds a copy, so that opening a file can never overwrite newer work. */
  private add(
    label: string,
    failureTitle: string,
    read: (engine: Engine) => Promise<ProjectBundle>,
  ): Promise<void> {
    return activity.run(label, failureTitle, async ({ engine }) => {
      const copy = copyOf(await read(engine));
      const project = { ...copy.project, name: catalogue.freeName(copy.project.name) };
      await storeBundle({ ...copy, project }, engine);
      await this.open(project);
    });
  }

  private async release(): Promise<void> {
    await catalogue.refresh();
    (await this.unlock?.catch(() => null))?.();
    this.unlock = null;
  }
}

export const library = new Library();
