import { app, dialog } from 'electron';
import type { BrowserWindow } from 'electron';
import { messageOf } from '../../shared/base/user-error';
import { BackupFolder } from '../backups/backup-folder';
import { PRELOAD_SCRIPT, RENDERER_FOLDER, SOLVER_ENTRY } from '../built-files';
import { prepareDataFolder } from '../data-folder';
import { SolverService } from '../solving/solver-service';
import { registerAppScheme, serveRenderer } from './app-protocol';
import { serveDesktop } from './desktop';
import { serveHost } from './ipc';
import { projectFilesIn, UserFiles } from './user-files';
import { utilityFork } from './utility-child';
import { lockDownSession, openMainWindow } from './window';

/** As in electron-builder.yml. Windows joins the window to its shortcut by it. */
const APP_ID = 'org.gaps-route-planner.app';

async function checkDataFolder(window: BrowserWindow): Promise<void> {
  const faults = await prepareDataFolder(app.getPath('userData')).catch((error: unknown) => [
    messageOf(error),
  ]);
  if (faults.length === 0) return;
  await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'Your work may not be kept',
    detail: faults.join('\n'),
  });
}

/** Gives the way to bring the window forward, with any project files opened in it. */
function start(): (paths: string[]) => void {
  const solver = new SolverService(utilityFork(SOLVER_ENTRY));
  lockDownSession();
  serveRenderer(RENDERER_FOLDER);
  const window = openMainWindow(PRELOAD_SCRIPT);
  void checkDataFolder(window);
  const files = new UserFiles(window);
  serveHost(solver, new BackupFolder(app.getPath('userData')), files);
  const open = serveDesktop(window, files);
  window.webContents.on('render-process-gone', () => solver.stopAll());
  // Unlike `before-quit`, this comes only once the user can no longer choose to stay.
  app.on('will-quit', () => solver.stopAll());
  app.on('window-all-closed', () => app.quit());
  open(projectFilesIn(process.argv, process.cwd()));
  return (paths) => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    open(paths);
  };
}

// Two instances on one profile would contend for its database.
if (app.requestSingleInstanceLock()) {
  registerAppScheme();
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  // A top-level await here would hang for ever: `ready` waits for this module to finish.
  const started = app.whenReady().then(start);
  // On macOS, the file that launched the app arrives before `ready`.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void started.then((show) => show([path]));
  });
  app.on('second-instance', (_, argv, folder) => {
    void started.then((show) => show(projectFilesIn(argv, folder)));
  });
} else {
  app.quit();
}
