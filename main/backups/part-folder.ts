import { createHash } from 'node:crypto';
import { mkdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '../../shared/base/user-error';
import { partKeySchema } from '../../shared/host/backups';
import { PARTIAL_ENDING, writeWhole } from '../files';
import { flushFolder, namesIn, nullIfAbsent, removeEach } from './folders';

const PART_ENDING = '.part';
const DIGEST_BYTES = 32;
/** A disk can spoil a file without changing its size or its times. */
const READ_AGAIN_MS = 24 * 3600 * 1000;

/** When a part was last found whole, and the size and times that its file had then. */
interface Check {
  at: number;
  stamp: string;
}

/** The parts that one project's backups share. Each file is a SHA-256 digest, then the part. */
export class PartFolder {
  /** By key. So a backup reads only the parts that may have changed. */
  private readonly checks = new Map<string, Check>();

  constructor(private readonly folder: string) {}

  async missing(keys: string[]): Promise<string[]> {
    const stamps = await Promise.all(keys.map((key) => this.stampOf(key)));
    const missing: string[] = [];
    for (const [at, key] of keys.entries()) {
      const check = this.checks.get(key);
      const isKnown = check?.stamp === stamps[at] && Date.now() - check.at < READ_AGAIN_MS;
      // One that cannot be read, for whatever reason, is replaced.
      if (!isKnown && !(await this.read(key).catch(() => null))) missing.push(key);
    }
    return missing;
  }

  async write(key: string, bytes: Uint8Array): Promise<void> {
    const path = this.pathOf(key);
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    await writeWhole(path, Buffer.concat([digestOf(key, bytes), bytes]));
    this.checks.delete(key);
  }

  /** Null if it is missing or damaged. */
  async read(key: string): Promise<Uint8Array | null> {
    this.checks.delete(key);
    const stamp = await this.stampOf(key);
    const file = await readFile(this.pathOf(key)).catch((error: NodeJS.ErrnoException) =>
      error.code === 'EIO' ? null : nullIfAbsent(error),
    );
    if (!file || stamp === null) return null;
    const bytes = file.subarray(DIGEST_BYTES);
    if (!digestOf(key, bytes).equals(file.subarray(0, DIGEST_BYTES))) return null;
    this.checks.set(key, { at: Date.now(), stamp });
    return bytes;
  }

  /** Makes sure that these parts are whole and on the disk, before a manifest names them. */
  async secure(keys: string[]): Promise<void> {
    if ((await this.missing(keys)).length > 0)
      throw new UserError(`${this.folder}: a part of the backup is missing or damaged.`);
    await flushFolder(this.folder);
  }

  /** Removes all other parts, and any that were left half written. */
  async keepOnly(keys: Set<string>): Promise<void> {
    const isUnwanted = (name: string): boolean =>
      name.endsWith(PART_ENDING)
        ? !keys.has(name.slice(0, -PART_ENDING.length))
        : name.endsWith(PARTIAL_ENDING);
    const unwanted = (await namesIn(this.folder)).filter(isUnwanted);
    await removeEach(unwanted.map((name) => join(this.folder, name)));
    for (const key of this.checks.keys()) if (!keys.has(key)) this.checks.delete(key);
  }

  private async stampOf(key: string): Promise<string | null> {
    const stats = await stat(this.pathOf(key)).catch(nullIfAbsent);
    return stats && [stats.size, stats.mtimeMs, stats.ctimeMs].join();
  }

  private pathOf(key: string): string {
    if (!partKeySchema.safeParse(key).success)
      throw new UserError('That is not the key of a part.');
    return join(this.folder, key + PART_ENDING);
  }
}

/** Of the key too, so that a file under the wrong name is not taken for another part. */
function digestOf(key: string, bytes: Uint8Array): Buffer {
  return createHash('sha256').update(`${key}\n`).update(bytes).digest();
}
