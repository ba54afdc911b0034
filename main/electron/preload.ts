// Runs sandboxed: it can require nothing but `electron`, and has none of Node's globals.
import { contextBridge, ipcRenderer } from 'electron';
import type { Host } from '../../shared/host/host';
import type { Solution } from '../../shared/solver/problem';
import { CHANNELS } from './channels';

const host: Host = {
  async solve(jobId, request, onProgress) {
    const listener = (_: unknown, id: string, best: Solution): void => {
      if (id === jobId) onProgress(best);
    };
    ipcRenderer.on(CHANNELS.progress, listener);
    try {
      return await (ipcRenderer.invoke(CHANNELS.solve, jobId, request) as ReturnType<
        Host['solve']
      >);
    } finally {
      ipcRenderer.removeListener(CHANNELS.progress, listener);
    }
  },
  stop: (jobId) => ipcRenderer.invoke(CHANNELS.stop, jobId) as ReturnType<Host['stop']>,
  saveFile: (fileName, bytes) =>
    ipcRenderer.invoke(CHANNELS.saveFile, fileName, bytes) as ReturnType<Host['saveFile']>,
};

contextBridge.exposeInMainWorld('gapsHost', host);
