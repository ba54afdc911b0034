import { z } from '../base/zod';
import { JOB_IDS } from '../jobs/jobs';
import { MAX_NAME_LENGTH } from './limits';

export const MAX_RECENT = 10;

const name = z.string().max(MAX_NAME_LENGTH);

export const commandSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('new'), job: z.enum(JOB_IDS) }),
  z.object({ kind: z.literal('recent'), id: name, name }),
  z.object({ kind: z.literal('file'), name, bytes: z.instanceof(Uint8Array) }),
  z.object({ kind: z.enum(['close', 'save-copy', 'plan', 'print', 'undo', 'redo']) }),
]);

export const statusSchema = z.object({
  recent: z.array(z.object({ id: name, name })).max(MAX_RECENT),
  /** Null where no project is open. */
  openName: name.nullable(),
  isBusy: z.boolean(),
});

export const progressSchema = z.union([z.number().min(0).max(1), z.enum(['none', 'unknown'])]);

/** What the user asks for from outside the page: by a menu, a shortcut or a double click on a file. */
export type Command = z.infer<typeof commandSchema>;
export type Status = z.infer<typeof statusSchema>;

/** The menus, title and task bar of a window that is the app's own. */
export interface Desktop {
  /** Commands wait until this is called. */
  listen(obey: (command: Command) => void): Promise<void>;
  showStatus(status: Status): Promise<void>;
  showProgress(progress: z.infer<typeof progressSchema>): Promise<void>;
}
