import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, dialog, shell } from 'electron';
import type { BrowserWindow } from 'electron';
import type { Command } from '../../shared/host/desktop';
import { MAX_FILE_BYTES } from '../../shared/host/limits';
import { extensionOf } from '../../shared/io/gis/layer-files';
import { describeFileError, writeWhole } from '../files';

/** Chromium adds switches of its own to a command line, and Linux desktops pass files as URLs. */
export function projectFilesIn(argv: string[], workingFolder: string): string[] {
  return argv
    .filter((word) => !word.startsWith('-') && extensionOf(word) === 'gaps')
    .map((word) =>
      word.startsWith('file:///') ? fileURLToPath(word) : resolve(workingFolder, word),
    );
}

/** The only files outside the app's own folders that are read or written: those the user chooses. */
export class UserFiles {
  /** Electron's dialogs forget the last folder. */
  private folder = app.getPath('documents');

  constructor(private readonly window: BrowserWindow) {}

  /** False if the user chose not to. */
  async save(fileName: string, bytes: Uint8Array): Promise<boolean> {
    const extension = extensionOf(fileName);
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(this.folder, basename(fileName)),
      // Without a filter, Windows drops the extension when the name is retyped.
      filters: [{ name: `.${extension} file`, extensions: [extension] }],
    });
    if (canceled) return false;
    await writeWhole(filePath, bytes);
    this.remember(filePath);
    // Electron has no print preview, so sheets are printed from the system's viewer.
    if (extensionOf(filePath) === 'pdf') void shell.openPath(filePath);
    return true;
  }

  /** Empty if the user cancels. */
  async chooseProject(): Promise<string[]> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.folder,
      filters: [{ name: 'GAPS project', extensions: ['gaps'] }],
      properties: ['openFile'],
    });
    return filePaths;
  }

  /** Null if it cannot be read, which the user is told. */
  async readProject(path: string): Promise<Command | null> {
    try {
      if ((await stat(path)).size > MAX_FILE_BYTES)
        throw new Error('it is too large for a project');
      const bytes = await readFile(path);
      this.remember(path);
      return { kind: 'file', name: basename(path), bytes };
    } catch (error) {
      void dialog.showMessageBox(this.window, {
        type: 'error',
        message: 'The project was not opened',
        detail: `${path}: cannot be read: ${describeFileError(error)}.`,
      });
      return null;
    }
  }

  private remember(path: string): void {
    this.folder = dirname(path);
    if (extensionOf(path) === 'gaps') app.addRecentDocument(path);
  }
}
