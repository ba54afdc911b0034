import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '../../shared/base/user-error';
import { API_PATHS, TOKEN_HEADER } from '../../shared/host/browser-protocol';
import { BackupFolder } from '../backups/backup-folder';
import { RENDERER_FOLDER, SOLVER_ENTRY } from '../built-files';
import { prepareDataFolder } from '../data-folder';
import { describeFileError } from '../files';
import { nodeFork } from '../solving/node-child';
import { SolverService } from '../solving/solver-service';
import { findBrowser } from './find-browser';
import { allowPersistentStorage } from './profile';
import { addressOf, startServer } from './server';
import type { RunningServer } from './server';
import { openWindow } from './window';

/** A browser that exits sooner than this has only handed its window to one already running. */
const HAND_OVER_MS = 3000;
const PING_TIMEOUT_MS = 2000;

export interface BrowserOptions {
  port: number;
  dataFolder: string;
  opensWindow: boolean;
}

/** Serves the app until its window closes, or for good if there is no window to watch. */
export async function openInBrowser({
  port,
  dataFolder,
  opensWindow,
}: BrowserOptions): Promise<void> {
  for (const warning of await prepareDataFolder(dataFolder)) console.error(warning);
  const server = await serveOrJoin(port, dataFolder);
  console.log(server.address);
  if (!opensWindow) return;

  const browser = findBrowser();
  const profile = join(dataFolder, 'browser');
  // The app works without it, and has its backups.
  await allowPersistentStorage(profile, server.address).catch(() => undefined);
  const opened = Date.now();
  if (!browser || !(await openWindow(browser, server.address, profile))) {
    console.error('No window could be opened. Open that address in Chrome, Edge or Chromium.');
  } else if (Date.now() - opened > HAND_OVER_MS) {
    server.close();
  }
}

/** A second launch finds the first by the token that it left, and shares its server. */
async function serveOrJoin(port: number, dataFolder: string): Promise<RunningServer> {
  const tokenFile = (ofPort: number): string => join(dataFolder, `token-${ofPort}`);
  try {
    const server = await startServer(
      port,
      RENDERER_FOLDER,
      new SolverService(nodeFork(SOLVER_ENTRY)),
      new BackupFolder(dataFolder),
    );
    // Without the file, a second launch reports the port as taken: no reason to stop this one.
    await writeFile(tokenFile(server.port), server.token, { mode: 0o600 }).catch(() => undefined);
    return server;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') {
      throw new UserError(`Port ${port} cannot be used: ${describeFileError(error)}.`);
    }
    const token = await readFile(tokenFile(port), 'utf8').catch(() => null);
    if (token !== null && (await answers(port, token))) {
      return { address: addressOf(port, token), port, token, close: () => undefined };
    }
    throw new UserError(
      `Port ${port} is used by another program. Close that, or choose another --port; each port has its own projects.`,
    );
  }
}

async function answers(port: number, token: string): Promise<boolean> {
  const reply = await fetch(new URL(API_PATHS.ping, addressOf(port, token)), {
    method: 'POST',
    headers: { [TOKEN_HEADER]: token },
    signal: AbortSignal.timeout(PING_TIMEOUT_MS),
  }).catch(() => null);
  return reply?.status === 204;
}
