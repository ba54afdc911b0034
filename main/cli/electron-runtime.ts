import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FETCH_TIMEOUT_MS = 300_000;
/** A runtime that fails sooner than this never opened its window. */
const START_UP_MS = 5000;

/** Reads the package's files rather than importing it, which would start a download unasked. */
export function findElectron(packageFolder: string, mayFetch: boolean): string | null {
  const folder = join(packageFolder, 'node_modules/electron');
  const installed = (): string | null => {
    const pointer = join(folder, 'path.txt');
    const path = existsSync(pointer) && join(folder, 'dist', readFileSync(pointer, 'utf8').trim());
    return path && existsSync(path) ? path : null;
  };
  const installer = join(folder, 'install.js');
  if (mayFetch && !installed() && existsSync(installer)) {
    spawnSync(process.execPath, [installer], { stdio: 'ignore', timeout: FETCH_TIMEOUT_MS });
  }
  return installed();
}

/** Resolves when the app closes, with whether it ever started. */
export function runElectron(executable: string, args: string[]): Promise<boolean> {
  const started = Date.now();
  return new Promise((resolve) => {
    spawn(executable, args, { stdio: 'inherit' })
      .on('error', () => resolve(false))
      .on('exit', (code) => resolve(code === 0 || Date.now() - started > START_UP_MS));
  });
}
