import { ipcMain } from 'electron';
import type { WebContents } from 'electron';
import type { z } from '../../shared/base/zod';
import { isAppUrl } from './app-protocol';

/** The one door for calls from the page. It checks who is calling, and with what. */
export function handle<Args>(
  channel: string,
  schema: z.ZodType<Args>,
  respond: (sender: WebContents, args: Args) => unknown,
): void {
  ipcMain.handle(channel, (event, ...args: unknown[]) => {
    if (!isAppUrl(event.senderFrame?.url ?? '')) throw new Error('The sender is not the app.');
    return respond(event.sender, schema.parse(args));
  });
}
