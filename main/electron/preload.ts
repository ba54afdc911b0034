// Runs sandboxed: it can require nothing but `electron`, and has none of Node's globals.
import { contextBridge, ipcRenderer } from 'electron';
import type { Command } from '../../shared/host/desktop';
import type { Host, Outcome, SearchProgress, SolveResult } from '../../shared/host/host';
import { CHANNELS } from './channels';

function caller<Result>(channel: string): (...args: unknown[]) => Promise<Result> {
  return (...args) => ipcRenderer.invoke(channel, ...args) as Promise<Result>;
}

const host: Host = {
  async solve(jobId, request, onProgress) {
    const listener = (_: unknown, id: string, progress: SearchProgress): void => {
      if (id === jobId) onProgress(progress);
    };
    ipcRenderer.on(CHANNELS.progress, listener);
    try {
      return await caller<Outcome<SolveResult>>(CHANNELS.solve)(jobId, request);
    } finally {
      ipcRenderer.removeListener(CHANNELS.progress, listener);
    }
  },
  stop: caller(CHANNELS.stop),
  saveFile: caller(CHANNELS.saveFile),
  writeBackup: caller(CHANNELS.writeBackup),
  listBackups: caller(CHANNELS.listBackups),
  readBackup: caller(CHANNELS.readBackup),
  deleteBackups: caller(CHANNELS.deleteBackups),
  missingBackupParts: caller(CHANNELS.missingBackupParts),
  writeBackupPart: caller(CHANNELS.writeBackupPart),
  readBackupPart: caller(CHANNELS.readBackupPart),
  desktop: {
    async listen(obey) {
      // The event stays here: it would give the page all of `ipcRenderer`.
      ipcRenderer.on(CHANNELS.command, (_, command: Command) => obey(command));
      await ipcRenderer.invoke(CHANNELS.listen);
    },
    showStatus: caller(CHANNELS.showStatus),
    showProgress: caller(CHANNELS.showProgress),
  },
};

contextBridge.exposeInMainWorld('gapsHost', host);
