import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { DATA_FOLDER } from '../support/data-folder.js';

/** The rows of a list of best-known values, each with the `path` of its instance. */
export function benchmarkInstances(list = 'best-known.csv') {
  const folder = join(DATA_FOLDER, 'benchmarks');
  const text = readFileSync(join(folder, list), 'utf8');
  const { data } = Papa.parse(text, { header: true, skipEmptyLines: true });
  return data.map((row) => ({ ...row, path: join(folder, row.file) }));
}

/** The rows with a best-known value whose set or instance is in this space-separated list. */
export function instancesNamed(list) {
  const names = list.split(/\s+/);
  const rows = [...benchmarkInstances(), ...benchmarkInstances('best-known-more.csv')].filter(
    (row) => row.best_known && (names.includes(row.set) || names.includes(row.instance)),
  );
  if (rows.length === 0) throw new Error(`No suite, set or instance is called ${list}.`);
  return rows;
}
