import { namesInZip, unzip } from '../base/unzip';
import { UserError } from '../base/user-error';
import { z } from '../base/zod';

/** It names a folder, so it can hold nothing that leads out of one. */
export const projectIdSchema = z.string().regex(/^[\w-]{1,64}$/);

export const backupSchema = z.object({
  projectId: projectIdSchema,
  /** The project's, as far as a file's name can hold it. */
  name: z.string(),
  /** In milliseconds since the epoch. No two backups of one project have the same. */
  savedAt: z.int(),
});

export type Backup = z.infer<typeof backupSchema>;

/** It names a file, so it too can hold nothing that leads out of a folder. */
export const partKeySchema = z.string().regex(/^[\w-]{1,200}$/);
export const partKeysSchema = z.array(partKeySchema);

/** A manifest is a zip. This entry, the keys of its parts as JSON, is all that the host reads of it. */
export const PARTS_ENTRY = 'parts.json';
export const DAMAGED_BACKUP = 'this backup is damaged or cut short.';

export function isManifest(bytes: Uint8Array): boolean {
  try {
    return namesInZip(bytes, DAMAGED_BACKUP).includes(PARTS_ENTRY);
  } catch {
    return false;
  }
}

export function partKeysOf(manifest: Uint8Array): string[] {
  return manifestEntry(manifest, PARTS_ENTRY, partKeysSchema);
}

export function manifestEntry<T>(manifest: Uint8Array, name: string, schema: z.ZodType<T>): T {
  const entries = unzip(manifest, (own) => own === name, 'unzippedProjectBytes', DAMAGED_BACKUP);
  try {
    return schema.parse(JSON.parse(new TextDecoder().decode(entries.get(name))));
  } catch {
    throw new UserError(DAMAGED_BACKUP);
  }
}
