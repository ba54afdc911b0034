import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { CLI } from '../support/data-folder.js';

const ROUNDINGS = ['nint', 'exact', 'dimacs', 'milli'];

/** Runs `gaps solve` as a user would, with the rounding and fleet that the best-known value assumes. */
export async function runInstance(row, options) {
  const args = [CLI, 'solve', row.path, '--json', ...options];
  if (ROUNDINGS.includes(row.rounding)) args.push('--rounding', row.rounding);
  if (row.vehicles) args.push('--vehicles', row.vehicles);
  const started = performance.now();
  const { stdout } = await promisify(execFile)(process.execPath, args, { maxBuffer: 2 ** 26 });
  const { cost, feasible } = JSON.parse(stdout);
  return { cost, feasible, seconds: (performance.now() - started) / 1000 };
}

export function gapOf(cost, bestKnown) {
  return 100 * (cost / Number(bestKnown) - 1);
}

export function mean(values) {
  return values.reduce((total, value) => total + value, 0) / values.length;
}
