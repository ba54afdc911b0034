import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { orUserError, UserError } from '../../shared/base/user-error';
import { isManifest, partKeysOf, projectIdSchema } from '../../shared/host/backups';
import type { Backup } from '../../shared/host/backups';
import { outcomeOf } from '../../shared/host/host';
import type { Backups, Outcome } from '../../shared/host/host';
import { fileStem } from '../../shared/io/text/file-stem';
import { backupsFolderIn } from '../data-folder';
import { codeOf, describeFileError, PARTIAL_ENDING, writeWhole } from '../files';
import { namesIn, removeEach } from './folders';
import { PartFolder } from './part-folder';
import { timesToKeep } from './rotation';

/** The project's name, then the time in ISO form with hyphens for the colons that Windows refuses. */
const FILE_NAME = /^(.+) (\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)\.(?:gaps|manifest)$/;
const WHOLE_ENDING = '.gaps';
const MANIFEST_ENDING = '.manifest';

interface BackupFile extends Backup {
  path: string;
}

/** The backups half of `Host`, written once: a folder for each project, under the data folder. */
export class BackupFolder implements Backups {
  private readonly root: string;
  private readonly parts = new Map<string, PartFolder>();
  private turn: Promise<unknown> = Promise.resolve();

  constructor(dataFolder: string) {
    this.root = backupsFolderIn(dataFolder);
  }

  missingBackupParts(projectId: string, keys: string[]): Promise<Outcome<string[]>> {
    return this.inTurn(() => this.partsOf(projectId).missing(keys));
  }

  writeBackupPart(projectId: string, key: string, bytes: Uint8Array): Promise<Outcome<null>> {
    return this.inTurn(async () => {
      await this.partsOf(projectId).write(key, bytes);
      return null;
    });
  }

  readBackupPart(projectId: string, key: string): Promise<Outcome<Uint8Array | null>> {
    return this.inTurn(() => this.partsOf(projectId).read(key));
  }

  writeBackup(projectId: string, name: string, bytes: Uint8Array): Promise<Outcome<null>> {
    return this.inTurn(async () => {
      const folder = this.folderOf(projectId);
      const ending = isManifest(bytes) ? MANIFEST_ENDING : WHOLE_ENDING;
      if (ending === MANIFEST_ENDING) await this.partsOf(projectId).secure(partKeysOf(bytes));
      await mkdir(folder, { recursive: true, mode: 0o700 });
      const older = await this.filesOf(projectId);
      // A clock that was put back must not make the newest backup look like the oldest.
      const savedAt = Math.max(Date.now(), (older.at(0)?.savedAt ?? 0) + 1);
      const time = new Date(savedAt).toISOString().replaceAll(':', '-');
      await writeWhole(join(folder, `${fileStem(name) || 'Project'} ${time}${ending}`), bytes);
      // The backup is made. What cannot be removed now goes next time.
      await this.thinOut(projectId).catch(() => undefined);
      return null;
    });
  }

  listBackups(): Promise<Outcome<Backup[]>> {
    return this.inTurn(async () => {
      // Only a folder that was never made has no backups. Of one that cannot be read, nothing is known.
      const names = await readdir(this.root).catch((error: unknown) => {
        if (codeOf(error) === 'ENOENT') return [];
        throw error;
      });
      const ids = names.filter((id) => projectIdSchema.safeParse(id).success);
      const files = await Promise.all(ids.map((id) => this.filesOf(id)));
      return newestFirst(files.flat()).map(({ projectId, name, savedAt }) => ({
        projectId,
        name,
        savedAt,
      }));
    });
  }

  readBackup(projectId: string, savedAt: number): Promise<Outcome<Uint8Array>> {
    return this.inTurn(async () => {
      const file = (await this.filesOf(projectId)).find((own) => own.savedAt === savedAt);
      if (!file) throw new UserError('That backup is no longer there.');
      return readFile(file.path);
    });
  }

  deleteBackups(projectId: string): Promise<Outcome<null>> {
    return this.inTurn(async () => {
      await rm(this.folderOf(projectId), { recursive: true, force: true });
      this.parts.delete(projectId);
      return null;
    });
  }

  /** One at a time, so that tidying up never meets a backup that is still being written. */
  private inTurn<T>(work: () => Promise<T>): Promise<Outcome<T>> {
    const explained = (): Promise<T> =>
      work().catch((error: unknown) => {
        if (error instanceof UserError) throw error;
        throw new UserError(`${this.root}: cannot be used: ${describeFileError(error)}.`);
      });
    const outcome = this.turn.then(() => outcomeOf(explained));
    this.turn = outcome;
    return outcome;
  }

  /** Backups go before their parts, so that a kill in between leaves none that lacks one. */
  private async thinOut(projectId: string): Promise<void> {
    const folder = this.folderOf(projectId);
    const files = await this.filesOf(projectId);
    const kept = timesToKeep(files.map(({ savedAt }) => savedAt));
    const unfinished = (await namesIn(folder)).filter((own) => own.endsWith(PARTIAL_ENDING));
    await removeEach([
      ...files.filter(({ savedAt }) => !kept.has(savedAt)).map(({ path }) => path),
      ...unfinished.map((own) => join(folder, own)),
    ]);

    const named = new Set<string>();
    // Listed again, since a backup that could not be removed still needs its parts.
    for (const { path } of await this.filesOf(projectId)) {
      if (!path.endsWith(MANIFEST_ENDING)) continue;
      const manifest = await readFile(path);
      const keys = orUserError(() => partKeysOf(manifest));
      // A damaged manifest cannot be opened, so it needs none.
      if (!(keys instanceof UserError)) for (const key of keys) named.add(key);
    }
    await this.partsOf(projectId).keepOnly(named);
  }

  private partsOf(projectId: string): PartFolder {
    const parts =
      this.parts.get(projectId) ?? new PartFolder(join(this.folderOf(projectId), 'parts'));
    this.parts.set(projectId, parts);
    return parts;
  }

  private folderOf(projectId: string): string {
    if (!projectIdSchema.safeParse(projectId).success)
      throw new UserError('That is not the id of a project.');
    return join(this.root, projectId);
  }

  private async filesOf(projectId: string): Promise<BackupFile[]> {
    const folder = this.folderOf(projectId);
    return newestFirst(
      (await namesIn(folder)).flatMap((fileName) => {
        const [, name, ...time] = FILE_NAME.exec(fileName) ?? [];
        const savedAt = Date.parse(time.join(':'));
        return name && savedAt ? { projectId, name, savedAt, path: join(folder, fileName) } : [];
      }),
    );
  }
}

function newestFirst(files: BackupFile[]): BackupFile[] {
  return files.toSorted((a, b) => b.savedAt - a.savedAt);
}
