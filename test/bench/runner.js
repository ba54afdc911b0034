import { mkdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CLI } from '../support/data-folder.js';
import { runOn } from './cores.js';
import { PEERS, runPeer } from './peers.js';

const ROUNDINGS = ['nint', 'exact', 'dimacs', 'milli'];
/** Best-known values are published to two decimals. */
const HALF_A_DIGIT = 0.005;

/** Runs `gaps solve` as a user would, with the rounding and fleet that the best-known values assume. */
export class Runner {
  /** What is left in `given` overrides each suite's own options. */
  constructor({ seeds, jobs, save, against, ...given }) {
    this.seedCount = seeds;
    this.seeds = this.seedsOr(1);
    this.against = against;
    this.jobs = Number(jobs);
    this.folder = save;
    const entries = Object.entries(given);
    this.peerPaths = Object.fromEntries(entries.filter(([name]) => name in PEERS));
    this.given = Object.fromEntries(entries.filter(([name]) => !(name in PEERS)));
    if (save) mkdirSync(save, { recursive: true });
  }

  /**
   * For each row, the mean and best over the seeds. An infeasible run makes its means NaN. Each of
   * `peers` that has a path takes its turn on the same core just before ours.
   */
  async measure(rows, suiteOptions, { stopsAtBest = false, limitsFleet = true, peers = [] } = {}) {
    const present = peers.filter((peer) => this.peerPaths[peer]);
    const queue = rows.flatMap((row) => this.seeds.map((seed) => ({ row, seed })));
    const isAlone = Number(this.options(suiteOptions).workers) === 1;
    const runs = [];
    const work = async (_, core) => {
      for (let job; (job = queue.shift());) {
        const { row, seed } = job;
        const options = { ...this.options(suiteOptions), seed };
        for (const peer of present) {
          const run = await runPeer(
            peer,
            { peer: this.peerPaths[peer], file: row.path, time: options.time, seed },
            core,
          );
          runs.push({ row, solver: peer, ...run, seed });
          if (peer === 'filo2') options.time = run.seconds.toFixed(1);
        }
        if (ROUNDINGS.includes(row.rounding)) options.rounding = row.rounding;
        if (row.vehicles && limitsFleet) options.vehicles = row.vehicles;
        if (stopsAtBest) options['stop-at'] = Number(row.best_known) + HALF_A_DIGIT;
        const run = await solve(row.path, options, isAlone ? core : null);
        runs.push({ row, solver: 'ours', ...run, seed });
        await this.keepIfRecord(row, run);
      }
    };
    await Promise.all(Array.from({ length: isAlone ? this.jobs : 1 }, work));
    return rows.map((row) => {
      const summaryOf = (solver) =>
        summarise(
          row,
          runs.filter((run) => run.row === row && run.solver === solver),
        );
      return {
        row,
        ...summaryOf('ours'),
        peers: Object.fromEntries(present.map((peer) => [peer, summaryOf(peer)])),
      };
    });
  }

  /** As many seeds as were asked for, or else the usual number. */
  seedsOr(usual) {
    return Array.from({ length: Number(this.seedCount ?? usual) }, (_, index) => index + 1);
  }

  options(suiteOptions) {
    return { workers: 1, ...suiteOptions, ...this.given };
  }

  describe(suiteOptions) {
    const options = toArguments(this.options(suiteOptions)).join(' ');
    return `${options}; ${this.seeds.length} seed(s), ${this.jobs} run(s) at a time`;
  }

  async keepIfRecord(row, { cost, feasible, routes }) {
    if (!this.folder || !feasible || cost > row.best_known - 2 * HALF_A_DIGIT) return;
    const lines = routes.map((route, at) => `Route #${at + 1}: ${route.join(' ')}\n`);
    await writeFile(
      join(this.folder, `${row.instance}-${cost}.sol`),
      `${lines.join('')}Cost ${cost}\n`,
    );
  }
}

function summarise(row, runs) {
  const costs = runs.map(({ cost, feasible }) => (feasible ? cost : NaN));
  return {
    cost: mean(costs),
    best: Math.min(...costs),
    gap: gapOf(mean(costs), row),
    gapsBySeed: runs
      .toSorted((a, b) => a.seed - b.seed)
      .map(({ cost, feasible }) => gapOf(feasible ? cost : NaN, row)),
    seconds: mean(runs.map((run) => run.seconds)),
    megabytes: Math.max(...runs.map((run) => run.childMegabytes ?? 0)),
  };
}

export function toArguments(options) {
  return Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]);
}

export async function solve(path, options, core = null) {
  const { output, ...usage } = await runOn(core, [
    process.execPath,
    CLI,
    'solve',
    path,
    '--json',
    ...toArguments(options),
  ]);
  return { ...JSON.parse(output), ...usage };
}

export function gapOf(cost, row) {
  return 100 * (cost / Number(row.best_known) - 1);
}

export function mean(values) {
  return values.reduce((total, value) => total + value, 0) / values.length;
}
