import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI } from '../support/data-folder.js';
import { runOn } from './cores.js';
import { translateVroomSolution, writeVroomProblem } from './vroom-files.js';

/**
 * The solvers that ours is measured beside, by the option that gives each one's path. A `command`
 * writes a solution into `folder`, for our audit to cost, unless the peer only prints its cost.
 */
export const PEERS = {
  ails: {
    name: 'AILS-II',
    // It stops at the first whole second past its limit, and takes no seed.
    command: ({ peer, file, time }) => [
      'java',
      '-jar',
      peer,
      '-file',
      file,
      '-rounded',
      true,
      '-stoppingCriterion',
      'Time',
      '-limit',
      time - 0.01,
    ],
    printedCost: (output) => Number([...output.matchAll(/solution quality: (\S+)/g)].at(-1)?.[1]),
  },
  hgs: {
    name: 'HGS-CVRP',
    command: ({ peer, file, time, seed, folder }) => [
      peer,
      file,
      join(folder, 'out.sol'),
      '-t',
      time,
      '-seed',
      seed,
      '-log',
      0,
    ],
  },
  'hgs-carp': {
    name: 'HGS-CARP',
    command: ({ peer, file, time, seed, folder }) => [
      peer,
      file,
      '-type',
      30,
      '-t',
      time,
      '-seed',
      seed,
      '-sol',
      join(folder, 'out.sol'),
      '-bks',
      join(folder, 'best'),
    ],
  },
  pyvrp: {
    name: 'PyVRP',
    // It needs no rounding for files that list whole travel times.
    command: ({ peer, file, time, seed, folder }) => [
      peer,
      file,
      '--seed',
      seed,
      '--max_runtime',
      time,
      '--sol_dir',
      folder,
    ],
  },
  vroom: {
    name: 'VROOM',
    // It takes no seed. Level 5 is its most thorough, and it stops early if it has finished.
    command: ({ peer, file, time, folder }) => [
      ...[peer, '--input', writeVroomProblem(file, folder), '--output', join(folder, 'out.json')],
      ...['--threads', 1, '--explore', 5, '--limit', time],
    ],
    translate: (folder) =>
      translateVroomSolution(join(folder, 'out.json'), join(folder, 'out.sol')),
  },
  filo2: {
    name: 'FILO2',
    // It runs to a count of iterations, so it takes no time limit.
    command: ({ peer, file, seed, folder }) => [
      peer,
      file,
      '--seed',
      seed,
      '--outpath',
      `${folder}/`,
    ],
  },
};

export async function runPeer(key, job, core) {
  const { command, printedCost, translate } = PEERS[key];
  const folder = mkdtempSync(join(tmpdir(), 'gaps-peer-'));
  try {
    const { output, seconds } = await runOn(core, command({ ...job, folder }));
    if (printedCost) return { cost: printedCost(output), feasible: true, seconds };
    translate?.(folder);
    const solution = readdirSync(folder).find((name) => name.endsWith('.sol'));
    if (!solution) return { cost: NaN, feasible: false, seconds };
    const audit = await runOn(core, [
      process.execPath,
      CLI,
      'audit',
      job.file,
      join(folder, solution),
      '--json',
    ]);
    return { ...JSON.parse(audit.output), seconds };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
