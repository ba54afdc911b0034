// Runs sandboxed: it can require nothing but `electron`, and has none of Node's globals.
import { contextBridge, ipcRenderer } from 'electron';
import type { Host, Progress } from '../../shared/host/host';
import { CHANNELS } from './channels';

const host: Host = {
  async solve(jobId, request, onProgress) {
    const listener = (_: unknown, id: string, progress: Progress): void => {
      if (id === jobId) onProgress(progress);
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
