import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { CLI } from '../support/data-folder.js';

const ROUNDINGS = ['nint', 'exact', 'dimacs', 'milli'];
/** Best-known values are published to two decimals. */
const HALF_A_DIGIT = 0.005;

/** Runs `gaps solve` as a user would, with the rounding and fleet that the best-known values assume. */
export class Runner {
  /** `given` is the options from the command line, which override each suite's own. */
  constructor({ seeds, jobs, ...given }) {
    this.seeds = Array.from({ length: Number(seeds) }, (_, index) => index + 1);
    this.jobs = Number(jobs);
    this.given = given;
  }

  /** For each row, the mean and best over the seeds. An infeasible run makes its means NaN. */
  async measure(rows, suiteOptions, { stopsAtBest = false, limitsFleet = true } = {}) {
    const queue = rows.flatMap((row) => this.seeds.map((seed) => ({ row, seed })));
    const runs = [];
    const work = async () => {
      for (let job; (job = queue.shift());) {
        const { row, seed } = job;
        const options = { ...this.options(suiteOptions), seed };
        if (ROUNDINGS.includes(row.rounding)) options.rounding = row.rounding;
        if (row.vehicles && limitsFleet) options.vehicles = row.vehicles;
        if (stopsAtBest) options['stop-at'] = Number(row.best_known) + HALF_A_DIGIT;
        runs.push({ row, ...(await solve(row.path, options)) });
      }
    };
    await Promise.all(Array.from({ length: this.jobs }, work));
    return rows.map((row) => {
      const own = runs.filter((run) => run.row === row);
      const costs = own.map(({ cost, feasible }) => (feasible ? cost : NaN));
      const seconds = mean(own.map((run) => run.seconds));
      return {
        row,
        cost: mean(costs),
        best: Math.min(...costs),
        gap: gapOf(mean(costs), row),
        seconds,
      };
    });
  }

  options(suiteOptions) {
    return { workers: 1, ...suiteOptions, ...this.given };
  }

  describe(suiteOptions) {
    const options = toArguments(this.options(suiteOptions)).join(' ');
    return `${options}; ${this.seeds.length} seed(s), ${this.jobs} run(s) at a time`;
  }
}

function toArguments(options) {
  return Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]);
}

export async function solve(path, options) {
  const started = performance.now();
  const args = [CLI, 'solve', path, '--json', ...toArguments(options)];
  const { stdout } = await promisify(execFile)(process.execPath, args, { maxBuffer: 2 ** 26 });
  return { ...JSON.parse(stdout), seconds: (performance.now() - started) / 1000 };
}

export function gapOf(cost, row) {
  return 100 * (cost / Number(row.best_known) - 1);
}

export function mean(values) {
  return values.reduce((total, value) => total + value, 0) / values.length;
}
