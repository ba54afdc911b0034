import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { DATA_FOLDER } from '../support/data-folder.js';

/** The rows of best-known.csv, each with the `path` of its instance. */
export function benchmarkInstances() {
  const folder = join(DATA_FOLDER, 'benchmarks');
  const text = readFileSync(join(folder, 'best-known.csv'), 'utf8');
  const { data } = Papa.parse(text, { header: true, skipEmptyLines: true });
  return data.map((row) => ({ ...row, path: join(folder, row.file) }));
}
