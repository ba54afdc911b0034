import { join } from 'node:path';
import { app, Menu, shell } from 'electron';
import type { MenuItemConstructorOptions as Item } from 'electron';
import type { Command, Status } from '../../shared/host/desktop';
import { JOB_IDS } from '../../shared/jobs/jobs';
import { PACKAGE_FOLDER } from '../built-files';

const SEPARATOR: Item = { type: 'separator' };

export interface MenuActions {
  send: (command: Command) => void;
  chooseFile: () => void;
}

/** A menu cannot be changed in place on every system, so each new status makes a new one. */
export function setMenu({ recent, openName, isBusy }: Status, actions: MenuActions): void {
  const isMac = process.platform === 'darwin';
  const item = (label: string, command: Command, accelerator?: string): Item => ({
    label,
    accelerator,
    enabled: !isBusy,
    click: () => actions.send(command),
  });
  const projectItem = (...args: Parameters<typeof item>): Item => ({
    ...item(...args),
    enabled: !isBusy && openName !== null,
  });
  // The page hears these keys itself, and knows whether they mean a text field or the project.
  const editItem = (...args: Parameters<typeof item>): Item => ({
    ...item(...args),
    enabled: true,
    registerAccelerator: false,
  });

  const file: Item[] = [
    ...JOB_IDS.map((job) => item(`New ${job} project`, { kind: 'new', job })),
    SEPARATOR,
    {
      label: 'Open a project file…',
      accelerator: 'CmdOrCtrl+O',
      enabled: !isBusy,
      click: actions.chooseFile,
    },
    {
      label: 'Recent projects',
      enabled: recent.length > 0,
      // One ampersand would mark a letter as the item's key.
      submenu: recent.map((own) =>
        item(own.name.replaceAll('&', '&&'), { kind: 'recent', ...own }),
      ),
    },
    projectItem('Save a copy as a file…', { kind: 'save-copy' }, 'CmdOrCtrl+S'),
    projectItem('Close the project', { kind: 'close' }, 'CmdOrCtrl+W'),
    SEPARATOR,
    projectItem('Plan', { kind: 'plan' }, 'CmdOrCtrl+Enter'),
    projectItem('Print…', { kind: 'print' }, 'CmdOrCtrl+P'),
    ...(isMac ? [] : [SEPARATOR, ...roles('quit')]),
  ];
  const edit: Item[] = [
    editItem('Undo', { kind: 'undo' }, 'CmdOrCtrl+Z'),
    editItem('Redo', { kind: 'redo' }, isMac ? 'Shift+Cmd+Z' : 'Ctrl+Y'),
    SEPARATOR,
    ...roles('cut', 'copy', 'paste', 'selectAll'),
  ];
  const help: Item[] = [
    { label: 'Licences', click: () => void shell.openPath(noticesPath()) },
    ...(isMac ? [] : roles('about')),
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? roles('appMenu') : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen') },
      ...(isMac ? roles('windowMenu') : []),
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
}

function roles(...names: Item['role'][]): Item[] {
  return names.map((role) => ({ role }));
}

/** No other program can read inside the archive, so an installer has a copy beside it. */
function noticesPath(): string {
  const folder = app.isPackaged ? process.resourcesPath : join(PACKAGE_FOLDER, 'dist');
  return join(folder, 'THIRD-PARTY-NOTICES.txt');
}
