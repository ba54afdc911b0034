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
