import { basename, dirname, extname, join } from 'node:path';
import { app, BrowserWindow, dialog, ipcMain, shell } from 'electron';
import type { WebContents } from 'electron';
import { outcomeOf } from '../../shared/host/host';
import { z } from '../../shared/zod';
import { writeWhole } from '../files';
import type { SolverService } from '../solving/solver-service';
import { isAppUrl } from './app-protocol';
import { CHANNELS } from './channels';

const textOnly = z.tuple([z.string()]);
const textAndBytes = z.tuple([z.string(), z.instanceof(Uint8Array)]);

/** Carries the `Host` interface over IPC. */
export function serveHost(solver: SolverService): void {
  handle(CHANNELS.solve, textAndBytes, (sender, [jobId, request]) =>
    solver.solve(jobId, request, (progress) => {
      if (!sender.isDestroyed()) sender.send(CHANNELS.progress, jobId, progress);
    }),
  );
  handle(CHANNELS.stop, textOnly, (_, [jobId]) => solver.stop(jobId));

  // Electron's dialogs forget the last folder.
  let folder = app.getPath('documents');
  handle(CHANNELS.saveFile, textAndBytes, (sender, [fileName, bytes]) =>
    outcomeOf(async () => {
      const options = { defaultPath: join(folder, basename(fileName)) };
      const window = BrowserWindow.fromWebContents(sender);
      const { canceled, filePath } = await (window
        ? dialog.showSaveDialog(window, options)
        : dialog.showSaveDialog(options));
      if (canceled) return false;
      await writeWhole(filePath, bytes);
      folder = dirname(filePath);
      // Electron has no print preview, so sheets are printed from the system's viewer.
      if (extname(filePath).toLowerCase() === '.pdf') void shell.openPath(filePath);
      return true;
    }),
  );
}

function handle<Args>(
  channel: string,
  schema: z.ZodType<Args>,
  respond: (sender: WebContents, args: Args) => Promise<unknown>,
): void {
  ipcMain.handle(channel, (event, ...args: unknown[]) => {
    if (!isAppUrl(event.senderFrame?.url ?? '')) throw new Error('The sender is not the app.');
    return respond(event.sender, schema.parse(args));
  });
}
