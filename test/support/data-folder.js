import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/main/cli.js');

/** Benchmarks, maps and users' files belong to others, and are read in place. */
export const DATA_FOLDER = resolve(process.env.GAPS_DATA ?? join(ROOT, '../shared'));
export const HAS_DATA = existsSync(join(DATA_FOLDER, 'benchmarks/best-known.csv'));

export function dataFile(path) {
  return join(DATA_FOLDER, path);
}
