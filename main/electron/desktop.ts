import { app } from 'electron';
import type { BrowserWindow } from 'electron';
import { z } from '../../shared/base/zod';
import { progressSchema, statusSchema } from '../../shared/host/desktop';
import type { Command, Status } from '../../shared/host/desktop';
import { CHANNELS } from './channels';
import { handle } from './handle';
import { setMenu } from './menu';
import type { UserFiles } from './user-files';

/** Electron reads values outside 0 to 1 as these. */
const TASK_BAR = { none: -1, unknown: 2 };

/** Carries the `Desktop` interface. Gives the way to open project files in the window. */
export function serveDesktop(window: BrowserWindow, files: UserFiles): (paths: string[]) => void {
  /** Null while the page is listening. */
  let waiting: Command[] | null = [];

  function send(command: Command): void {
    if (waiting) waiting.push(command);
    else if (!window.isDestroyed()) window.webContents.send(CHANNELS.command, command);
  }

  async function open(paths: string[]): Promise<void> {
    for (const path of paths) {
      const command = await files.readProject(path);
      if (command) send(command);
    }
  }

  function show(status: Status): void {
    setMenu(status, { send, chooseFile: () => void files.chooseProject().then(open) });
    window.setTitle(status.openName === null ? app.name : `${status.openName} – ${app.name}`);
  }

  handle(CHANNELS.listen, z.tuple([]), () => {
    const early = waiting ?? [];
    waiting = null;
    early.forEach(send);
  });
  handle(CHANNELS.showStatus, z.tuple([statusSchema]), (_, [status]) => show(status));
  handle(CHANNELS.showProgress, z.tuple([progressSchema]), (_, [progress]) =>
    window.setProgressBar(typeof progress === 'number' ? progress : TASK_BAR[progress]),
  );
  window.webContents.on('render-process-gone', () => (waiting ??= []));
  // On Linux the panel is otherwise empty.
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  show({ recent: [], openName: null, isBusy: true });
  return (paths) => void open(paths);
}
